using Ogive.Counts;
using Ogive.Curves.Bells;
using Ogive.Fitting;
using Ogive.Inference;
using Ogive.Numerics;

namespace Ogive.StaticGear;

/// <summary>The best bell against a known population, and what is known of it.</summary>
internal sealed record DirectSolution(DirectLikelihood Likelihood, double[] Theta, DirectOptions Options)
{
    public Quantity Mode => Likelihood.Family.Of(1, Theta).Mode with { Term = StaticTerms.BestSize };

    /// <summary>The log-likelihood of each set, or of all the classes as one.</summary>
    public UnitLikelihoods Likelihoods =>
        Options.Sets.Count > 1
            ? new(Units, [.. Options.Sets.Select(set => Likelihood.Of(set.Classes).At(Theta))], Theta.Length)
            : new([new("", 0, [0], 1)], [Likelihood.At(Theta)], Theta.Length);

    private SamplingUnit[] Units =>
        [.. Options.Sets.Select((set, i) => new SamplingUnit(set.Name, 0, [i], set.Classes.Sum(c => c.Caught)))];

    /// <summary>Searches from every start. Null when the catches show no bell.</summary>
    public static DirectSolution? Find(List<ExposedClass> classes, DirectOptions options)
    {
        var catching = classes.FindAll(c => c.Caught > 0 && c.Population > 0);
        var rates = new LengthAxis([.. catching.Select(c => c.Size)], [.. catching.Select(c => c.Rate)]);
        var likelihood = new DirectLikelihood(classes, new(options.Curve, rates), KindOf(classes, options));
        return Search(likelihood) is { } theta ? new(likelihood, theta, options) : null;
    }

    /// <summary>Pearson's statistic and its degrees of freedom, with neighbouring thin classes pooled.</summary>
    public (double Statistic, int Df) Pooled()
    {
        var classes = Likelihood.Classes;
        double[] variances = [.. classes.Select(c => Likelihood.Variance(c, Theta))];
        var cells = new PooledCells([.. classes.Select(c => c.Size)], variances, 1);
        var pools = Enumerable.Range(0, classes.Count).GroupBy(i => cells.Of(i, 0));
        return (
            pools.Sum(pool =>
                Math.Pow(pool.Sum(i => classes[i].Caught - Likelihood.Expected(classes[i], Theta)), 2)
                / pool.Sum(i => variances[i])
            ),
            Math.Max(0, cells.Count - Theta.Length)
        );
    }

    /// <summary>The factor by which the counts vary more than the model allows; at least 1.</summary>
    public double Scatter() => Pooled() is (var statistic, > 0 and var df) ? Math.Max(1, statistic / df) : 1;

    /// <summary>Replicate sets get the jackknife, however many they are, as there is no bootstrap here.</summary>
    public Uncertainty Measure(Findings findings)
    {
        var (asked, sets) = (Options.Uncertainty, Options.Sets.Count);
        var plain = new Optimiser(Likelihood, Likelihood.Bounds).Covariance(Theta, asked.ObservedInformation);
        var (covariance, dispersion) = (Likelihood.WithPopulation(plain, Theta), asked.Overdispersion ? Scatter() : 1);
        findings.Warn(plain is null ? [FitWarnings.FlatLikelihood] : []);
        if (asked.Profile && !asked.Jackknife)
        {
            // A profile can be widened only as a whole, so it follows the mode.
            var widening = covariance?[0] / plain?[0] is > 1 and var ratio ? ratio : 1;
            return new ProfileUncertainty(
                Theta,
                plain,
                asked.Level,
                dispersion * widening,
                new(Likelihood, Likelihood.Bounds, Theta)
            );
        }

        var model = new DeltaUncertainty(Theta, covariance, asked.Level, dispersion);
        if (sets < 2 || !(asked.Jackknife || asked.Bootstrap is null))
        {
            findings.Warn(asked.Jackknife ? [HaulWarnings.NoneToLeaveOut] : []);
            return model;
        }

        findings.Warn(
            sets < FittedModel.FewestToBootstrap ? [HaulWarnings.FewHauls(sets, areBlocks: false, unpaired: false)] : []
        );
        var description = IntervalText.Jackknife(asked.Level, sets, areBlocks: false, unpaired: false);
        return Jackknife.Report(
            new(model, [.. Units.Select(Without)], asked.Level, description),
            areBlocks: false,
            findings
        );
    }

    /// <summary>Warns of the best other bell, if it fits far better and moves the mode.</summary>
    public IEnumerable<FitWarning> Challenge(Estimate mode) =>
        (
            from curve in BellCurve.All
            where curve is OneBell { ScalesWithMesh: true } && curve != Options.Curve
            let rival = Find([.. Likelihood.Classes], Options with { Curve = curve })
            where rival is not null && Rival.Moves(mode, rival.Mode.Value(rival.Theta))
            let contest = Contest.Of(rival.Likelihoods, Likelihoods)
            where contest.IsDecisive(rival.Scatter())
            orderby contest.Lead descending
            select CurveWarnings.BetterCurve(
                curve.Name,
                contest.Lead,
                Mode.Term.Name,
                Mode.Value(Theta),
                rival.Mode.Value(rival.Theta)
            )
        ).Take(1);

    private static PopulationKind KindOf(List<ExposedClass> classes, DirectOptions options) =>
        options.IsCensus ? PopulationKind.Census
        : options.IsSample is { } isSample ? (isSample ? PopulationKind.Sample : PopulationKind.Exact)
        : classes.TrueForAll(c => Math.Abs(c.Sampled - Math.Round(c.Sampled)) < 1e-6) ? PopulationKind.Counted
        : PopulationKind.Exact;

    private static double[]? Search(DirectLikelihood likelihood)
    {
        var (classes, family, optimiser) = (
            likelihood.Classes,
            likelihood.Family,
            new Optimiser(likelihood, likelihood.Bounds)
        );
        var (theta, best) = (Array.Empty<double>(), double.NegativeInfinity);
        foreach (var bell in family.Curve.Starts(family.Fish))
        {
            var height = classes.Sum(c => c.Caught) / classes.Sum(c => c.Population * family.Height(c.Size, 1, bell));
            double[] start =
            [
                .. bell,
                Math.Log(likelihood.Kind == PopulationKind.Census ? Math.Min(height, 0.9) : height),
            ];
            if (optimiser.Maximise(start) && optimiser.Value > best)
            {
                (theta, best) = (start, optimiser.Value);
            }
        }

        var hasBell =
            theta.Length > 0 && !likelihood.Bounds[0].Touches(theta[0]) && theta[1] < likelihood.Bounds[1].Upper;
        return hasBell ? theta : null;
    }

    private FitWithout Without(SamplingUnit unit)
    {
        var rest = ExposedClass.Pool(Options.Sets.Where((_, i) => i != unit.Hauls[0]).SelectMany(set => set.Classes));
        return new(unit, rest.Count(c => c.Caught > 0) < DirectLikelihood.Size ? null : Search(Likelihood.Of(rest)));
    }
}
