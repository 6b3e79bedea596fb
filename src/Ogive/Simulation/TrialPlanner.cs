using MathNet.Numerics.Statistics;
using Ogive.Counts;
using Ogive.Fitting;
using Ogive.Inference;
using Ogive.Resampling;
using Ogive.Selectivity;

namespace Ogive.Simulation;

/// <summary>
/// How many hauls a covered or paired trial needs, when it is analysed with the default intervals.
/// </summary>
public static class TrialPlanner
{
    /// <summary>The trials that are analysed in full, to see how real intervals depart from the formula.</summary>
    internal const int Rehearsals = 40;

    /// <summary>The share of trials in which the cautious number of hauls is enough.</summary>
    internal const double Assurance = 0.9;

    /// <summary>The sd of L50 between hauls, as a share of L50, until hauls show otherwise.</summary>
    internal const double UsualVariation = 0.05;

    /// <summary>Batches of made-up hauls measure a haul's variance to about 2%, in little memory.</summary>
    private const int Batches = 40;

    private const int HaulsInBatch = 100;
    private const int MostRehearsed = 20;
    private const int MostDoublings = 3;

    /// <summary>Plans a trial from assumptions.</summary>
    /// <param name="trial">The assumed truth and the fish to measure in a haul. Its number of hauls plays no
    /// part.</param>
    /// <param name="goal">What the trial is to achieve.</param>
    /// <param name="split">How the split of a paired trial will be treated; estimated by default.</param>
    /// <param name="options">The confidence level, seed, threads, progress and cancellation.</param>
    /// <returns>The advice.</returns>
    public static TrialPlan Before(
        TrawlTrial trial,
        PlanGoal goal,
        Split? split = null,
        UncertaintyOptions? options = null
    )
    {
        ArgumentNullException.ThrowIfNull(trial);
        ArgumentNullException.ThrowIfNull(goal);
        var (findings, chosen, model) = (new Findings(), options ?? new(), trial.Split is null ? "covered" : "paired");
        var (batch, commonSplit) = (trial with { Hauls = HaulsInBatch }, split?.IsPerHaul == true ? null : split);
        var batches = Simulate(batch, Batches, chosen, (hauls, each) =>
                HaulVariance.Of(Solve(trial, hauls, commonSplit, each))
            )
            .OfType<HaulVariance>()
            .ToList();
        if (batches.Count < Assurance * Batches)
        {
            return new(model, findings.Warn(PlanWarnings.NoCurve), null);
        }

        var forecast = new Forecast(
            new(Math.Max(0, batches.Average(batch => batch.Between)), batches.Average(batch => batch.Within)),
            trial.Fish,
            chosen.Level
        );
        var hauls = Math.Min(forecast.HaulsFor(goal, trial.Fish) ?? MostRehearsed, MostRehearsed);
        for (var doubling = 0; doubling <= MostDoublings; doubling++, hauls *= 2)
        {
            var sound = Rehearse(trial with { Hauls = hauls }, split, chosen);
            if (sound.Count >= 0.75 * Rehearsals)
            {
                // The trials that gave no sound interval rank as the widest.
                var widening = Percentiles.Quantile(
                    sound.Select(each => each.Widening).ToArray(),
                    0.5 * Rehearsals / sound.Count
                );
                var scatter =
                    ArrayStatistics.StandardDeviation([.. sound.Select(each => Math.Log(each.HalfWidth))])
                    * Math.Sqrt(hauls);
                return Advise(
                    model,
                    forecast with
                    {
                        Excess = (widening - 1) * hauls,
                        Scatter = scatter,
                        Fewest = doubling > 0 ? hauls : forecast.Fewest,
                    },
                    goal,
                    trial.Fish,
                    findings
                );
            }
        }

        return new(model, findings.Warn(PlanWarnings.NoCurve), null);
    }

    /// <summary>Plans the rest of a trial from its hauls so far, taking those to come to be like them.</summary>
    /// <param name="soFar">The fit of the hauls so far, with the default treatment of subsampling.</param>
    /// <param name="goal">What the trial is to achieve.</param>
    /// <param name="level">The confidence level, which must be that of the fit.</param>
    /// <param name="fish">The fish to measure in each haul to come; as many as so far by default.</param>
    /// <param name="l50Sd">The sd of L50 between hauls to lean on until there are five; 5% of L50 by default.</param>
    /// <returns>The advice.</returns>
    public static TrialPlan During(
        SelectionFit soFar,
        PlanGoal goal,
        double level = 0.95,
        int? fish = null,
        double? l50Sd = null
    )
    {
        ArgumentNullException.ThrowIfNull(soFar);
        ArgumentNullException.ThrowIfNull(goal);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(fish ?? 1, nameof(fish));
        if (soFar.Fitted?.Subsampling == Subsampling.Raise)
        {
            throw new ArgumentException(
                "A plan needs a fit of the measured counts, not of raised ones.",
                nameof(soFar)
            );
        }

        var findings = new Findings().Warn(soFar.Warnings.Where(warning => warning.Status != FitStatus.Ok));
        if (Forecast.Of(soFar, level) is not { } seen || soFar.L50 is not { Value: { } l50 } now)
        {
            return new(soFar.Model, findings.Warn(PlanWarnings.NoFitYet), null);
        }

        // The assumed variation stands in for the hauls that are lacking to make five.
        const int Enough = FittedModel.FewestToBootstrap;
        var (units, assumed) = (soFar.Sample.Units, l50Sd ?? (UsualVariation * Math.Abs(l50)));
        var trust = Math.Min(1, (units - 1.0) / (Enough - 1));
        var halfWidth = soFar.Fitted?.Uncertainty.AllowsForHauls == true ? (now.Upper - now.Lower) / 2 : null;
        var fallsShort = units < Enough && goal.Power is null && !(halfWidth <= goal.Size);
        var forecast = seen with
        {
            Variance = seen.Variance with
            {
                Between = (trust * Math.Max(0, seen.Variance.Between)) + ((1 - trust) * assumed * assumed),
            },
            KnownDf = Math.Max(units, Enough) - 1,
            Fewest = Math.Max(
                (int)Math.Ceiling(Forecast.FewestUnits * seen.HaulsInUnit),
                fallsShort ? seen.Done + 1 : 0
            ),
        };
        if (
            soFar.Fitted?.Uncertainty is BootstrapUncertainty
            && (now.Upper - now.Lower) / 2 / forecast.HalfWidth(seen.Done, seen.Fish) is { } widening and > 0
        )
        {
            forecast = forecast with { Excess = (widening - 1) * seen.Done };
        }

        findings.Add(FitTerms.Hauls, seen.Done);
        findings.Add(FitTerms.L50, l50);
        findings.Add(PlanTerms.PrecisionNow, (units < Enough ? halfWidth : (now.Upper - now.Lower) / 2) ?? double.NaN);
        findings.Warn(units < Enough ? [PlanWarnings.FewHauls(units, assumed)] : []);
        return Advise(soFar.Model, forecast, goal, fish ?? seen.Fish, findings);
    }

    private static TrialPlan Advise(string model, Forecast forecast, PlanGoal goal, double fish, Findings findings)
    {
        findings.Add(PlanTerms.Fish, Math.Round(fish));
        findings.Add(PlanTerms.BetweenSd, Math.Sqrt(forecast.Variance.Between));
        findings.Add(PlanTerms.WithinSd, Math.Sqrt(forecast.Variance.Within));
        if (forecast.HaulsFor(goal, fish) is not { } hauls)
        {
            return new(model, findings.Warn(PlanWarnings.OutOfReach(Forecast.MostHauls)), forecast);
        }

        findings.Add(PlanTerms.Needed, new Estimate(hauls));
        if (forecast.Done > 0)
        {
            findings.Add(PlanTerms.More, new Estimate(hauls - forecast.Done));
        }

        // Power already allows for the luck of the hauls, so it needs no cautious figure.
        findings.Add(
            goal.Power is null ? PlanTerms.Cautious : PlanTerms.Power,
            new Estimate(
                goal.Power is null ? forecast.HaulsFor(goal, fish, Assurance) : forecast.Power(hauls, fish, goal.Size)
            )
        );
        findings.Add(PlanTerms.Precision, new Estimate(forecast.HalfWidth(hauls, fish)));
        return new(model, findings, forecast);
    }

    /// <summary>Analyses simulated trials as a user would, and returns those that gave a sound interval.</summary>
    private static List<Rehearsal> Rehearse(TrawlTrial trial, Split? split, UncertaintyOptions options)
    {
        var rehearsing = options with
        {
            Seed = options.Seed ^ trial.Hauls,
            Bootstrap = Rehearsal.ReplicatesFor(trial.Hauls, options.Level),
        };
        var rehearsals = Simulate(trial, Rehearsals, rehearsing, (hauls, each) =>
            Rehearsal.Of(Fit(hauls, each), options.Level)
        );
        return [.. rehearsals.OfType<Rehearsal>()];

        SelectionFit Fit(List<Haul> hauls, SelectionOptions each) =>
            trial.Split is null ? TowedGear.Covered(hauls, each) : TowedGear.Paired(hauls, split, each);
    }

    /// <summary>The optimum alone. A batch needs neither intervals nor tests of its fit, which cost far more.</summary>
    private static Solution? Solve(TrawlTrial trial, List<Haul> hauls, Split? split, SelectionOptions options)
    {
        var sample = new Sample(hauls, 2, mayBeUnpaired: trial.Split is not null);
        Design CreateDesign() =>
            trial.Split is null
                ? new CoveredDesign(new(options.Curve, sample.Axis, mayFall: true))
                : new PairedDesign(new(options.Curve, sample.Axis), split ?? Split.Estimated, sample, null);
        return FittedModel.Solve(sample, CreateDesign, options.Subsampling, options.Uncertainty, new());
    }

    private static T[] Simulate<T>(
        TrawlTrial trial,
        int count,
        UncertaintyOptions options,
        Func<List<Haul>, SelectionOptions, T> measure
    )
    {
        var measures = new T[count];
        Replicates.Run(count, options, () => (run, random) =>
            {
                var each = new SelectionOptions
                {
                    Uncertainty = new()
                    {
                        Level = options.Level,
                        Bootstrap = options.Bootstrap,
                        Seed = random.Next(),
                        Threads = 1,
                        Cancellation = options.Cancellation,
                    },
                };
                var hauls = trial.Draw(random);
                try
                {
                    measures[run] = measure(hauls, each);
                }
                catch (OperationCanceledException)
                {
                    // The run reports it once, when every thread has stopped.
                }
            });
        return measures;
    }
}
