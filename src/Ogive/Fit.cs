namespace Ogive;

/// <summary>The outcome of any method. Data that support no result give a failed fit, not an exception.</summary>
public class Fit
{
    internal Fit(string model, Findings findings)
        : this(model, findings, isJudged: true) { }

    /// <summary>For a fit whose constructor goes on to fill its findings, and then freezes them.</summary>
    private protected Fit(string model, Findings findings, bool isJudged)
    {
        Model = model;
        Findings = isJudged ? findings.Freeze() : findings;
    }

    /// <summary>The curve or method that was fitted, such as <c>logistic</c>.</summary>
    public string Model { get; }

    /// <summary>How far the fit can be trusted.</summary>
    public FitStatus Status => Findings.Status;

    /// <summary>
    /// The estimates by name, such as <c>L50</c>, as in the command's JSON. Empty when the fit failed.
    /// </summary>
    public IReadOnlyDictionary<string, Estimate> Estimates =>
        Findings.Estimates.ToDictionary(e => e.Term.Name, e => e.Estimate);

    /// <summary>Counts and measures of fit by name, such as <c>deviance</c>.</summary>
    public IReadOnlyDictionary<string, double?> Statistics =>
        Findings.Statistics.ToDictionary(s => s.Term.Name, s => s.Value);

    /// <summary>What the reader must know, the gravest first.</summary>
    public IReadOnlyList<FitWarning> Warnings => Findings.Warnings;

    /// <summary>
    /// The fitted table and its residuals, for a model that shares each length class among compartments. Empty for any
    /// other, and when the fit failed.
    /// </summary>
    public IReadOnlyList<FittedCount> Counts => Findings.Failed ? [] : [.. Findings.Counts];

    internal Findings Findings { get; }

    /// <summary>The covariance of two estimates, found in the same way as their standard errors.</summary>
    /// <param name="first">A name in <see cref="Estimates"/>.</param>
    /// <param name="second">Another, or the same.</param>
    /// <returns><see langword="null"/> where the method or the data do not give it.</returns>
    /// <exception cref="ArgumentException">The fit has no estimate of that name.</exception>
    public double? Covariance(string first, string second)
    {
        var (one, other) = (Named(first, nameof(first)), Named(second, nameof(second)));
        return first == second ? one.Estimate.StandardError * one.Estimate.StandardError
            : other.Origin is null ? null
            : Estimate.Defined(one.Origin?.CovarianceWith(other.Origin));
    }

    /// <summary>An estimate's value in each usable bootstrap replicate, in the same order for all estimates.</summary>
    /// <param name="estimate">A name in <see cref="Estimates"/>.</param>
    /// <returns>None unless a curve was bootstrapped. A replicate in which it does not exist gives NaN.</returns>
    /// <exception cref="ArgumentException">The fit has no estimate of that name.</exception>
    public IReadOnlyList<double> Replicates(string estimate) =>
        Named(estimate, nameof(estimate)).Origin?.Replicates() ?? [];

    private NamedEstimate Named(string name, string argument) =>
        Findings.Estimates.FirstOrDefault(each => each.Term.Name == name)
        ?? throw new ArgumentException(
            $"The fit has no “{name}”. It has: {string.Join(", ", Estimates.Keys)}.",
            argument
        );
}
