using Ogive.Numerics;
using Ogive.Resampling;

namespace Ogive.Depletion;

/// <summary>One q for all the cells that were kept: its estimates, their intervals, and what to beware of.</summary>
internal sealed class PooledFit
{
    /// <summary>A correction for partly fished cells beyond this share of the estimate is pointed out.</summary>
    private const double NotableCorrection = 0.03;

    private readonly IReadOnlyList<Decline> declines;
    private readonly FleetOptions options;

    public PooledFit(IReadOnlyList<Decline> declines, Opening opening, Findings findings)
    {
        (this.declines, options) = (declines, opening.Options);
        var (bootstrap, regions) = (new TripBootstrap(declines, opening), Depletion.Regions.Of(declines, opening));
        List<(IReadOnlyList<Decline> Cells, bool Corrected)> pools =
        [
            (declines, false),
            (declines, true),
            .. regions.Select(region => (region.Cells, options.CorrectArea)),
        ];
        var count = bootstrap.Units < 2 ? 0 : options.Uncertainty.Bootstrap ?? UncertaintyOptions.DefaultReplicates;
        var replicates = bootstrap.Run(
            pools.ConvertAll(pool => Divisors(pool.Cells, pool.Corrected)),
            count,
            options.Uncertainty
        );
        var values = pools.ConvertAll(pool => Decline.Pool(pool.Cells, pool.Corrected).Q).ToArray();
        var regionsAgree =
            count > 0 ? Depletion.Regions.PValue(values[2..], replicates[2..], bootstrap.Units) : double.NaN;
        var tail = Percentiles.ExpandedTail(options.Uncertainty.Level, bootstrap.Units);
        var slopes = pools
            .Select(
                (pool, i) =>
                    count > 0
                        ? Percentiles.Summarise(values[i], replicates[i], tail)
                        : FromLikelihood(pool.Cells, pool.Corrected)
            )
            .ToList();
        Bootstrap = count > 0 ? bootstrap : null;
        Regions = [.. regions.Select((region, i) => region with { Efficiency = ToEfficiency(slopes[i + 2]) })];

        var q = slopes[options.CorrectArea ? 1 : 0];
        findings.Add(DepletionTerms.Efficiency, ToEfficiency(q));
        findings.Add(FleetTerms.Corrected, ToEfficiency(slopes[1]));
        if (options.CorrectArea)
        {
            findings.Add(FleetTerms.Uncorrected, ToEfficiency(slopes[0]));
        }

        findings.Add(FleetTerms.Q, q);
        findings.Add(FleetTerms.TowsUsed, bootstrap.Tows);
        findings.Add(FleetTerms.Trips, bootstrap.Trips > 0 ? bootstrap.Trips : double.NaN);
        findings.Add(FitTerms.Replicates, count);
        findings.Add(FleetTerms.FishedShare, declines.Average(decline => decline.FishedShare));
        findings.Add(
            FleetTerms.LikelihoodError,
            FromLikelihood(declines, options.CorrectArea).StandardError * options.Factor ?? double.NaN
        );
        findings.Add(FleetTerms.RegionsAgree, regionsAgree);
        findings.Warn(Judge(ToEfficiency(q), values[1] * options.Factor, regionsAgree).OfType<FitWarning>());
    }

    public IReadOnlyList<Region> Regions { get; }

    public TripBootstrap? Bootstrap { get; }

    private IEnumerable<FitWarning?> Judge(Estimate efficiency, double corrected, double regionsAgree) =>
        [
            efficiency.Value is { } value and > 1 ? DepletionWarnings.AboveOne(value, isFleet: true) : null,
            efficiency.Lower > 0 ? null : FleetWarnings.UnclearDecline,
            Bootstrap is null ? FleetWarnings.ModelBased
            : Bootstrap.AreTrips ? null
            : FleetWarnings.FewTrips(Bootstrap.Trips),
            corrected < (1 - NotableCorrection) * efficiency.Value ? FleetWarnings.PartlyFished(corrected) : null,
            regionsAgree < 0.05 ? FleetWarnings.RegionsDiffer : null,
        ];

    private double[] Divisors(IReadOnlyList<Decline> cells, bool corrected)
    {
        var members = cells.ToHashSet();
        return
        [
            .. declines.Select(decline =>
                !members.Contains(decline) ? double.NaN
                : corrected ? decline.FishedShare
                : 1
            ),
        ];
    }

    private Estimate ToEfficiency(Estimate q) => q.Times(options.Factor);

    /// <summary>The regression's own interval, which counts a tow afresh in every cell that holds it.</summary>
    private Estimate FromLikelihood(IReadOnlyList<Decline> cells, bool corrected)
    {
        var slope = Decline.Pool(cells, corrected);
        var df = cells.Sum(cell => cell.Efforts.Length - 1) - 1;
        var error = Math.Sqrt(
            Math.Max(0, cells.Sum(cell => cell.Line.Syy) - (slope.Q * slope.Q * slope.Sxx)) / df / slope.Sxx
        );
        var reach = Tails.T(options.Uncertainty.Level, df) * error;
        return new(slope.Q, error, slope.Q - reach, slope.Q + reach);
    }
}
