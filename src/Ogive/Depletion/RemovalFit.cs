namespace Ogive.Depletion;

/// <summary>The stock of one site, from equal passes.</summary>
public sealed class RemovalFit : Fit
{
    internal RemovalFit(Findings findings, RemovalMethod method, double[] expected)
        : base(NameOf(method), findings) => Expected = expected;

    /// <summary>The stock before the first pass; <see langword="null"/> when the fit failed.</summary>
    public Estimate? InitialStock => Findings.EstimateOf(DepletionTerms.Stock);

    /// <summary>
    /// The share of the animals present that a pass takes, after the first in Schnute's method; <see langword="null"/>
    /// when the fit failed.
    /// </summary>
    public Estimate? CaptureProbability => Findings.EstimateOf(RemovalTerms.CaptureProbability);

    /// <summary>The fitted catch of each pass. Empty when the fit failed.</summary>
    internal double[] Expected { get; }

    internal static string NameOf(RemovalMethod method) =>
        method switch
        {
            RemovalMethod.Moran => "removal",
            RemovalMethod.Schnute => "schnute",
            RemovalMethod.CarleStrub => "carle-strub",
            _ => throw new ArgumentOutOfRangeException(nameof(method), method, "There is no such method."),
        };
}
