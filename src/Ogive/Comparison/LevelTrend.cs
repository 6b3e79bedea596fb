using Ogive.Numerics;

namespace Ogive.Comparison;

/// <summary>
/// How the pairs' levels go with the size of their fish. The mixed model takes them to be unrelated. If they are not,
/// each size is mostly caught in pairs whose level is not 0, and the curve is the ratio of none.
/// </summary>
/// <param name="Factor">The level of the pairs with the smallest fish over that of those with the largest.</param>
/// <param name="PValue">That of the slope, with its error from leaving out each unit.</param>
internal sealed record LevelTrend(double Factor, double PValue)
{
    private const double Risk = 0.01;
    private const double LeastFactor = 1.2;

    public bool Matters => PValue < Risk && Math.Abs(Math.Log(Factor)) > Math.Log(LeastFactor);

    public static LevelTrend Of(IReadOnlyList<PairOfGears> pairs, LevelModel model)
    {
        double[] sizes = [.. pairs.Select((pair, i) => model.SizeIn(pair, i))];
        double SlopeWithout(int? unit)
        {
            var line = default(LineSums);
            foreach (var (i, _) in pairs.Index().Where(pair => pair.Item.Unit != unit && pair.Item.Classes.Length > 0))
            {
                line.Add(sizes[i], model.LevelOf(i));
            }

            return line.Slope;
        }

        var slope = SlopeWithout(null);
        var variance =
            model.Moves.Keys.Sum(unit => Math.Pow(SlopeWithout(unit) - slope, 2)) * model.Df / (model.Df + 1);
        var known = Array.FindAll(sizes, double.IsFinite);
        return new(Math.Exp(slope * (known.Min() - known.Max())), Tails.F(slope * slope / variance, 1, model.Df - 1));
    }
}
