namespace Ogive.Analyses.Depletion;

/// <summary>The passes over one stock, as they were read.</summary>
/// <param name="Names">Its value in each of the columns that name stocks.</param>
/// <param name="Rows">Its own rows. A site where only other species were caught has none.</param>
/// <param name="PlaceRows">Those and the other species' rows.</param>
internal sealed record SitePasses(string[] Names, int[] Rows, int[] PlaceRows)
{
    /// <summary>A pass that should have caught this many can hardly have caught nothing.</summary>
    public const int TooManyToMiss = 5;

    public List<double> Catches { get; } = [];

    /// <summary>The efforts that the file gives.</summary>
    public List<double> Efforts { get; } = [];

    public List<FitWarning> Warnings { get; } = [];

    /// <summary>
    /// The passes that other sites had, where this one's last may have caught nothing and have no rows.
    /// </summary>
    public int PassesElsewhere { get; set; }

    /// <summary>In square metres.</summary>
    public double? Area { get; set; }

    /// <summary>Why it cannot be fitted, if so.</summary>
    public FitWarning? Fault { get; set; }
}
