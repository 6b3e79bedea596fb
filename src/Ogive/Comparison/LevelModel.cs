using Ogive.Inference;
using Ogive.Mixed;
using Ogive.Numerics;

namespace Ogive.Comparison;

/// <summary>One pair's fish, and the place of the block that it belongs to, or of the pair itself.</summary>
internal sealed record PairOfGears(int Unit, PairClass[] Classes)
{
    public double MeanLength => Classes.Sum(c => c.Fish * c.Length) / Classes.Sum(c => c.Fish);
}

/// <summary>
/// A log catch ratio that is linear in its coefficients, with a normal level for each pair and beta-binomial counts.
/// </summary>
/// <param name="Solution">The maximum of the marginal likelihood.</param>
/// <param name="Moves">What each unit, by its place, adds to the coefficients.</param>
internal sealed record LevelModel(MixedSolution Solution, Dictionary<int, SmallMatrix> Moves)
{
    private const double UsualClumping = 0.02;

    /// <summary>From as good as binomial, to all of a class in one gear or the other.</summary>
    private static readonly Bounds ClumpingRange = new(1e-5, 20);

    private static readonly double[] InterceptOnly = [1];

    public double LevelSd => Solution.Sd(LevelAt);

    public double Clumping => Solution.Held[^1] && Solution.Coefficients[^1] < 1 ? 0 : Solution.Coefficients[^1];

    public int Df => Moves.Count - 1;

    private int LevelAt => Solution.Coefficients.Length;

    /// <summary>Null when there is no maximum, or some coefficient rests on one unit.</summary>
    public static LevelModel? Fit(
        IReadOnlyList<PairOfGears> pairs,
        double[] start,
        double[]? penalty,
        CancellationToken cancellation
    )
    {
        var structure = new MixedStructure(
            [
                .. start.Select(_ => new HaulParameter(Bounds.None)),
                new(ClumpingRange),
                new(Bounds.None) { Known = 0, Variation = new(0, Usual: 0.5, Most: 8) },
            ],
            [.. pairs.Select(_ => InterceptOnly)]
        );
        var part = penalty is null ? null : Array.ConvertAll(penalty, cell => cell / pairs.Count);
        var units = pairs.Index().GroupBy(pair => pair.Item.Unit, pair => pair.Index).ToList();
        var solution = MixedSolution.Find(
            structure,
            [.. pairs.Select(pair => new PairLikelihood(pair.Classes, part))],
            [
                [.. start, UsualClumping, 0],
            ],
            cancellation
        );
        if (
            solution?.Covariance is null
            || BlockJackknife.Moves(solution, units.ConvertAll(unit => unit.ToArray())) is not { } moves
        )
        {
            return null;
        }

        return new(solution, units.Zip(moves).ToDictionary(each => each.First.Key, each => each.Second));
    }

    /// <summary>How far a pair's log ratio stands from the curve.</summary>
    public double LevelOf(int pair) => Solution.Hauls[pair].Parameters[LevelAt];

    /// <summary>
    /// The mean length of the fish that a pair met. Where the gears catch different sizes, that of its catch leans to
    /// whichever caught more, and would go with the level as a matter of course. These weights take the level out.
    /// </summary>
    public double SizeIn(PairOfGears pair, int place)
    {
        double Weight(PairClass c) => c.Fish / Math.Cosh((c.Logit(Solution.Coefficients) + LevelOf(place)) / 2);
        return pair.Classes.Sum(c => Weight(c) * c.Length) / pair.Classes.Sum(Weight);
    }

    /// <summary>Pairs differ in shape as well as level, which the model leaves out and a jackknife does not.</summary>
    public JackknifeUncertainty Errors(double level)
    {
        var (theta, areBlocks) = (Solution.Coefficients, Moves.Count < Solution.Hauls.Count);
        FitWithout Without(SmallMatrix move) => new(new("", 0, [], Fish: 1), (SmallMatrix.Column(theta) - move).Cells);
        return new(
            new(theta, Solution.Covariance?.Cells, level),
            [.. Moves.Values.Select(Without)],
            level,
            IntervalText.Jackknife(level, Moves.Count, areBlocks, unpaired: false)
        );
    }
}
