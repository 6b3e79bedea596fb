namespace Ogive.Efficiency;

/// <summary>The glossary of calibrated surveys.</summary>
internal static class CalibrationTerms
{
    public static Term Uncalibrated => new("uncalibrated", new($"stock without calibration", $"stock sans étalonnage"));
    public static Term Factor =>
        new(
            "calibration_factor",
            new($"mean factor on the old gear’s catch", $"facteur moyen sur la capture de l’ancien engin")
        );
    public static Term VarianceShare =>
        new(
            "calibration_variance_share",
            new($"share of the variance due to calibration", $"part de la variance due à l’étalonnage")
        );
    public static Term OldTows => new("old_gear_tows", new($"tows of the old gear", $"traits de l’ancien engin"));
    public static Term Surveys => new("surveys", new($"surveys", $"relevés"));
    public static Term OldSurveys =>
        new("old_gear_surveys", new($"surveys with the old gear", $"relevés avec l’ancien engin"));
    public static Term Change =>
        new(
            "change",
            new($"mean stock, new gear’s surveys ÷ old’s", $"stock moyen, relevés du nouvel engin ÷ de l’ancien")
        );
    public static Term UncalibratedChange =>
        new("uncalibrated_change", new($"that quotient without calibration", $"ce quotient sans étalonnage"));
}
