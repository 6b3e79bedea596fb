using Ogive.Counts;
using Ogive.Inference;
using Ogive.Resampling;

namespace Ogive.Selectivity.Keeping;

/// <summary>
/// Carries the uncertainty of a curve, and of the trial's own population, over to the totals of fish present and kept.
/// </summary>
/// <param name="sum">The totals, given the curve's parameters and the numbers in the population's classes.</param>
/// <param name="population">The fish.</param>
/// <param name="options">The level, and the seed with which the curve was bootstrapped.</param>
internal sealed class KeptTotals(KeptTotals.Summing sum, Population population, UncertaintyOptions options)
{
    public delegate double[] Summing(ReadOnlySpan<double> theta, double[] numbers);

    /// <summary>An uncertainty of the same kind as the curve's, whose parameters are the totals.</summary>
    public Uncertainty Of(Uncertainty curve) =>
        curve switch
        {
            BootstrapUncertainty bootstrap => Bootstrapped(bootstrap),
            JackknifeUncertainty jackknife => new JackknifeUncertainty(
                Linearised(jackknife.Model),
                [.. jackknife.Fits.Select(Without)],
                options.Level,
                jackknife.Description
            ),
            _ => Linearised(curve),
        };

    /// <summary>
    /// Each replicate's curve meets the very fish to which it was fitted, which its number draws again.
    /// </summary>
    private BootstrapUncertainty Bootstrapped(BootstrapUncertainty curve)
    {
        var (sample, random, replicates) = (population.Source, new SeededRandom(options.Seed), new List<double>());
        var resampler = sample is null ? null : new HaulResampler(sample);
        var (times, counts) = (new int[sample?.Hauls.Count ?? 0], new double[sample?.Counts.Length ?? 0]);
        for (var i = 0; i < curve.Count; i++)
        {
            options.Cancellation.ThrowIfCancellationRequested();
            if (resampler is not null)
            {
                random.Restart(options.Seed, curve.Draws[i]);
                resampler.Draw(random, times, counts);
            }

            replicates.AddRange(
                sum(curve.Replicate(i), sample is null ? population.Numbers : population.In(sample, counts))
            );
        }

        return new(
            sum(curve.Theta, population.Numbers),
            [.. replicates],
            options.Level,
            curve.Units,
            curve.Description
        );
    }

    private FitWithout Without(FitWithout fit)
    {
        var numbers = population.Source?.Without(fit.Unit) is var (rest, counts)
            ? population.In(rest, counts)
            : population.Numbers;
        return fit with { Theta = fit.Theta is null ? null : sum(fit.Theta, numbers) };
    }

    /// <summary>The curve and the population are taken as independent, as they are in a covered trial.</summary>
    private DeltaUncertainty Linearised(Uncertainty curve)
    {
        var totals = sum(curve.Theta, population.Numbers);
        var shifts = population.Source is { } sample ? Shifts(sample, curve).ToList() : [];
        var covariance = new double[totals.Length * totals.Length];
        for (var a = 0; a < totals.Length; a++)
        {
            for (var b = 0; b <= a; b++)
            {
                var (row, column) = (a, b);
                covariance[(a * totals.Length) + b] = covariance[(b * totals.Length) + a] =
                    curve.Covariance(
                        theta => sum(theta, population.Numbers)[row],
                        theta => sum(theta, population.Numbers)[column]
                    ) + shifts.Sum(shift => shift[row] * shift[column]);
            }
        }

        return new(totals, covariance, options.Level, df: JointUncertainty.DfOf(curve));
    }

    /// <summary>
    /// Independent errors of the totals, whose products add up to their covariance: one for each haul if the curve's
    /// errors allow for hauls, and else one for each class.
    /// </summary>
    private IEnumerable<double[]> Shifts(Sample sample, Uncertainty curve)
    {
        if (curve.AllowsForHauls && sample.SamplingUnits is { Count: > 1 and var units })
        {
            // Indicators are ratios, in which the hauls' mean cancels: it need not be taken off.
            return sample.SamplingUnits.Select(unit =>
            {
                var counts = new double[sample.Counts.Length];
                foreach (var cells in unit.Hauls.Select(sample.CellsOf))
                {
                    sample.Counts.AsSpan(cells).CopyTo(counts.AsSpan(cells));
                }

                var totals = sum(curve.Theta, population.In(sample, counts));
                return Array.ConvertAll(totals, total => total * Math.Sqrt(units / (units - 1.0)));
            });
        }

        var dispersion = (curve as DeltaUncertainty)?.Dispersion ?? 1;
        return population
            .Variances(sample)
            .Select(
                (variance, at) =>
                {
                    var numbers = new double[population.Lengths.Length];
                    numbers[at] = Math.Sqrt(dispersion * variance);
                    return sum(curve.Theta, numbers);
                }
            );
    }
}
