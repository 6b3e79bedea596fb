using Ogive.Selectivity;
using Ogive.Selectivity.Keeping;
using Ogive.Tables;
using Ogive.Wording;

namespace Ogive.Analyses.Results;

/// <summary>One model fitted to one group of the data.</summary>
internal sealed record Outcome(string Model, Findings Findings)
{
    public const string WholeFile = "all";

    public Findings Findings { get; private init; } = Findings.Freeze();

    /// <summary>"all", or COL=VALUE for one group.</summary>
    public string Label { get; init; } = WholeFile;

    /// <summary>Its heading, where its label and model would not say what it is.</summary>
    public Text? Title { get; init; }

    /// <summary>The answer in a sentence or two that the statistics support.</summary>
    public Text? Summary { get; init; }

    /// <summary>How it was worked out, with citations, fit for a report's methods.</summary>
    public Text? Method { get; init; }

    /// <summary>The unit of the terms that are lengths, if known.</summary>
    public string? Unit { get; init; }

    /// <summary>The confidence level of the intervals.</summary>
    public double Level { get; init; } = 0.95;

    /// <summary>
    /// Whether another outcome speaks for it, as for a runner-up among several models or a site in a table of sites.
    /// Renderers may fold it away.
    /// </summary>
    public bool IsRunnerUp { get; init; }

    /// <summary>Whether it rests on some of an earlier outcome's rows, whose account stands for it too.</summary>
    public bool IsPart { get; init; }

    /// <summary>
    /// The selection curve behind it, if there is one, so that groups can be compared. Renderers do not look at it.
    /// </summary>
    public EstimatedCurve? Curve { get; init; }

    /// <summary>Its main curve, to be drawn beside those of other groups.</summary>
    public Overlay? Overlay { get; init; }

    /// <summary>What its indicators rest on, if it has any, so that groups can be compared on one population.</summary>
    public IndicatorBasis? Basis { get; init; }

    public IReadOnlyList<ResultTable> Tables { get; init; } = [];

    /// <summary>Its selection curves as an assessment model wants them, each for a plain file of its own.</summary>
    public IReadOnlyList<ResultTable> Selectivities { get; init; } = [];

    /// <summary>Called only by renderers that draw. The most telling figure comes first.</summary>
    public Func<IEnumerable<Figure>> Figures { get; init; } = () => [];

    /// <summary>What was made of the table behind it, if there was one. It is drawn up when first asked for.</summary>
    public Lazy<Account>? Account { get; init; }

    /// <summary>The names of those of its tables and figures that show every group, and not its own alone.</summary>
    public IReadOnlyList<string> OfAllGroups { get; init; } = [];

    /// <summary>Further files for <c>--out</c>, by plain name.</summary>
    public IReadOnlyList<OutputFile> Attachments { get; init; } = [];

    /// <summary>The outcome with more findings. Those of its fit stay as they were judged.</summary>
    public Outcome With(Action<Findings> add) => this with { Findings = Findings.With(add) };

    /// <summary>The outcome with warnings about how its input was read.</summary>
    public Outcome Noting(params IEnumerable<FitWarning> warnings) =>
        warnings.ToList() is { Count: > 0 } some ? With(findings => findings.Warn(some)) : this;

    public Outcome Reworded(Func<FitWarning, FitWarning> reword) =>
        Findings.Warnings.Count > 0 ? this with { Findings = Findings.Reworded(reword) } : this;

    /// <summary>The outcome with its estimates under other labels.</summary>
    public Outcome Relabelled(Func<Term, Term> relabel) => this with { Findings = Findings.Relabelled(relabel) };
}

/// <summary>A group's curve, with its bands.</summary>
/// <param name="Title">What its height is.</param>
/// <param name="Points">Called only when it is drawn.</param>
internal sealed record Overlay(Text Title, Func<IReadOnlyList<BandPoint>> Points)
{
    /// <summary>What its other axis is, if not the length.</summary>
    public Text? Sizes { get; init; }
}

/// <summary>What a group's indicators rest on.</summary>
/// <param name="Limit">The minimum size.</param>
/// <param name="Population">The fish.</param>
/// <param name="IsKindOfAnimal">Whether the group is a species or the like, and not a gear or an occasion.</param>
/// <param name="IsGrid">Whether the curve is the share that a grid stops, and not the share that a gear keeps.</param>
internal sealed record IndicatorBasis(SizeLimit Limit, Population Population, bool IsKindOfAnimal, bool IsGrid);
