namespace Ogive.Analyses.Depletion;

/// <summary>The names of the roles, tables and columns of <c>depletion</c>.</summary>
internal static class DepletionLabels
{
    public static Term PeriodTable =>
        new("fitted", new($"observed and fitted, by period", $"valeurs observées et ajustées par période"));
    public static Term Site => new("site", new($"site", $"site"));
    public static Term Period => new("period", new($"period", $"période"));
    public static Term Passes => new("passes", new($"passes", $"passages"));
    public static Term Catch => new("catch", new($"catch", $"capture"));
    public static Term Effort => new("effort", new($"effort", $"effort"));
    public static Term CatchBefore => new("catch_before", new($"catch taken before", $"capture cumulée"));
    public static Term EffortBefore => new("effort_before", new($"effort spent before", $"effort cumulé"));
    public static Term Observed => new("observed", new($"observed catch rate", $"taux de capture observé"));
    public static Term Fitted => new("fitted", new($"fitted catch rate", $"taux de capture ajusté"));
    public static Term Residual => new("residual", new($"standardised residual", $"résidu réduit"));
}
