namespace Ogive.Numerics;

/// <summary>A log-likelihood, or anything on its scale, for the <see cref="Optimiser"/> to maximise.</summary>
internal interface IObjective
{
    /// <summary>Returns the value, and overwrites the gradient and the whole expected information matrix.</summary>
    double Evaluate(ReadOnlySpan<double> theta, Span<double> score, Span<double> information);

    /// <summary>
    /// The gradient alone, where that is quicker. It may write anything to <paramref name="scratch"/>.
    /// </summary>
    void Score(ReadOnlySpan<double> theta, Span<double> score, Span<double> scratch) => Evaluate(theta, score, scratch);
}

/// <summary>The values that a parameter may take, on a working scale where a change of 1 is large.</summary>
internal readonly record struct Bounds(double Lower, double Upper)
{
    public static Bounds None => new(double.NegativeInfinity, double.PositiveInfinity);

    public double Clamp(double value) => Math.Clamp(value, Lower, Upper);

    public bool Touches(double value) => value <= Lower || value >= Upper;
}
