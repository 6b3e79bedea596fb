using MathNet.Numerics.LinearAlgebra;
using Ogive.Counts;
using Ogive.Numerics;
using Ogive.Selectivity;

namespace Ogive.Comparison;

/// <summary>
/// The gears' overall catches, haul by haul: a t test of their log ratio, in which a pair with few fish weighs less and
/// a very large one hardly more than an ordinary one.
/// </summary>
/// <param name="Evidence">The test, for any labels.</param>
/// <param name="Mean">The difference in level, test gear less control.</param>
/// <param name="Error">Its error from the scatter of the hauls.</param>
/// <param name="CountingError">Its error from the counting of fish alone, below which it cannot be.</param>
/// <param name="IsLog">Whether the levels are logs, so that the difference is that of a ratio.</param>
internal sealed record HaulLevels(Evidence Evidence, double Mean, double Error, double CountingError, bool IsLog)
{
    /// <summary>
    /// The variance of log ratios between pairs that holds a level back only from running to infinity.
    /// </summary>
    private const double Loose = 4;

    /// <summary>Real pairs differ by at least this variance, however well a few happen to agree.</summary>
    private const double LeastVariance = 0.01;

    public double PValue =>
        Math.Abs(Mean) < 1e-9
            ? 1
            : Math.Max(
                Tails.F(Math.Pow(Mean / Error, 2), 1, Evidence.Contrasts - 1),
                Tails.ChiSquared(Math.Pow(Mean / CountingError, 2), 1)
            );

    public static HaulLevels Of(ComparedHauls trial, Relabelling relabelling) =>
        trial.Sample.IsUnpaired ? Unpaired(trial, relabelling) : Paired(trial, relabelling);

    /// <summary>
    /// The catch ratio of a typical haul, for levels that are logs. Its interval misses 1 just when
    /// <see cref="PValue"/> says so.
    /// </summary>
    public Estimate Ratio(double level)
    {
        var reach = Math.Max(Tails.T(level, Evidence.Contrasts - 1) * Error, Tails.Z(level) * CountingError);
        return new(
            Math.Exp(Mean),
            Math.Exp(Mean) * Math.Max(Error, CountingError),
            Math.Exp(Mean - reach),
            Math.Exp(Mean + reach)
        );
    }

    /// <summary>
    /// The variance between pairs is taken about equal gears, so that swapping labels leaves the weights alone.
    /// </summary>
    private static HaulLevels Paired(ComparedHauls trial, Relabelling relabelling)
    {
        var pairs = Array.ConvertAll(relabelling.Groups, hauls =>
            hauls.SelectMany(haul => RowsOf(trial, haul)).ToArray()
        );
        var own = Array.ConvertAll(pairs, rows => LevelOf(rows, Loose));
        double Trust((double Level, double Variance) pair) => Math.Pow(pair.Variance + (10 * LeastVariance), -2);
        var between = Math.Max(
            LeastVariance,
            own.Sum(pair => Trust(pair) * ((pair.Level * pair.Level) - pair.Variance)) / own.Sum(Trust)
        );
        var weighed = pairs
            .Select(rows => LevelOf(rows, between))
            .Select(pair => (pair.Level, pair.Variance, Weight: 1 / (between + pair.Variance)))
            .ToList();
        var total = weighed.Sum(pair => pair.Weight);
        var mean = weighed.Sum(pair => pair.Weight * pair.Level) / total;
        return new(
            new(
                [.. weighed.Select(pair => new[] { pair.Weight * pair.Level })],
                total * weighed.Sum(pair => pair.Weight * pair.Level * pair.Level),
                1,
                pairs.Length
            ),
            mean,
            Math.Sqrt(weighed.Sum(pair => pair.Weight * Math.Pow(pair.Level - mean, 2)) / (pairs.Length - 1) / total),
            Math.Sqrt(weighed.Sum(pair => pair.Weight * pair.Weight * pair.Variance)) / total,
            IsLog: true
        );
    }

    private static IEnumerable<Row> RowsOf(ComparedHauls trial, int haul)
    {
        var sample = trial.Sample;
        var effort = sample.Hauls[haul].EffortOf(0) / sample.Hauls[haul].EffortOf(1);
        for (var (row, end) = sample.RowsOf(haul); row < end; row++)
        {
            var measured =
                trial.Subsampling == Subsampling.Ignore
                    ? 1
                    : sample.Fractions[2 * row] / sample.Fractions[(2 * row) + 1];
            yield return new(
                sample.Counts[2 * row],
                sample.Counts[2 * row] + sample.Counts[(2 * row) + 1],
                effort * measured
            );
        }
    }

    /// <summary>
    /// A pair's log ratio and its variance, by one scoring step from a level that is held back towards 0. That is the
    /// plain log ratio of a large pair, and stays finite and unbiased for one with a fish or two.
    /// </summary>
    private static (double Level, double Variance) LevelOf(Row[] rows, double between)
    {
        (double Score, double Information) At(double level)
        {
            var (ratio, score, information) = (Math.Exp(level), 0.0, 1e-9);
            foreach (var (test, fish, odds) in rows)
            {
                var share = odds * ratio / (1 + (odds * ratio));
                (score, information) = (score + test - (fish * share), information + (fish * share * (1 - share)));
            }

            return (score, information);
        }

        var held = Halving.Repeat(40, -15, 15, level => At(level).Score > level / between).Middle();
        var (rest, precision) = At(held);
        return (held + (rest / precision), 1 / precision);
    }

    /// <summary>
    /// Two samples of catch for a unit of effort, within blocks: as logs, unless some haul was empty.
    /// </summary>
    private static HaulLevels Unpaired(ComparedHauls trial, Relabelling relabelling)
    {
        var catches = trial.Sample.Hauls.Select((_, haul) => CatchOf(trial.Sample, trial.Subsampling, haul)).ToList();
        var (isLog, typical) = (catches.TrueForAll(each => each.Rate > 0), catches.Average(each => each.Rate));
        var levels = relabelling
            .Gather([
                .. catches.Select(each => CreateVector.Dense([isLog ? Math.Log(each.Rate) : each.Rate / typical])),
            ])
            .ConvertAll(level => level[0]);
        var hauls = relabelling.Groups.SelectMany(group => group);
        var sides = relabelling
            .Gather([.. catches.Select((_, haul) => CreateVector.Dense([-1.0 * trial.Sample.GearOf(haul)]))])
            .ConvertAll(side => side[0]);
        var (balance, squares) = (sides.Sum(side => side * side), levels.Sum(level => level * level));
        var mean = sides.Zip(levels, (side, level) => side * level).Sum() / balance;
        var counting = hauls.Zip(sides, (haul, side) =>
            side * side * catches[haul].Variance / Math.Pow(isLog ? catches[haul].Rate : typical, 2)
        );
        return new(
            new([.. levels.Select(level => new[] { level })], balance * squares, 1, relabelling.Contrasts),
            mean,
            Math.Sqrt(Math.Max(0, (squares / balance) - (mean * mean)) / (relabelling.Contrasts - 1)),
            Math.Sqrt(counting.Sum()) / balance,
            isLog
        );
    }

    private static (double Rate, double Variance) CatchOf(Sample sample, Subsampling subsampling, int haul)
    {
        var (gear, rate, variance) = (sample.GearOf(haul), 0.0, 0.0);
        for (var (row, end) = sample.RowsOf(haul); row < end; row++)
        {
            var cell = (2 * row) + gear;
            var factor =
                1
                / sample.Hauls[haul].EffortOf(gear)
                / (subsampling == Subsampling.Ignore ? 1 : sample.Fractions[cell]);
            (rate, variance) = (
                rate + (sample.Counts[cell] * factor),
                variance + (sample.Counts[cell] * factor * factor)
            );
        }

        return (rate, variance);
    }

    /// <summary>The fish of one class in the test gear and in both, and the odds that equal gears would give.</summary>
    private sealed record Row(double Test, double Fish, double Odds);
}
