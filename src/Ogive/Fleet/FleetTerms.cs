namespace Ogive.Fleet;

/// <summary>The glossary of a spatial DeLury analysis.</summary>
internal static class FleetTerms
{
    public static Term Q => new("q", new($"catchability, a minute on the bottom", $"capturabilité par minute au fond"));
    public static Term Corrected =>
        new(
            "efficiency_corrected",
            new($"efficiency, corrected for partly fished cells", $"efficacité corrigée des cellules en partie pêchées")
        );
    public static Term Uncorrected =>
        new("efficiency_uncorrected", new($"efficiency without that correction", $"efficacité sans cette correction"));
    public static Term Overall =>
        new(
            "efficiency_overall",
            new(
                $"efficiency, with the errors of bottom time and tow speed",
                $"efficacité, avec les erreurs du temps au fond et de la vitesse"
            )
        );
    public static Term SpeedSeen =>
        new("speed_seen", new($"fishing speed in the pings (kn)", $"vitesse de pêche des positions (nd)"));
    public static Term Pings => new("pings", new($"pings", $"positions"));
    public static Term FishingPings => new("fishing_pings", new($"pings while fishing", $"positions en pêche"));
    public static Term Vessels => new("vessels", new($"vessels", $"navires"));
    public static Term Effort => new("effort", new($"minutes on the bottom", $"minutes au fond"));
    public static Term Tows => new("tows", new($"sampled tows", $"traits échantillonnés"));
    public static Term CellsTried => new("cells_tried", new($"cells with tows", $"cellules échantillonnées"));
    public static Term Cells => new("cells", new($"cells kept", $"cellules retenues"));
    public static Term TowsUsed => new("tows_used", new($"tows in those cells", $"traits dans ces cellules"));
    public static Term Trips => new("trips", new($"trips", $"marées"));
    public static Term FishedShare => new("fished_share", new($"share fished", $"part pêchée"));
    public static Term LikelihoodError =>
        new("likelihood_se", new($"likelihood’s own error (too small)", $"erreur de la vraisemblance (trop faible)"));
    public static Term RegionsAgree =>
        new("regions_p_value", new($"p-value of one q in all regions", $"valeur p d’un même q dans toutes les régions"))
        {
            Style = NumberStyle.PValue,
        };
    public static Term WholeArea => new("area_nm2", new($"whole area (nm²)", $"zone entière (mn²)"));
    public static Term WholeAreaEfficiency =>
        new(
            "whole_area_efficiency",
            new($"whole-area efficiency (biased)", $"efficacité sur la zone entière (biaisée)")
        );
}
