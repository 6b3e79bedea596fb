namespace Ogive;

/// <summary>
/// Collects what a method found. The status follows from the warnings, so that no fit is weak or failed without saying
/// why, and a failed fit shows no estimates. A fit freezes its findings, so that it is judged once.
/// </summary>
internal sealed class Findings
{
    private readonly List<NamedEstimate> estimates = [];
    private readonly List<Statistic> statistics = [];
    private readonly List<FitWarning> warnings = [];
    private bool isFrozen;

    public FitStatus Status { get; private set; }

    public bool Failed => Status == FitStatus.Failed;

    public IReadOnlyList<NamedEstimate> Estimates => Failed ? [] : estimates;

    public IReadOnlyList<Statistic> Statistics => statistics;

    /// <summary>The observed and expected counts, of a model that has them.</summary>
    public IEnumerable<FittedCount> Counts { get; private set; } = [];

    /// <summary>The gravest first.</summary>
    public IReadOnlyList<FitWarning> Warnings => warnings.AsReadOnly();

    /// <summary>Adds an estimate, in place of any of the same name.</summary>
    public void Add(Term term, Estimate estimate, Origin? origin = null)
    {
        EnsureOpen();
        estimates.RemoveAll(other => other.Term.Name == term.Name);
        estimates.Add(new(term, estimate) { Origin = origin });
    }

    /// <summary>Adds a statistic, in place of any of the same name.</summary>
    public void Add(Term term, double statistic)
    {
        EnsureOpen();
        statistics.RemoveAll(other => other.Term.Name == term.Name);
        statistics.Add(new(term, Estimate.Defined(statistic)));
    }

    public void Add(IEnumerable<FittedCount> counts)
    {
        EnsureOpen();
        Counts = counts;
    }

    public Findings Warn(FitWarning warning)
    {
        EnsureOpen();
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

    public Findings Freeze()
    {
        isFrozen = true;
        return this;
    }

    /// <summary>A frozen copy with more in it.</summary>
    public Findings With(Action<Findings> add) => With(add, warning => warning);

    /// <summary>A frozen copy whose warnings are put another way.</summary>
    public Findings Reworded(Func<FitWarning, FitWarning> reword) => With(_ => { }, reword);

    /// <summary>A frozen copy whose estimates have other labels.</summary>
    public Findings Relabelled(Func<Term, Term> relabel) =>
        With(copy => estimates.ForEach(each => copy.Add(relabel(each.Term), each.Estimate, each.Origin)));

    /// <summary>An estimate, if there is one and it has a value.</summary>
    public Estimate? EstimateOf(Term term) =>
        estimates.Find(e => e.Term.Name == term.Name && e.Estimate.Value is not null)?.Estimate;

    /// <summary>The value of an estimate or statistic, or NaN when there is none.</summary>
    public double ValueOf(Term term) =>
        estimates.Find(e => e.Term.Name == term.Name)?.Estimate.Value
        ?? statistics.Find(s => s.Term.Name == term.Name)?.Value
        ?? double.NaN;

    private Findings With(Action<Findings> add, Func<FitWarning, FitWarning> reword)
    {
        var copy = new Findings().Warn(warnings.Select(reword));
        copy.estimates.AddRange(estimates);
        copy.statistics.AddRange(statistics);
        copy.Counts = Counts;
        add(copy);
        return copy.Freeze();
    }

    private void EnsureOpen()
    {
        if (isFrozen)
        {
            throw new InvalidOperationException("A fit does not change once it has been judged.");
        }
    }
}

internal sealed record NamedEstimate(Term Term, Estimate Estimate)
{
    public Origin? Origin { get; init; }
}

internal sealed record Statistic(Term Term, double? Value);
