using Ogive.Counts;
using Ogive.Fitting;
using Ogive.Inference;
using Ogive.Numerics;

namespace Ogive.Selectivity;

/// <summary>
/// Selective gears with no control: each has its own retention, and the first two share the split. The parameters are
/// each gear's curve in turn, then the split, then if that is estimated the log power of each further gear. Only the
/// ratios of the curves are seen, so gears that are alike say almost nothing.
/// </summary>
internal sealed class GearsDesign : Design
{
    private readonly Sample sample;
    private readonly Split sharing;
    private readonly SplitFactor split;

    public GearsDesign(Sample sample, IReadOnlyList<Term> gears, Split split, Curves.Curve family)
    {
        (this.sample, Gears, sharing) = (sample, gears, split);
        var size = new SelectionCurve(family, sample.Axis).Size;
        Curves = [.. gears.Select((_, gear) => new SelectionCurve(family, sample.Axis, gear * size))];
        this.split = new(split, sample, gears.Count * size);
        Bounds =
        [
            .. Curves.SelectMany(curve => curve.Bounds),
            .. this.split.Bounds,
            .. Enumerable.Repeat(new Bounds(-9, 9), FurtherPowers),
        ];
    }

    /// <summary>The curves that are simple enough to be told from their ratios alone.</summary>
    public static Curves.Curve[] OnOffer => [Ogive.Curves.Curve.Logistic, Ogive.Curves.Curve.Richards];

    public IReadOnlyList<Term> Gears { get; }

    public SelectionCurve[] Curves { get; }

    public override Bounds[] Bounds { get; }

    public override IEnumerable<int> Shapes => Curves.SelectMany(curve => curve.Shapes);

    public override bool DiffersByHaul => split.IsPerHaul;

    public override int SplitsByHaul => split.ByHaul;

    public override bool AssumesPower => split.Size == 0;

    public override IEnumerable<Quantity> Quantities =>
        [
            .. Curves.SelectMany(
                (curve, gear) =>
                    curve.Quantities().Select(quantity => quantity with { Term = quantity.Term.Of(Gears[gear]) })
            ),
            .. split.Quantities,
            .. Curves.SelectMany(
                (curve, gear) =>
                    curve.Coefficients().Select(quantity => quantity with { Term = quantity.Term.Of(Gears[gear]) })
            ),
        ];

    public override IEnumerable<Quantity> Headlines =>
        Curves.Select((curve, gear) => new Quantity(FitTerms.L50.Of(Gears[gear]), curve.L50));

    private int FurtherPowers => split.Size > 0 ? Gears.Count - 2 : 0;

    /// <summary>
    /// Fits the gears' curves. With no split given, equal fishing power is assumed, and that is checked.
    /// </summary>
    public static FittedModel? Fit(
        Sample sample,
        IReadOnlyList<Term> gears,
        Split? split,
        SelectionOptions options,
        Findings findings
    )
    {
        var model = FittedModel.Fit(
            sample,
            () => With(options.Curve),
            options.Subsampling,
            options.Uncertainty,
            findings
        );
        if (
            model?.Solution.Likelihood.Design is GearsDesign design
            && design.AgainstFlatShare(model.Solution) is var (statistic, p)
        )
        {
            findings.Add(DesignTerms.FlatShareRatio, statistic);
            findings.Add(DesignTerms.FlatSharePValue, p);
            foreach (
                var (curve, gear) in design
                    .Curves.Zip(gears)
                    .Where(each => !CurveJudge.IsUsable(each.First, model.Theta))
            )
            {
                curve
                    .Quantities()
                    .Concat(curve.Coefficients())
                    .ToList()
                    .ForEach(quantity => findings.Add(quantity.Term.Of(gear), new Estimate(null)));
            }

            Rival.Challenge(
                model,
                OnOffer.Where(curve => curve != options.Curve).Select(curve => new Rival(curve.Name, With(curve))),
                findings
            );
            if (split is null && findings.Status == FitStatus.Ok)
            {
                EqualPower.Check(model, new(sample, gears, Split.Estimated, options.Curve), findings);
            }
        }

        return model;

        GearsDesign With(Curves.Curve curve) => new(sample, gears, split ?? Split.Fixed(0.5), curve);
    }

    public Trace Retention(int gear) => Curves[gear].Retention with { Term = FitTerms.Retention.Of(Gears[gear]) };

    /// <summary>The first gear's share of the first two gears' catch.</summary>
    public Trace Share(int? haul) =>
        new(
            TowedTerms.Share,
            (length, theta) =>
                split.Logit(haul, theta)
                + Curves[0].At(length, theta).LogKept.Value
                - Curves[1].At(length, theta).LogKept.Value,
            Scale.Logit
        );

    public override void Weigh(double length, int haul, ReadOnlySpan<double> theta, Weights weights)
    {
        for (var gear = 0; gear < Curves.Length; gear++)
        {
            Curves[gear].Apply(Curves[gear].LogKept(length, theta), gear, weights);
        }

        split.ApplyOdds(0, haul, theta, weights);
        for (var further = 0; further < FurtherPowers; further++)
        {
            weights.AddLinear(2 + further, [1], Bounds.Length - FurtherPowers + further, theta);
        }
    }

    /// <summary>
    /// Curves across the lengths, set apart as the gears' mean lengths are, and as steep as each other or not.
    /// </summary>
    public override IEnumerable<double[]> Starts()
    {
        var (axis, shifts) = (sample.Axis, MeanLengthShifts());
        return from tilt in (double[])[1, 0.75, 1.35]
            from range in (double[])[0.8, 0.3]
            from share in (double[])[0.3, 0.1, 0.5, 0.02, 0.7, 0.9]
            select (double[])
                [
                    .. Curves.SelectMany(
                        (curve, gear) =>
                            curve.Place(
                                axis.Quantile(share) + (2 * shifts[gear]),
                                Math.Max(range * axis.Spread, axis.ClassWidth) * (gear == 0 ? tilt : 1),
                                curve.Curve.Shape?.Starts[0] ?? 0
                            )
                    ),
                    .. new double[split.Size + FurtherPowers],
                ];
    }

    public override bool IsResolved(ReadOnlySpan<double> theta)
    {
        var resolved = true;
        foreach (var curve in Curves)
        {
            resolved &= curve.IsResolved(theta);
        }

        return resolved;
    }

    public override bool IsUsable(ReadOnlySpan<double> theta)
    {
        var usable = !split.RanAway(theta);
        foreach (var curve in Curves)
        {
            usable &= CurveJudge.IsUsable(curve, theta);
        }

        return usable;
    }

    public override void Forget(ReadOnlySpan<int> timesDrawn, Span<double> theta) => split.Forget(timesDrawn, theta);

    public override IEnumerable<FitWarning> Inspect(Sample sample) =>
        Array.IndexOf(sample.Measured, 0) is var empty and >= 0 ? [DesignWarnings.EmptyGear(Gears[empty].Label)]
        : Gears.Count == 2 ? PairedDesign.InspectGears(sample)
        : [];

    public override IEnumerable<FitWarning> Judge(Solution solution)
    {
        if (AgainstFlatShare(solution) is var (statistic, p) && !(p < 0.05))
        {
            return [DesignWarnings.GearsAlike(statistic, p)];
        }

        return [.. split.Judge(solution), .. Gears.SelectMany((_, gear) => Judge(gear, solution))];
    }

    /// <summary>
    /// One curve that the data cannot see, such as that of a gear which keeps everything, leaves the others their
    /// numbers.
    /// </summary>
    private IEnumerable<FitWarning> Judge(int gear, Solution solution)
    {
        var warnings = CurveJudge.Judge(Curves[gear], solution);
        if (warnings.TrueForAll(warning => warning.Status == FitStatus.Ok) && MayBeNearlyFlat(gear, solution))
        {
            warnings.Add(FitWarnings.L50Unbounded(sample.Axis.Smallest, sample.Axis.Largest));
        }

        return warnings.Select(warning =>
            warning.Status == FitStatus.Failed
                ? DesignWarnings.CurveUnseen(Gears[gear].Label)
                : warning.About(Gears[gear].Label)
        );
    }

    /// <summary>
    /// A very gentle curve with its L50 beyond the fish lies on a ridge of its own, which a profile from the estimate
    /// never meets.
    /// </summary>
    private bool MayBeNearlyFlat(int gear, Solution solution)
    {
        var (curve, axis) = (Curves[gear], sample.Axis);
        return (
            from edge in (double[])[axis.Smallest, axis.Largest]
            from range in (double[])[2, 8]
            select (edge, range)
        ).Any(each =>
        {
            double[] start = [.. solution.Theta];
            curve
                .Place(each.edge, each.range * axis.Spread, curve.Size > 2 ? start[curve.ShapeIndex] : 0)
                .CopyTo(start, gear * curve.Size);
            return solution.Profiler.RiseAt(curve.InnerL50, each.edge, axis.ClassWidth, start) < 3.841;
        });
    }

    /// <summary>
    /// The likelihood ratio against shares that do not change with length, allowing for any excess scatter.
    /// </summary>
    private (double Statistic, double PValue) AgainstFlatShare(Solution solution)
    {
        var flat = new FlatDesign(new(sharing, sample, first: 0));
        var likelihood = new Likelihood(flat, solution.Likelihood.Layout);
        var optimiser = new Optimiser(likelihood, flat.Bounds);
        optimiser.Maximise(new double[flat.Bounds.Length]);
        var goodness = new Goodness(solution.Likelihood, solution.Theta, solution.Parameters);
        var scatter = goodness.Dispersion > goodness.Pooled.Scatter ? goodness.Dispersion : goodness.Pooled.Scatter;
        var statistic = Math.Max(0, 2 * (solution.Best.Value - optimiser.Value));
        return (statistic, Tails.ChiSquared(statistic / scatter, Bounds.Length - flat.Bounds.Length));
    }

    private double[] MeanLengthShifts()
    {
        var shifts = new double[Gears.Count];
        for (var cell = 0; cell < sample.Counts.Length; cell++)
        {
            var (row, gear) = Math.DivRem(cell, Gears.Count);
            shifts[gear] += sample.Counts[cell] * (sample.Lengths[row] - sample.Axis.Centre) / sample.Measured[gear];
        }

        return shifts;
    }

    /// <summary>The split alone.</summary>
    private sealed class FlatDesign(SplitFactor split) : Design
    {
        public override Bounds[] Bounds { get; } = split.Bounds;

        public override IEnumerable<Quantity> Quantities => [];

        public override void Weigh(double length, int haul, ReadOnlySpan<double> theta, Weights weights) =>
            split.ApplyOdds(0, haul, theta, weights);

        public override IEnumerable<double[]> Starts() => [new double[split.Size]];

        public override IEnumerable<FitWarning> Judge(Solution solution) => [];
    }
}
