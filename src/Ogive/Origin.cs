namespace Ogive;

/// <summary>What an estimate was worked out from, so that more can be asked of it than its interval.</summary>
internal abstract class Origin
{
    /// <summary>NaN unless both came from one set of parameters.</summary>
    public abstract double CovarianceWith(Origin other);

    /// <summary>None unless it was bootstrapped.</summary>
    public abstract double[] Replicates();
}
