using Ogive.Depletion;
using Ogive.Numerics;
using Ogive.Resampling;

namespace Ogive.Fleet;

/// <summary>One q for all the cells that were kept: its estimates, their intervals, and what to beware of.</summary>
internal sealed class PooledFit
{
    /// <summary>A correction for partly fished cells beyond this share of the estimate is pointed out.</summary>
    private const double NotableCorrection = 0.03;

    private readonly IReadOnlyList<CellDecline> declines;
    private readonly FleetOptions options;

    public PooledFit(IReadOnlyList<CellDecline> declines, SampledSeason season, Findings findings)
    {
        (this.declines, options) = (declines, season.Options);
        var (bootstrap, regions) = (new TripBootstrap(declines, season), CellRegions.Of(declines, season));
        var (plain, corrected) = (new Pool(declines, isCorrected: false), new Pool(declines, isCorrected: true));
        var regional = regions.ConvertAll(region => new Pool(region.Cells, options.CorrectArea));
        var main = options.CorrectArea ? corrected : plain;

        var count = bootstrap.Units < 2 ? 0 : options.Uncertainty.Bootstrap ?? UncertaintyOptions.DefaultReplicates;
        Pool[] pools = [plain, corrected, .. regional];
        var replicates = pools
            .Zip(bootstrap.Run(Array.ConvertAll(pools, Divisors), count, options.Uncertainty))
            .ToDictionary();

        // The test needs the replicates in step with each other, and summarising them sorts them.
        var regionsAgree =
            count > 0
                ? CellRegions.PValue(
                    [.. regional.Select(pool => pool.Slope.Q)],
                    [.. regional.Select(pool => replicates[pool])],
                    bootstrap.Units
                )
                : double.NaN;
        var tail = Percentiles.ExpandedTail(options.Uncertainty.Level, bootstrap.Units);
        var qOf = pools.ToDictionary(
            pool => pool,
            pool => count > 0 ? Percentiles.Summarise(pool.Slope.Q, replicates[pool], tail) : FromLikelihood(pool)
        );
        Estimate EfficiencyOf(Pool pool) => qOf[pool].Times(options.Factor);

        Bootstrap = count > 0 ? bootstrap : null;
        Regions = [.. regions.Zip(regional, (region, pool) => region with { Efficiency = EfficiencyOf(pool) })];
        var efficiency = EfficiencyOf(main);
        findings.Add(DepletionTerms.Efficiency, efficiency);
        findings.Add(FleetTerms.Corrected, EfficiencyOf(corrected));
        if (options.CorrectArea)
        {
            findings.Add(FleetTerms.Uncorrected, EfficiencyOf(plain));
        }

        findings.Add(FleetTerms.Overall, WithAssumedErrors(efficiency));
        findings.Add(FleetTerms.Q, qOf[main]);
        findings.Add(FleetTerms.TowsUsed, bootstrap.Tows);
        findings.Add(FleetTerms.Trips, bootstrap.Trips > 0 ? bootstrap.Trips : double.NaN);
        findings.Add(FitTerms.Replicates, count);
        findings.Add(FleetTerms.FishedShare, declines.Average(decline => decline.FishedShare));
        findings.Add(FleetTerms.LikelihoodError, FromLikelihood(main).StandardError * options.Factor ?? double.NaN);
        findings.Add(FleetTerms.RegionsAgree, regionsAgree);
        findings.Warn(Judge(efficiency, corrected.Slope.Q * options.Factor, regionsAgree).OfType<FitWarning>());
    }

    public IReadOnlyList<CellRegion> Regions { get; }

    public TripBootstrap? Bootstrap { get; }

    private IEnumerable<FitWarning?> Judge(Estimate efficiency, double corrected, double regionsAgree) =>
        [
            efficiency.Value is { } value and > 1 ? FleetWarnings.AboveOne(value) : null,
            efficiency.Lower > 0 ? null : FleetWarnings.UnclearDecline,
            Bootstrap is null ? FleetWarnings.ModelBased
            : Bootstrap.AreTrips ? null
            : FleetWarnings.FewTrips(Bootstrap.Trips),
            corrected < (1 - NotableCorrection) * efficiency.Value ? FleetWarnings.PartlyFished(corrected) : null,
            regionsAgree < 0.05 ? FleetWarnings.RegionsDiffer : null,
        ];

    /// <summary>
    /// Bottom time and tow speed each divide the efficiency, so their errors add to its own on the log scale.
    /// </summary>
    private Estimate WithAssumedErrors(Estimate efficiency)
    {
        var (value, cv) = (efficiency.Value ?? double.NaN, double.Hypot(options.BottomTimeCv, options.TowSpeedCv));
        var reach = Tails.Z(options.Uncertainty.Level) * cv;
        double? Widen(double? limit, int side) =>
            limit is { } known and > 0 ? value * Math.Exp(side * double.Hypot(Math.Log(known / value), reach)) : limit;
        return new(
            value,
            double.Hypot(efficiency.StandardError ?? double.NaN, value * cv),
            Widen(efficiency.Lower, -1),
            Widen(efficiency.Upper, 1)
        );
    }

    private double[] Divisors(Pool pool)
    {
        var members = pool.Cells.ToHashSet();
        return
        [
            .. declines.Select(decline =>
                !members.Contains(decline) ? double.NaN
                : pool.IsCorrected ? decline.FishedShare
                : 1
            ),
        ];
    }

    /// <summary>The regression's own interval, which counts a tow afresh in every cell that holds it.</summary>
    private Estimate FromLikelihood(Pool pool)
    {
        var (cells, slope) = (pool.Cells, pool.Slope);
        var df = cells.Sum(cell => cell.Efforts.Length - 1) - 1;
        var error = Math.Sqrt(
            Math.Max(0, cells.Sum(cell => cell.Line.Syy) - (slope.Q * slope.Q * slope.Sxx)) / df / slope.Sxx
        );
        var reach = Tails.T(options.Uncertainty.Level, df) * error;
        return new(slope.Q, error, slope.Q - reach, slope.Q + reach);
    }

    /// <summary>Cells that share one slope, with or without the correction for partly fished cells.</summary>
    private sealed class Pool(IReadOnlyList<CellDecline> cells, bool isCorrected)
    {
        public IReadOnlyList<CellDecline> Cells { get; } = cells;

        public bool IsCorrected { get; } = isCorrected;

        public PooledSlope Slope { get; } = CellDecline.Pool(cells, isCorrected);
    }
}
