namespace Ogive.Analyses.Vms;

/// <summary>The names of the roles, tables and columns of <c>vms</c>.</summary>
internal static class VmsLabels
{
    public static Term TrueEfficiency => new("true_efficiency", new($"true efficiency", $"efficacité vraie"));
    public static Term PingTable => new("pings", new($"what became of the pings", $"sort des positions"));
    public static Term CellTally => new("cell_tally", new($"what became of the cells", $"sort des cellules"));
    public static Term CellTable =>
        new("cells", new($"the regression in each cell kept", $"régression dans chaque cellule retenue"));
    public static Term SelectionTable =>
        new("selection", new($"every cell against the rules", $"chaque cellule face aux règles"));
    public static Term SensitivityTable =>
        new("sensitivity", new($"efficiency under other assumptions", $"efficacité sous d’autres hypothèses"));
    public static Term RegionTable => new("regions", new($"efficiency by region", $"efficacité par région"));
    public static Term RegionRadiusTable =>
        new("by_radius_and_region", new($"cells by radius and region", $"cellules selon le rayon et la région"));
    public static Term RadiusTable => new("by_radius", new($"efficiency by radius", $"efficacité selon le rayon"));
    public static Term RuleSweepTable =>
        new("by_rules", new($"efficiency by rules of selection", $"efficacité selon les règles de sélection"));
    public static Term BottomTimeTable =>
        new("by_bottom_time", new($"efficiency by bottom time", $"efficacité selon le temps au fond"));
    public static Term TowSpeedTable =>
        new("by_tow_speed", new($"efficiency by tow speed", $"efficacité selon la vitesse de trait"));
    public static Term BothTable =>
        new(
            "by_bottom_time_and_speed",
            new($"efficiency by bottom time and tow speed", $"efficacité selon le temps au fond et la vitesse")
        );
    public static Term EffortErrorTable =>
        new(
            "effort_error",
            new($"efficiency with random error in effort", $"efficacité avec une erreur aléatoire sur l’effort")
        );
    public static Term Fate => new("fate", new($"fate", $"sort"));
    public static Term CellCount => new("cells", new($"cells", $"cellules"));
    public static Term Cell => new("cell", new($"cell", $"cellule"));
    public static Term Kept => new("kept", new($"kept", $"retenue"));
    public static Term LeanerHalf =>
        new("leaner_half", new($"effort in the leaner half", $"effort de la moitié la plus faible"));
    public static Term LeastQuadrant => new("least_quadrant", new($"least quadrant", $"quadrant minimal"));
    public static Term MostQuadrant => new("most_quadrant", new($"greatest quadrant", $"quadrant maximal"));
    public static Term Span => new("span", new($"effort spanned", $"effort couvert"));
    public static Term Coverage => new("coverage", new($"share spanned", $"part couverte"));
    public static Term Intercept => new("intercept", new($"intercept", $"ordonnée à l’origine"));
    public static Term Unlimited =>
        new("efficiency_no_deck_limit", new($"efficiency with no deck limit", $"efficacité sans limite de pont"));
    public static Term Transition => new("deck_limit_until", new($"deck limit until", $"limite de pont jusqu’au"));
    public static Term Change => new("change", new($"change", $"changement"));
    public static Term Lowest => new("lowest", new($"lowest", $"minimum"));
    public static Term Highest => new("highest", new($"highest", $"maximum"));
    public static Term Runs => new("runs", new($"runs", $"tirages"));
    public static Term Mean => new("mean", new($"mean", $"moyenne"));
    public static Term Sd => new("sd", new($"standard deviation", $"écart-type"));
    public static Term Radius => new("radius_nm", new($"radius (nm)", $"rayon (mn)"));
    public static Term BottomTime =>
        new("bottom_time", new($"bottom time (min an hour)", $"temps au fond (min par heure)"));
    public static Term TowSpeed => new("tow_speed", new($"tow speed (kn)", $"vitesse de trait (nd)"));
    public static Term Vessel => new("vessel", new($"vessel", $"navire"));
    public static Term Country => new("country", new($"country", $"pays"));
    public static Term Time => new("time", new($"time", $"heure"));
    public static Term Date => new("date", new($"date", $"date"));
    public static Term Latitude => new("lat", new($"latitude", $"latitude"));
    public static Term Longitude => new("lon", new($"longitude", $"longitude"));
    public static Term Speed => new("speed", new($"speed", $"vitesse"));
    public static Term Elapsed => new("elapsed", new($"elapsed time", $"temps écoulé"));
    public static Term Trip => new("trip", new($"trip", $"marée"));
    public static Term Minutes => new("minutes", new($"minutes towed", $"durée du trait"));
    public static Term Bushels => new("bushels", new($"bushels", $"boisseaux"));
    public static Term PerBushel => new("per_bushel", new($"number a bushel", $"nombre par boisseau"));
    public static Term Failed => new("failed", new($"failed", $"raté"));
    public static Term Valid => new("valid", new($"valid", $"valide"));
    public static Term Region => new("region", new($"region", $"région"));

    public static Term OfTow(Term term) =>
        new($"tow_{term.Name}", new($"tow’s {term.Label}", $"{term.Label} du trait"));
}
