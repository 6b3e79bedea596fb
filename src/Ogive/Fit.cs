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

    internal Findings Findings { get; }
}
