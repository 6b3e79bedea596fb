namespace Ogive.Analyses.Abundance;

/// <summary>The names of the roles, tables and columns of a calibrated survey.</summary>
internal static class CalibrationLabels
{
    public static Term OldGear => new("old_gear", new($"old gear", $"ancien engin"));
    public static Term Series => new("series", new($"the series", $"la série"));
    public static Term Survey => new("survey", new($"survey", $"relevé"));
    public static Term Other => new("other", new($"other survey", $"autre relevé"));
    public static Term Ratio => new("calibration", new($"factor on the old gear", $"facteur sur l’ancien engin"));
    public static Term SharedError => new("calibration_cv", new($"CV from the ratio", $"CV dû au rapport"));
    public static Term CovarianceTable =>
        new(
            "calibration_covariance",
            new(
                $"the covariance that the ratio gives to the logs of the stocks",
                $"la covariance que le rapport donne aux logarithmes des stocks"
            )
        );
    public static Term Covariance => new("covariance", new($"covariance", $"covariance"));
}
