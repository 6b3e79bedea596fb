using Ogive.Counts;
using Ogive.Curves.Bells;
using Ogive.Selectivity.BetweenHauls;
using Ogive.Selectivity.Sequence;
using Ogive.Selectivity.Smooth;
using Ogive.Selectivity.Trouser;
using Ogive.Wording;

namespace Ogive.Selectivity;

/// <summary>Selection curves of trawls, and of traps and grids that were tried in the same ways.</summary>
public static class TowedGear
{
    /// <summary>Fits a trial in which a cover caught what escaped.</summary>
    /// <param name="hauls">Hauls whose counts are the codend's, then the cover's.</param>
    /// <param name="options">The choices; a logistic curve by default.</param>
    /// <returns>The fit. Look at its <see cref="Fit.Status"/> before its numbers.</returns>
    public static SelectionFit Covered(IEnumerable<Haul> hauls, SelectionOptions? options = null)
    {
        var (sample, chosen) = (new Sample(hauls, 2), options ?? new());
        return SelectionFit.Of(sample, chosen, curve => new CoveredDesign(
            new(curve, sample.Axis, mayFall: true),
            chosen.Mesh
        ));
    }

    /// <summary>
    /// Fits a test gear against a control that keeps every size. When no haul has fish in both, the hauls are taken as
    /// unpaired.
    /// </summary>
    /// <param name="hauls">Hauls whose counts are the test gear's, then the control's.</param>
    /// <param name="split">The share of the fish that enters the test gear; estimated by default.</param>
    /// <param name="options">The choices; a logistic curve by default.</param>
    /// <returns>The fit. Look at its <see cref="Fit.Status"/> before its numbers.</returns>
    public static SelectionFit Paired(IEnumerable<Haul> hauls, Split? split = null, SelectionOptions? options = null)
    {
        var (sample, chosen) = (new Sample(hauls, 2, mayBeUnpaired: true), options ?? new());
        return SelectionFit.Of(sample, chosen, curve => new PairedDesign(
            new(curve, sample.Axis),
            split ?? Split.Estimated,
            sample,
            chosen.Mesh
        ));
    }

    /// <summary>Fits a covered trial with a penalised spline on the logit scale, which assumes no shape.</summary>
    /// <param name="hauls">Hauls whose counts are the codend's, then the cover's.</param>
    /// <param name="options">The choices, of which the curve plays no part.</param>
    /// <returns>The fit.</returns>
    public static SelectionFit CoveredSpline(IEnumerable<Haul> hauls, SelectionOptions? options = null)
    {
        var (sample, chosen) = (new Sample(hauls, 2), options ?? new());
        return SelectionFit.Of(SplineBasis.Name, sample, chosen, () =>
            new SplineRetentionDesign(SplineBasis.For(sample, chosen.Subsampling), chosen.Mesh)
        );
    }

    /// <summary>Fits a grid or panel ahead of a codend, where covers caught the fish that left at each.</summary>
    /// <param name="hauls">Hauls whose counts are those that left at the device, the cover's and the codend's.</param>
    /// <param name="kind">Escape or pass; by default what the sizes at the device show, which the fit's
    /// <see cref="Fit.Model"/> then names.</param>
    /// <param name="options">The choices, of which the curve plays no part.</param>
    /// <returns>The fit, whose retention, L50 and range are the whole gear's.</returns>
    public static SelectionFit Grid(
        IEnumerable<Haul> hauls,
        TwoStepCurve? kind = null,
        SelectionOptions? options = null
    ) =>
        kind is null or TwoStepCurve.Escape or TwoStepCurve.Pass
            ? SequenceFit.Grid(new(hauls, 3), kind, options ?? new())
            : throw new ArgumentOutOfRangeException(nameof(kind), kind, "A grid is of the escape or the pass kind.");

    /// <summary>Fits a covered trial of a gear that sorts its fish twice.</summary>
    /// <param name="hauls">Hauls whose counts are the codend's, then those of all the fish that got out.</param>
    /// <param name="curve">How the two steps combine.</param>
    /// <param name="options">The choices, of which the curve plays no part.</param>
    /// <returns>The fit. It is weak if the data show only the whole curve, and not its parts.</returns>
    public static SelectionFit CoveredTwoStep(
        IEnumerable<Haul> hauls,
        TwoStepCurve curve,
        SelectionOptions? options = null
    ) => SequenceFit.InTwo(new(hauls, 2), curve, null, options ?? new());

    /// <summary>Fits a gear that sorts its fish twice against a control.</summary>
    /// <param name="hauls">Hauls whose counts are the test gear's, then the control's.</param>
    /// <param name="curve">How the two steps combine.</param>
    /// <param name="split">The share that enters the test gear; estimated by default, which the pass curve cannot
    /// be fitted with.</param>
    /// <param name="options">The choices, of which the curve plays no part.</param>
    /// <returns>The fit. It is weak if the data show only the whole curve, and not its parts.</returns>
    public static SelectionFit PairedTwoStep(
        IEnumerable<Haul> hauls,
        TwoStepCurve curve,
        Split? split = null,
        SelectionOptions? options = null
    ) => SequenceFit.InTwo(new(hauls, 2, mayBeUnpaired: true), curve, split ?? Split.Estimated, options ?? new());

    /// <summary>
    /// Fits a trouser trawl in whose forepart fish were meshed too (Sun 2001), all three parts at once.
    /// </summary>
    /// <param name="hauls">Hauls whose counts are the test codend's, the control codend's and the forepart's.</param>
    /// <param name="split">The share of the fish that enters the test side; estimated by default.</param>
    /// <param name="options">The choices for the codend's curve. The forepart's is a normal bell.</param>
    /// <returns>The fit, whose retention is the test codend's. The forepart's estimates start with
    /// <c>forepart_</c>.</returns>
    public static SelectionFit ThreePart(
        IEnumerable<Haul> hauls,
        Split? split = null,
        SelectionOptions? options = null
    ) => ThreePartFit.Joint(new(hauls, 3), new NormalBell(), split ?? Split.Estimated, options ?? new());

    /// <summary>
    /// Fits the curves of two or more selective gears that fished with no control (Sun 2001). It is often weak.
    /// </summary>
    /// <param name="hauls">Hauls with a count for each gear.</param>
    /// <param name="gears">The gears' names, which start the names of their estimates, as in <c>test_L50</c>.</param>
    /// <param name="options">The choices. The gears are taken to have fished equally hard, and the fit is weak unless
    /// their catches bear that out.</param>
    /// <returns>The fit.</returns>
    public static Fit WithoutControl(
        IEnumerable<Haul> hauls,
        IReadOnlyList<string> gears,
        SelectionOptions? options = null
    )
    {
        ArgumentNullException.ThrowIfNull(gears);
        ArgumentOutOfRangeException.ThrowIfLessThan(gears.Count, 2, nameof(gears));
        var (chosen, findings) = (options ?? new(), new Findings());
        GearsDesign.Fit(
            new(hauls, gears.Count, mayBeUnpaired: true),
            [.. gears.Select(name => new Term(name, Text.Of(name)))],
            split: null,
            chosen,
            findings
        );
        return new(chosen.Curve.Name, findings);
    }

    /// <summary>The mean of the hauls' own curves, with their variation estimated by REML (Fryer's method).</summary>
    /// <param name="hauls">The hauls, each with enough fish to be fitted alone.</param>
    /// <param name="fitHaul">Fits one haul with a two-parameter curve, as in <c>haul =>
    /// TowedGear.Covered([haul])</c>.</param>
    /// <param name="covariates">What may change L50 and SR from haul to haul, by name. Each gives a haul's
    /// value.</param>
    /// <param name="level">The confidence level.</param>
    /// <returns>The fit. A covariate's effects are named as in <c>L50:mesh</c>.</returns>
    public static Fit MeanSelection(
        IEnumerable<Haul> hauls,
        Func<Haul, SelectionFit> fitHaul,
        IReadOnlyDictionary<string, Func<Haul, double>>? covariates = null,
        double level = 0.95
    )
    {
        ArgumentNullException.ThrowIfNull(fitHaul);
        SelectionFit Checked(Haul haul) =>
            fitHaul(haul) is var fit
            && fit.Fitted?.Solution.Likelihood.Design is null or SelectionDesign { Curve.Size: 2 }
                ? fit
                : throw new ArgumentException("Fit each haul with a two-parameter curve.", nameof(fitHaul));
        return MeanSelectionFit.Of(hauls, Checked, Numbers(covariates), new() { Level = level });
    }

    /// <summary>
    /// Fits a covered trial by a mixed model, in which the curve varies from haul to haul. It uses hauls of any size,
    /// and gives the curve of a typical haul where <see cref="Covered"/> gives that of the whole catch.
    /// </summary>
    /// <param name="hauls">Two or more hauls whose counts are the codend's, then the cover's.</param>
    /// <param name="options">The choices. Of the uncertainty, only the level and the cancellation play a part.</param>
    /// <param name="covariates">What may change L50 and ln SR, by name. Each gives a haul's value.</param>
    /// <param name="varying">What varies between hauls; L50 and the selection range by default.</param>
    /// <returns>The fit. Look at its <see cref="Fit.Status"/> before its numbers.</returns>
    public static MixedSelectionFit CoveredMixed(
        IEnumerable<Haul> hauls,
        SelectionOptions? options = null,
        IReadOnlyDictionary<string, Func<Haul, double>>? covariates = null,
        Varying? varying = null
    ) => Mixed(null, options, covariates, varying).Fit(hauls);

    /// <summary>Fits a test gear against a control by a mixed model, as <see cref="CoveredMixed"/> does.</summary>
    /// <param name="hauls">Two or more hauls whose counts are the test gear's, then the control's.</param>
    /// <param name="split">The share of the fish that enters the test gear; estimated by default.</param>
    /// <param name="options">The choices. Of the uncertainty, only the level and the cancellation play a part.</param>
    /// <param name="covariates">What may change L50 and ln SR, by name. Each gives a haul's value.</param>
    /// <param name="varying">What varies; by default L50, the selection range and a split that is estimated.</param>
    /// <returns>The fit. Look at its <see cref="Fit.Status"/> before its numbers.</returns>
    public static MixedSelectionFit PairedMixed(
        IEnumerable<Haul> hauls,
        Split? split = null,
        SelectionOptions? options = null,
        IReadOnlyDictionary<string, Func<Haul, double>>? covariates = null,
        Varying? varying = null
    ) => Mixed(split ?? Split.Estimated, options, covariates, varying).Fit(hauls);

    private static MixedSelection Mixed(
        Split? split,
        SelectionOptions? options,
        IReadOnlyDictionary<string, Func<Haul, double>>? covariates,
        Varying? varying
    )
    {
        if (varying == Varying.None || (split is null && varying?.HasFlag(Varying.Split) == true))
        {
            throw new ArgumentException("Something must vary, and a covered trial has no split.", nameof(varying));
        }

        var model = new MixedSelection(split, options ?? new()) { Covariates = Numbers(covariates) };
        return varying is { } chosen ? model with { Varying = chosen } : model;
    }

    private static List<Covariate> Numbers(IReadOnlyDictionary<string, Func<Haul, double>>? covariates) =>
        [.. covariates?.Select(pair => new Covariate(pair.Key, pair.Value)) ?? []];
}
