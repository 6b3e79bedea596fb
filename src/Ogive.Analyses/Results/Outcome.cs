using Ogive.Tables;
using Ogive.Wording;

namespace Ogive.Analyses.Results;

/// <summary>One model fitted to one group of the data.</summary>
internal sealed record Outcome(string Model, Findings Findings)
{
    public const string WholeFile = "all";

    /// <summary>"all", or COL=VALUE for one group.</summary>
    public string Label { get; init; } = WholeFile;

    /// <summary>The answer in a sentence or two that the statistics support.</summary>
    public Text? Summary { get; init; }

    /// <summary>How it was worked out, with citations, fit for a report's methods.</summary>
    public Text? Method { get; init; }

    /// <summary>The unit of the terms that are lengths, if known.</summary>
    public string? Unit { get; init; }

    /// <summary>The confidence level of the intervals.</summary>
    public double Level { get; init; } = 0.95;

    /// <summary>Whether it is a runner-up among several models, which renderers may fold away.</summary>
    public bool IsRunnerUp { get; init; }

    /// <summary>The selection curve behind it, if there is one, so that groups can be compared. Renderers do not look at it.</summary>
    public Selectivity.EstimatedCurve? Curve { get; init; }

    public IReadOnlyList<ResultTable> Tables { get; init; } = [];

    /// <summary>Called only by renderers that draw. The most telling figure comes first.</summary>
    public Func<IEnumerable<Figure>> Figures { get; init; } = () => [];

    /// <summary>Further files for <c>--out</c>, by plain name.</summary>
    public IReadOnlyList<OutputFile> Attachments { get; init; } = [];
}

/// <summary>A table of an outcome.</summary>
/// <param name="Term">Its name and title.</param>
/// <param name="Columns">Its columns.</param>
/// <param name="Rows">Cells: a double, int, long, bool, string, <see cref="Text"/> or null. A lazy sequence costs nothing unless it is shown.</param>
internal sealed record ResultTable(Term Term, IReadOnlyList<Term> Columns, IEnumerable<object?[]> Rows)
{
    public Prominence Prominence { get; init; }
}

/// <summary>Where a table is shown. JSON and exports hold them all.</summary>
internal enum Prominence
{
    /// <summary>Folded away in reports.</summary>
    Detail,

    /// <summary>Part of the answer: in the console, and open in reports.</summary>
    Main,

    /// <summary>For programs only.</summary>
    Export,
}
