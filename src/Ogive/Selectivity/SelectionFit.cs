using Ogive.Counts;
using Ogive.Fitting;
using Ogive.Inference;
using Ogive.Selectivity.Keeping;

namespace Ogive.Selectivity;

/// <summary>A fitted selection curve.</summary>
public sealed class SelectionFit : Fit, IContestant
{
    internal SelectionFit(string model, Findings findings, Sample sample, FittedModel? fitted, SelectionOptions options)
        : base(model, findings.Warn(options.IsMeshUnitKnown ? [] : CurveJudge.MeshUnit(findings))) =>
        (Sample, Fitted) = (sample, fitted);

    /// <summary>The length at which half the fish are kept; <see langword="null"/> when the fit failed.</summary>
    public Estimate? L50 => Estimates.GetValueOrDefault("L50");

    /// <summary>
    /// The distance between the lengths of 25% and 75% retention; <see langword="null"/> when the fit failed.
    /// </summary>
    public Estimate? SelectionRange => Estimates.GetValueOrDefault("SR");

    internal Sample Sample { get; }

    internal FittedModel? Fitted { get; }

    UnitLikelihoods? IContestant.Likelihoods => Fitted is null ? null : UnitLikelihoods.Of(Fitted.Solution);

    internal Trace? Retention => Design?.Retention;

    internal EstimatedCurve? Curve =>
        Fitted is null || Retention is null
            ? null
            : new(Retention, [.. Fitted.Solution.Likelihood.Design.Quantities], Fitted.Uncertainty, Sample.Axis)
            {
                Source = Fitted,
            };

    /// <summary>The curve of the whole gear, with the fish that met it.</summary>
    internal EstimatedCurve? WholeGear =>
        Curve is { Source: { } model } curve && Design is { } design
            ? curve with
            {
                Retention = design.WholeGear,
                Population = new(Sample, design.PopulationParts, model.Subsampling),
            }
            : null;

    private ISelectionDesign? Design => Fitted?.Solution.Likelihood.Design as ISelectionDesign;

    /// <summary>The share of the fish of one length that is kept.</summary>
    /// <param name="length">The length.</param>
    /// <returns>The estimate; all of its parts are <see langword="null"/> when the fit failed.</returns>
    public Estimate RetentionAt(double length) =>
        Fitted is null || Retention is null ? new(null) : Fitted.Uncertainty.Of(Retention.At(length));

    /// <summary>The curve and its confidence bands, from the smallest fish to the largest.</summary>
    /// <returns>Evenly spaced points; none when the fit failed.</returns>
    public IReadOnlyList<BandPoint> Band() =>
        Fitted is null || Retention is null ? [] : Fitted.Uncertainty.Band(Retention, Sample.Axis.Grid());

    /// <summary>This curve less another group's. Hauls of the same name are resampled for both at once.</summary>
    /// <param name="baseline">The other group's fit, at the same confidence level.</param>
    /// <param name="minSize">A minimum size, to compare what each would keep of the two groups' fish together.</param>
    /// <returns>The differences, such as <c>L50_difference</c>. It fails if either fit did.</returns>
    public Fit Minus(SelectionFit baseline, double? minSize = null)
    {
        ArgumentNullException.ThrowIfNull(baseline);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(minSize ?? 1, nameof(minSize));
        var (mine, theirs) = (WholeGear, baseline.WholeGear);
        return CurveDifference.Of(
            new("this", mine, Status),
            new(nameof(baseline), theirs, baseline.Status),
            Fitted?.Options.Level ?? new UncertaintyOptions().Level,
            minSize is { } size ? new(size) : null,
            new([.. mine?.Population?.Classes ?? [], .. theirs?.Population?.Classes ?? []])
        );
    }

    /// <summary>What the whole gear would keep of the fish under a minimum size, and of the rest.</summary>
    /// <param name="minSize">The minimum size, in the unit of the lengths.</param>
    /// <param name="population">Numbers by the middle of each length class; by default the fish of the trial.</param>
    /// <param name="weightPower">The <i>b</i> of weight = <i>a</i> × length^<i>b</i>, to have them by weight
    /// too.</param>
    /// <returns>The percentages <c>kept_below</c> and <c>kept_above</c>, and the share <c>undersized</c>, with the
    /// warnings of this fit and their own.</returns>
    public Fit Indicators(
        double minSize,
        IReadOnlyDictionary<double, double>? population = null,
        double? weightPower = null
    )
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(minSize);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(weightPower ?? 1, nameof(weightPower));
        var isSound = population?.All(each => each is { Key: >= 0, Value: >= 0 and < double.PositiveInfinity });
        if (isSound == false || population?.Values.Sum() == 0)
        {
            throw new ArgumentException("A population has fish, and no negative length or number.", nameof(population));
        }

        var (findings, limit) = (new Findings().Warn(Warnings), new SizeLimit(minSize, weightPower));
        if (WholeGear is { Source: { } model, Population: { } own } curve)
        {
            var fish = population is null ? own : new(population);
            Keeping.Indicators.Report(curve, fish, limit, model.Options, findings);
            findings.Warn(Keeping.Indicators.Judge(curve, fish, limit));
        }

        return new(Model, findings);
    }

    internal static SelectionFit Of(string model, Sample sample, SelectionOptions options, Func<Design> createDesign)
    {
        var findings = new Findings();
        return new(
            model,
            findings,
            sample,
            FittedModel.Fit(sample, createDesign, options.Subsampling, options.Uncertainty, findings),
            options
        );
    }

    /// <summary>Fits the chosen curve in a design that takes any, and tries whether another fits far better.</summary>
    internal static SelectionFit Of(Sample sample, SelectionOptions options, Func<Curves.Curve, Design> designWith)
    {
        var findings = new Findings();
        var fitted = FittedModel.Fit(
            sample,
            () => designWith(options.Curve),
            options.Subsampling,
            options.Uncertainty,
            findings
        );
        if (fitted is not null)
        {
            Rival.Challenge(fitted, RivalsOf(options.Curve, designWith), findings);
        }

        return new(options.Curve.Name, findings, sample, fitted, options);
    }

    internal static IEnumerable<Rival> RivalsOf(Curves.Curve chosen, Func<Curves.Curve, Design> designWith) =>
        Curves.Curve.All.Where(curve => curve != chosen).Select(curve => new Rival(curve.Name, designWith(curve)));

    /// <inheritdoc cref="ISelectionDesign.Share"/>
    internal Trace Share(int? haul) => Design?.Share(haul) ?? throw new InvalidOperationException("The fit failed.");
}
