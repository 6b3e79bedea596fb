using Ogive.Wording;

namespace Ogive;

/// <summary>
/// Collects what a method found. The status follows from the warnings, so that no fit is weak or failed without saying why,
/// and a failed fit shows no estimates.
/// </summary>
internal sealed class Findings
{
    private readonly List<NamedEstimate> estimates = [];
    private readonly List<Statistic> statistics = [];
    private readonly List<FitWarning> warnings = [];

    public FitStatus Status { get; private set; }

    public bool Failed => Status == FitStatus.Failed;

    public IReadOnlyList<NamedEstimate> Estimates => Failed ? [] : estimates;

    public IReadOnlyList<Statistic> Statistics => statistics;

    /// <summary>The gravest first.</summary>
    public IReadOnlyList<FitWarning> Warnings => warnings;

    /// <summary>Adds an estimate, in place of any of the same name.</summary>
    public void Add(Term term, Estimate estimate)
    {
        estimates.RemoveAll(other => other.Term.Name == term.Name);
        estimates.Add(new(term, estimate));
    }

    /// <summary>Adds a statistic, in place of any of the same name.</summary>
    public void Add(Term term, double statistic)
    {
        statistics.RemoveAll(other => other.Term.Name == term.Name);
        statistics.Add(new(term, Estimate.Defined(statistic)));
    }

    public Findings Warn(FitWarning warning)
    {
        warnings.Insert(warnings.FindLastIndex(other => other.Status >= warning.Status) + 1, warning);
        Status = warnings[0].Status;
        return this;
    }

    public Findings Warn(IEnumerable<FitWarning> more)
    {
        foreach (var warning in more)
        {
            Warn(warning);
        }

        return this;
    }

    /// <summary>An estimate, if there is one and it has a value.</summary>
    public Estimate? EstimateOf(Term term) => estimates.Find(e => e.Term.Name == term.Name && e.Estimate.Value is not null)?.Estimate;

    /// <summary>The value of an estimate or statistic, or NaN when there is none.</summary>
    public double ValueOf(Term term) =>
        estimates.Find(e => e.Term.Name == term.Name)?.Estimate.Value ?? statistics.Find(s => s.Term.Name == term.Name)?.Value ?? double.NaN;
}

internal sealed record NamedEstimate(Term Term, Estimate Estimate);

internal sealed record Statistic(Term Term, double? Value);
