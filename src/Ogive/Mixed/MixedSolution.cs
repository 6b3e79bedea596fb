using Ogive.Numerics;

namespace Ogive.Mixed;

/// <summary>A mixed model at the highest maximum of its marginal likelihood that was found.</summary>
internal sealed class MixedSolution
{
    /// <summary>The search stops a hair short of a standard deviation of 0.</summary>
    private const double NoSpread = 1e-3;

    /// <summary>A standard deviation this many errors above 0 leaves no room for a second maximum.</summary>
    private const double ClearlyVaries = 4;

    /// <summary>The multiples of the usual variation to search from.</summary>
    private static readonly double[] Spreads = [1, 0.2, 3];

    private readonly MarginalPoint best;
    private readonly SmallMatrix between;

    private MixedSolution(MarginalLikelihood likelihood, MarginalPoint best)
    {
        (Structure, IsObserved, this.best) = (likelihood.Structure, likelihood.IsObserved, best);
        Coefficients = best.Working[..Structure.Coefficients.Length];
        Loadings = Structure.LoadingsOf(best.Working);
        between = Loadings * Loadings.Transposed;
        Held = new bool[Coefficients.Length];
        for (var i = 0; i < Held.Length; i++)
        {
            Held[i] = Structure.Cells[i].Bounds.Touches(Coefficients[i]);
        }

        Covariance = likelihood.CoefficientCurvature(best)?.Inverse(Held);
    }

    public MixedStructure Structure { get; }

    /// <summary>
    /// Whether the approximation took the observed curvature, as it does wherever that gives a maximum.
    /// </summary>
    public bool IsObserved { get; }

    public double LogLikelihood => best.Value;

    public double[] Coefficients { get; }

    /// <summary>Which coefficients ended on a bound.</summary>
    public bool[] Held { get; }

    public SmallMatrix Loadings { get; }

    /// <summary>The inverse of the curvature in the coefficients; null when it is flat in some direction.</summary>
    public SmallMatrix? Covariance { get; }

    public IReadOnlyList<HaulMode> Hauls => best.Hauls;

    /// <summary>Whether some parameter varies so much that the hauls have next to nothing in common.</summary>
    public bool VariesWithoutLimit =>
        Array.Exists(Structure.Varying, k => Sd(k) > Structure.Parameters[k].Variation?.Most / 2);

    /// <summary>Fits a mixed model; null when no start leads to a maximum.</summary>
    /// <param name="structure">What varies, and what the means follow.</param>
    /// <param name="hauls">Each haul's log-likelihood, as a function of the structure's parameters.</param>
    /// <param name="means">Parameters that suit all the hauls roughly, such as a pooled fit's; the best first.</param>
    /// <param name="cancellation">Stops the search.</param>
    public static MixedSolution? Find(
        MixedStructure structure,
        IReadOnlyList<IObjective> hauls,
        IReadOnlyList<double[]> means,
        CancellationToken cancellation = default
    )
    {
        var observed = new MarginalLikelihood(structure, hauls, observed: true, cancellation);
        if (Search(observed, means) is { } best)
        {
            return new(observed, best);
        }

        // In a haul of few fish the observed curvature can vanish. The expected cannot, and may show the way round.
        var expected = new MarginalLikelihood(structure, hauls, observed: false, cancellation);
        return Search(expected, means) is not { } near ? null
            : MarginalSearch.Climb(observed, near.Working) is { } found ? new(observed, found)
            : new(expected, near);
    }

    /// <summary>The standard deviation of a parameter between hauls.</summary>
    public double Sd(int parameter) => Math.Sqrt(between[parameter, parameter]) is var sd and > NoSpread ? sd : 0;

    /// <summary>The correlation of two parameters between hauls; null if either does not vary.</summary>
    public double? Correlation(int first, int second) =>
        Sd(first) * Sd(second) is var product and > 0 ? Math.Round(between[first, second] / product, 5) : null;

    /// <summary>
    /// The score test that a parameter which is held the same in all hauls does vary, in standard errors.
    /// </summary>
    public double SignOfVariation(int parameter)
    {
        var (excess, variance) = (0.0, 0.0);
        for (var haul = 0; haul < Hauls.Count; haul++)
        {
            var (score, weight) = (Hauls[haul].Score[parameter], WeightOf(haul)[parameter, parameter]);
            (excess, variance) = (excess + (score * score) - weight, variance + (2 * weight * weight));
        }

        return excess / Math.Sqrt(variance);
    }

    /// <summary>The covariance of a haul's own parameters, given that of the coefficients.</summary>
    public SmallMatrix CovarianceOfHaul(int haul, SmallMatrix ofCoefficients)
    {
        var (mode, slopes) = (Hauls[haul], Structure.MeanSlopes(Structure.Rows[haul]));
        var followed = slopes - (mode.Covariance * mode.Curvature * slopes);
        return mode.Covariance + (followed * ofCoefficients * followed.Transposed);
    }

    /// <summary>What a haul tells of its mean, from the expected information so that it is never negative.</summary>
    public SmallMatrix WeightOf(int haul)
    {
        var information = Hauls[haul].Information;
        var shared = information * Loadings;
        return SmallMatrix.Identity(Loadings.Rows).Add(1, Loadings.Transposed * shared).Inverse() is { } spread
            ? information - (shared * spread * shared.Transposed)
            : new(Loadings.Rows, Loadings.Rows);
    }

    private static MarginalPoint? Search(MarginalLikelihood likelihood, IReadOnlyList<double[]> means)
    {
        MarginalPoint? best = null;
        foreach (var spread in Spreads)
        {
            foreach (var mean in means)
            {
                var found = MarginalSearch.Climb(likelihood, likelihood.Structure.Start(mean, spread), best);
                best = found ?? best;
            }

            if (best is not null && VariesClearly(likelihood, best))
            {
                break;
            }
        }

        return best;
    }

    private static bool VariesClearly(MarginalLikelihood likelihood, MarginalPoint point)
    {
        var (cells, curvature) = (likelihood.Structure.Cells, likelihood.RoughCurvature(point));
        var isClear = true;
        for (var i = likelihood.Structure.Coefficients.Length; i < cells.Length; i++)
        {
            var isSd = cells[i].Column == cells[i].Parameter;
            isClear &= !isSd || Math.Abs(point.Working[i]) * Math.Sqrt(curvature[i, i]) > ClearlyVaries;
        }

        return isClear;
    }
}
