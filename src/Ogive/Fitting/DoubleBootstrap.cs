using Ogive.Inference;
using Ogive.Resampling;

namespace Ogive.Fitting;

/// <summary>Refits a model to resampled hauls and fish, and judges each replicate.</summary>
internal static class DoubleBootstrap
{
    /// <summary>
    /// Failures are not a random part of the replicates; from this share on they can move a 95% limit.
    /// </summary>
    private const double NotableFailures = 0.01;

    /// <summary>
    /// Runs the bootstrap and reports how its replicates ended. Null when too few are usable to give an interval.
    /// </summary>
    public static BootstrapUncertainty? Run(FirstFit first, int count, UncertaintyOptions options, Findings findings)
    {
        var (design, sample, size) = (first.Design, first.Sample, first.Theta.Length);
        var resampler = new HaulResampler(sample);
        var thetas = new double[count * size];
        var usable = new bool[count];
        Replicates.Run(count, options, () =>
        {
            var (refitter, times, counts) = (
                first.CreateRefitter(Refitting.Quick),
                new int[sample.Hauls.Count],
                new double[sample.Counts.Length]
            );
            return (replicate, random) =>
            {
                resampler.Draw(random, times, counts);
                var theta = thetas.AsSpan(replicate * size, size);
                usable[replicate] = refitter.Fit(counts, theta);
                design.Forget(times, theta);
            };
        });

        var (kept, unresolved, draws) = (0, 0, new List<int>(count));
        for (var replicate = 0; replicate < count; replicate++)
        {
            if (usable[replicate])
            {
                // A replicate whose curve is a step stays in: leaving it out would cut the short selection ranges off
                // the interval.
                unresolved += design.IsResolved(thetas.AsSpan(replicate * size, size)) ? 0 : 1;
                Array.Copy(thetas, replicate * size, thetas, kept++ * size, size);
                draws.Add(replicate);
            }
        }

        Report(count, count - kept, findings);
        if (unresolved > Percentiles.MostUndefined * count && first.WatchesResolution)
        {
            findings.Warn(HaulWarnings.UnresolvedReplicates(unresolved, count));
        }

        var description = IntervalText.Bootstrap(
            options.Level,
            count,
            options.Seed,
            sample.Hauls.Count,
            sample.Blocks,
            sample.IsUnpaired
        );
        return kept >= count / 2
            ? new(first.Theta, thetas[..(kept * size)], options.Level, sample.Units, description) { Draws = draws }
            : null;
    }

    /// <summary>
    /// Bootstraps two fits whose samples share hauls or blocks, drawing each of those for both at once. The parameters
    /// are those of one fit, then the other's. Null when too few replicates are usable.
    /// </summary>
    public static BootstrapUncertainty? Together(
        FirstFit[] fits,
        int count,
        UncertaintyOptions options,
        Findings findings
    )
    {
        var resampler = new SharedResampler([.. fits.Select(fit => fit.Sample)]);
        var replicates = new double[]?[count];
        Replicates.Run(count, options, () =>
        {
            var refitters = Array.ConvertAll(fits, fit => fit.CreateRefitter(Refitting.Quick));
            return (replicate, random) =>
            {
                var (thetas, isUsable) = (new List<double>(), true);
                foreach (var (i, (times, counts)) in resampler.Draw(random).Index())
                {
                    var theta = new double[fits[i].Theta.Length];
                    isUsable &= refitters[i].Fit(counts, theta);
                    fits[i].Design.Forget(times, theta);
                    thetas.AddRange(theta);
                }

                replicates[replicate] = isUsable ? [.. thetas] : null;
            };
        });

        var kept = replicates.OfType<double[]>().ToList();
        Report(count, count - kept.Count, findings);
        return kept.Count >= count / 2
            ? new(
                [.. fits.SelectMany(fit => fit.Theta)],
                [.. kept.SelectMany(theta => theta)],
                options.Level,
                fits.Min(fit => fit.Sample.Units),
                IntervalText.PairedReplicates(options.Level)
            )
            : null;
    }

    /// <summary>Counts the failed replicates, and warns when they could matter.</summary>
    private static void Report(int count, int failed, Findings findings)
    {
        findings.Add(FitTerms.Replicates, count);
        findings.Add(FitTerms.FailedReplicates, failed);
        if (failed > NotableFailures * count)
        {
            findings.Warn(
                HaulWarnings.FailedReplicates(
                    failed,
                    count,
                    failed > Percentiles.MostUndefined * count ? FitStatus.Weak : FitStatus.Ok
                )
            );
        }
    }
}
