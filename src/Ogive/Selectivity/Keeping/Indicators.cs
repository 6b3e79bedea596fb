using Ogive.Counts;
using Ogive.Inference;

namespace Ogive.Selectivity.Keeping;

/// <summary>What a gear would keep of a population, on either side of a minimum size.</summary>
internal static class Indicators
{
    /// <summary>From this share of the fish on, lengths that the trial never saw can move an indicator.</summary>
    private const double NotableShare = 0.05;

    private static Scale Change { get; } = new(x => Math.Log(1 + (x / 100)), y => 100 * (Math.Exp(y) - 1));

    /// <summary>Adds a curve's indicators to the findings, or the reason why it has none.</summary>
    /// <param name="curve">The whole gear's curve.</param>
    /// <param name="population">The fish that meet it.</param>
    /// <param name="limit">The minimum size.</param>
    /// <param name="options">The level.</param>
    /// <param name="findings">Receives estimates and warnings.</param>
    /// <param name="gear">What starts the estimates' names, where a trial has several gears.</param>
    public static void Report(
        EstimatedCurve curve,
        Population population,
        SizeLimit limit,
        UncertaintyOptions options,
        Findings findings,
        Term? gear = null
    )
    {
        if (!Spans(population, limit))
        {
            return;
        }

        var totals = new KeptTotals(
            (theta, numbers) => limit.Sum(curve.Retention, theta, population.Lengths, numbers),
            population,
            curve.Source?.Options ?? options
        ).Of(curve.Uncertainty);
        foreach (var indicator in limit.Indicators)
        {
            totals.Report(gear is null ? indicator : indicator with { Term = indicator.Term.Of(gear) }, findings);
        }
    }

    /// <summary>What is wrong with a population for a curve and a limit.</summary>
    public static IEnumerable<FitWarning> Judge(EstimatedCurve curve, Population population, SizeLimit limit)
    {
        var fish = population.Classes.Where(each => each.Value > 0).ToList();
        if (!Spans(population, limit))
        {
            return [KeepingWarnings.SizeOutside(limit.Size, fish[0].Key, fish[^1].Key)];
        }

        return population.Source is null
            ? [.. Reach(curve.Axis, fish, limit), .. Coarseness(curve, population, limit)]
            : [];
    }

    /// <summary>
    /// Adds how a gear's indicators differ from a baseline's on one population, which is taken as known: in points,
    /// and for the fish kept as a percentage of the baseline's.
    /// </summary>
    /// <param name="first">The gear's curve.</param>
    /// <param name="baseline">The baseline's.</param>
    /// <param name="both">The uncertainty of the gear's parameters and then the baseline's.</param>
    /// <param name="population">The fish that meet both.</param>
    /// <param name="limit">The minimum size.</param>
    /// <param name="level">The confidence level.</param>
    /// <param name="findings">Receives the estimates.</param>
    public static void Compare(
        EstimatedCurve first,
        EstimatedCurve baseline,
        Uncertainty both,
        Population population,
        SizeLimit limit,
        double level,
        Findings findings
    )
    {
        if (!Spans(population, limit))
        {
            return;
        }

        var size = first.Uncertainty.Theta.Length;
        var totals = new KeptTotals(
            (theta, numbers) =>
                [
                    .. limit.Sum(first.Retention, theta[..size], population.Lengths, numbers),
                    .. limit.Sum(baseline.Retention, theta[size..], population.Lengths, numbers),
                ],
            population,
            new() { Level = level }
        ).Of(both);
        void Add(Quantity quantity) => totals.Report(quantity, findings);
        foreach (var (term, value, _) in limit.Indicators)
        {
            Add(new(DesignTerms.DifferenceIn(term), sums => value(sums) - value(sums[SizeLimit.Totals..])));
        }

        foreach (var (term, value, _) in limit.Indicators.Where(each => each.Scale != Scale.Logit))
        {
            Add(
                new(
                    KeepingTerms.ChangeIn(term),
                    sums => 100 * ((value(sums) / value(sums[SizeLimit.Totals..])) - 1),
                    Change
                )
            );
        }
    }

    private static bool Spans(Population population, SizeLimit limit) =>
        population.Classes.Any(each => each.Value > 0 && each.Key < limit.Size)
        && population.Classes.Any(each => each.Value > 0 && each.Key >= limit.Size);

    private static IEnumerable<FitWarning> Reach(
        LengthAxis axis,
        List<KeyValuePair<double, double>> fish,
        SizeLimit limit
    )
    {
        bool IsUnseen(double length) =>
            length < axis.Smallest - axis.ClassWidth || length > axis.Largest + axis.ClassWidth;
        var sides = fish.GroupBy(each => each.Key < limit.Size)
            .Select(side => new Side(
                side.Key,
                side.Where(each => IsUnseen(each.Key)).Sum(each => each.Value) / side.Sum(each => each.Value)
            ));
        return sides.MaxBy(side => side.Unseen) is { Unseen: > NotableShare } worst
            ? [KeepingWarnings.BeyondTrial(worst.Unseen, worst.IsBelow, axis.Smallest, axis.Largest)]
            : [];
    }

    /// <summary>
    /// Tries classes wider than the trial's with their fish spread evenly, and not all at the middle.
    /// </summary>
    private static IEnumerable<FitWarning> Coarseness(EstimatedCurve curve, Population population, SizeLimit limit)
    {
        const int Slices = 20;
        var width = new LengthAxis(population.Lengths, population.Numbers).ClassWidth;
        if (width < 1.5 * curve.Axis.ClassWidth)
        {
            return [];
        }

        var spread = new Population(
            from each in population.Classes
            from slice in Enumerable.Range(0, Slices)
            select KeyValuePair.Create(Math.Max(0, each.Key + (width * (((slice + 0.5) / Slices) - 0.5))), each.Value)
        );
        double[] Sum(Population fish) =>
            limit.Sum(curve.Retention, curve.Uncertainty.Theta, fish.Lengths, fish.Numbers);
        var (coarse, fine) = (Sum(population), Sum(spread));
        return limit
            .Indicators.Where(each => Math.Abs((each.Value(fine) / each.Value(coarse)) - 1) > NotableShare)
            .Take(1)
            .Select(each =>
                KeepingWarnings.CoarseClasses(width, each.Term.Label, each.Value(coarse), each.Value(fine))
            );
    }

    private sealed record Side(bool IsBelow, double Unseen);
}
