using Ogive.Counts;

namespace Ogive.Efficiency;

/// <summary>The stock of one size class. Sizes that are left out of the totals have no estimates.</summary>
internal sealed record SizeStock(
    double Length,
    double Caught,
    double Uncorrected,
    double Efficiency,
    Estimate Number,
    double? Biomass
);

/// <summary>The stock, had the efficiency at every size been some factor times its estimate.</summary>
/// <param name="Factor">That factor.</param>
/// <param name="Efficiency">The mean efficiency then.</param>
/// <param name="Abundance">The number of animals.</param>
/// <param name="Biomass">Their weight.</param>
/// <param name="Quota">The quota at the given rate.</param>
/// <param name="RealisedRate">The share of that stock which the estimated quota would take.</param>
internal sealed record Scenario(
    double Factor,
    double Efficiency,
    double Abundance,
    double Biomass,
    double Quota,
    double RealisedRate
);

/// <summary>The size of a stock. Its estimates include <c>abundance</c> and <c>efficiency_variance_share</c>.</summary>
public sealed class AbundanceFit : Fit
{
    private const double GramsInTonne = 1e6;

    /// <summary>An interval whose ends are further apart than this factor sets no quota.</summary>
    private const double WidestUseful = 10;

    /// <summary>One tow that makes more than this share of a survey's total also makes its variance.</summary>
    private const double LargestTowShare = 0.5;

    /// <summary>
    /// The shares of a stock, calibrated beyond the ratio's lengths, that earn a warning and make it weak.
    /// </summary>
    private const double NotableBeyond = 0.01;
    private const double MostBeyond = 0.1;

    private readonly AbundanceOptions options;
    private readonly double[] efficiencies;
    private readonly Dictionary<string, LogSpread> spreads = [];

    /// <summary>1 for each size that enters the totals, and 0 for the others.</summary>
    private readonly double[] counted;

    internal AbundanceFit(Survey survey, GearEfficiency efficiency, AbundanceOptions options)
        : base("swept-area", new(), isJudged: false)
    {
        (Survey, Efficiency, this.options) = (survey, efficiency, options);
        efficiencies = Array.ConvertAll(survey.Lengths, efficiency.At);
        counted = Array.ConvertAll(efficiencies, each =>
            !efficiency.DependsOnSize || each >= options.MinEfficiency ? 1.0 : 0
        );
        Findings.Add(AbundanceTerms.Strata, survey.Strata.Count);
        Findings.Add(WarpTerms.Tows, survey.Strata.Sum(stratum => stratum.Tows.Count));
        Findings.Add(AbundanceTerms.Caught, survey.Caught.Sum());
        if (!Findings.Warn(Inspect()).Failed)
        {
            Report();
        }

        Findings.Freeze();
    }

    /// <summary>The number of animals on the ground; <see langword="null"/> when the data support none.</summary>
    public Estimate? Abundance => Estimates.GetValueOrDefault("abundance");

    /// <summary>Their weight in tonnes; <see langword="null"/> too when no weights were given.</summary>
    public Estimate? Biomass => Estimates.GetValueOrDefault("biomass");

    internal Survey Survey { get; }

    internal GearEfficiency Efficiency { get; }

    internal GearCalibration? Calibration => options.Calibration;

    /// <summary>The stock, with its error between tows alone.</summary>
    internal StratifiedTotal Number => Survey.Total(Corrected(counted));

    /// <summary>The same, had the old gear's tows been taken as they are.</summary>
    internal StratifiedTotal UncalibratedNumber => field ??= new Survey(Survey.Strata).Total(Corrected(counted));

    /// <summary>The part of the stock of each size that comes from the old gear's tows.</summary>
    internal double[] OldNumbers => OldPart(counted);

    /// <summary>The independent parts of the error that the calibration gives to the log of the stock.</summary>
    internal double[] CalibrationParts =>
        Number.Total is var total and > 0 && Calibration is not null
            ? Array.ConvertAll(Calibration.PartsOf(Survey.Lengths, OldNumbers), part => part / total)
            : [];

    /// <summary>The smallest size in the totals, when smaller ones were left out.</summary>
    internal double? CountedFrom => Array.IndexOf(counted, 1) is var first and > 0 ? Survey.Lengths[first] : null;

    internal IEnumerable<SizeStock> Sizes =>
        Survey.Lengths.Select(
            (length, i) =>
            {
                var own = Survey.BySize[i];
                var number =
                    counted[i] > 0
                        ? own.Estimate(
                                options.Level,
                                Efficiency
                                    .SpreadOf([length], [1], options.Level)
                                    .With(
                                        Calibration?.SpreadOf([length], [Survey.OldBySize[i]], own.Total, options.Level)
                                            ?? default
                                    )
                            )
                            .Times(1 / efficiencies[i])
                        : new(null);
                return new SizeStock(
                    length,
                    Survey.Caught[i],
                    own.Total,
                    efficiencies[i],
                    number,
                    number.Value * options.Weight?.Invoke(length) / GramsInTonne
                );
            }
        );

    /// <summary>The number in each stratum, with its error between tows.</summary>
    internal IEnumerable<(Stratum Stratum, StratifiedTotal Number)> Strata
    {
        get
        {
            var raising = Corrected(counted);
            return Survey.Strata.Select(stratum => (stratum, Survey.Total(raising, [stratum])));
        }
    }

    /// <summary>
    /// What the efficiency's uncertainty does to one of the totals. Those that rest on large animals are the surer.
    /// </summary>
    internal LogSpread SpreadOf(Term total) => spreads[total.Name];

    internal Scenario If(double factor) =>
        new(
            factor,
            Findings.ValueOf(AbundanceTerms.MeanEfficiency) * factor,
            Findings.ValueOf(AbundanceTerms.Abundance) / factor,
            Findings.ValueOf(AbundanceTerms.Biomass) / factor,
            Findings.ValueOf(AbundanceTerms.Quota(options.Weight is not null)) / factor,
            options.Exploitation * factor ?? double.NaN
        );

    private double[] Corrected(double[] weights) =>
        [.. weights.Select((weight, i) => weight > 0 ? weight / efficiencies[i] : 0)];

    private double[] OldPart(double[] weights) => [.. Corrected(weights).Zip(Survey.OldBySize, (a, b) => a * b)];

    private LogSpread CalibrationSpread(double[] weights, double total) =>
        Calibration?.SpreadOf(Survey.Lengths, OldPart(weights), total, options.Level) ?? default;

    private IEnumerable<FitWarning> Inspect()
    {
        int[] low = [.. Enumerable.Range(0, counted.Length).Where(i => counted[i] == 0)];
        string[] lone = [.. Survey.Strata.Where(stratum => stratum.Tows.Count == 1).Select(stratum => stratum.Name)];
        if (low.Length == counted.Length)
        {
            return [low.Length == 0 ? AbundanceWarnings.NoCatch : AbundanceWarnings.AllTooLow(options.MinEfficiency)];
        }

        double[] numbers = [.. Corrected(counted).Select((raising, i) => raising * Survey.BySize[i].Total)];
        var beyond = Efficiency.Measured is var (smallest, largest) ? ShareOutside(numbers, smallest, largest) : 0;
        FitWarning?[] doubts =
        [
            low.Length > 0
                ? AbundanceWarnings.TooLow(
                    Survey.Lengths[low[^1]],
                    options.MinEfficiency,
                    low.Sum(i => Survey.Caught[i]) / Survey.Caught.Sum()
                )
                : null,
            lone.Length == 0 ? null
            : double.IsNaN(Survey.Total(counted).Variance) ? AbundanceWarnings.NoVariance
            : AbundanceWarnings.Borrowed(lone),
            beyond > 0.05 && Efficiency.Measured is var (from, to)
                ? AbundanceWarnings.BeyondCurve(beyond, from, to, beyond > 0.5 ? FitStatus.Weak : FitStatus.Ok)
                : null,
        ];
        return [.. doubts.OfType<FitWarning>(), .. Efficiency.Doubts];
    }

    /// <summary>The share of the stock that some numbers by size hold outside a range.</summary>
    private double ShareOutside(double[] numbers, double smallest, double largest) =>
        numbers.Where((_, i) => Survey.Lengths[i] < smallest || Survey.Lengths[i] > largest).Sum() / Number.Total;

    private void Report()
    {
        var (number, share) = Add(AbundanceTerms.Abundance, counted);
        var (weights, inTonnes) = (counted, options.Weight is not null);
        if (options.Weight is { } weight)
        {
            weights = [.. Survey.Lengths.Select((length, i) => counted[i] * weight(length) / GramsInTonne)];
            var (biomass, biomassShare) = Add(AbundanceTerms.Biomass, weights);
            Findings.Add(AbundanceTerms.BiomassVarianceShare, biomassShare);
            Findings.Add(AbundanceTerms.MeanWeight, GramsInTonne * biomass.Value / number.Value ?? double.NaN);
        }

        double[] landable = [.. weights.Select((each, i) => Survey.Lengths[i] < options.MinSize ? 0 : each)];
        if (options.MinSize is not null)
        {
            Add(AbundanceTerms.Exploitable(inTonnes), landable);
        }

        if (options.Exploitation is { } rate)
        {
            Add(AbundanceTerms.Quota(inTonnes), Array.ConvertAll(landable, each => each * rate));
        }

        var uncorrected = Survey.Total(counted);
        var uncorrectedSpread = Calibration?.SpreadOf(
            Survey.Lengths,
            [.. counted.Zip(Survey.OldBySize, (a, b) => a * b)],
            uncorrected.Total,
            options.Level
        );
        Findings.Add(AbundanceTerms.Uncorrected, uncorrected.Estimate(options.Level, uncorrectedSpread ?? default));
        var spread = SpreadOf(AbundanceTerms.Abundance);
        var mean = uncorrected.Total / number.Value;
        Findings.Add(
            AbundanceTerms.MeanEfficiency,
            spread.Error > 0
                ? new(mean, mean * spread.Error, mean * Math.Exp(-spread.Above), mean * Math.Exp(spread.Below))
                : new Estimate(mean)
        );
        Findings.Add(AbundanceTerms.VarianceShare, new Estimate(share));
        Findings.Warn(Judge(number, spread).OfType<FitWarning>());
        if (Calibration is not null)
        {
            ReportCalibration(Calibration, spread);
        }
    }

    private void ReportCalibration(GearCalibration calibration, LogSpread efficiency)
    {
        var (number, old) = (Number, OldNumbers);
        Findings.Add(CalibrationTerms.OldTows, Survey.OldTows);
        if (old.Sum() == 0)
        {
            return;
        }

        var spread = CalibrationSpread(counted, number.Total);
        var asCaught = old.Select((amount, i) => amount / calibration.At(Survey.Lengths[i])).Sum();
        Findings.Add(CalibrationTerms.Uncalibrated, UncalibratedNumber.Estimate(options.Level, efficiency));
        Findings.Add(CalibrationTerms.Factor, new Estimate(old.Sum() / asCaught));
        Findings.Add(CalibrationTerms.VarianceShare, new Estimate(number.ShareOf(spread, efficiency)));
        Findings.Warn(calibration.Doubts).Warn(spread.Error > 0 ? [] : [CalibrationWarnings.TakenAsExact]);
        if (
            calibration.Measured is var (smallest, largest)
            && ShareOutside(old, smallest, largest) is var share and > NotableBeyond
        )
        {
            Findings.Warn(
                CalibrationWarnings.Beyond(share, smallest, largest, share > MostBeyond ? FitStatus.Weak : FitStatus.Ok)
            );
        }
    }

    private FitWarning?[] Judge(Estimate number, LogSpread spread)
    {
        var raising = Corrected(counted);
        var tows = Survey.Strata.SelectMany(stratum =>
            stratum.Tows.Select(tow => new Stratum(stratum.Name, stratum.Area / stratum.Tows.Count, [tow]))
        );
        var (name, part) = tows.Select(tow => (tow.Name, Part: Survey.Total(raising, [tow]).Total / number.Value ?? 0))
            .MaxBy(tow => tow.Part);
        return
        [
            DoubtOfMinSize(),
            DoubtOfWeights(),
            spread.Error > 0 ? null : AbundanceWarnings.TakenAsExact,
            number.Upper / number.Lower is { } factor and > WidestUseful ? AbundanceWarnings.TooWide(factor) : null,
            part > LargestTowShare && Findings.ValueOf(WarpTerms.Tows) > 4
                ? AbundanceWarnings.OneTowDominates(name, part)
                : null,
        ];
    }

    /// <summary>Reports the total in which each animal counts for its size's weight.</summary>
    private (Estimate Estimate, double EfficiencyShare) Add(Term term, double[] weights)
    {
        var total = Survey.Total(Corrected(weights));
        var spread = spreads[term.Name] = Efficiency.SpreadOf(
            Survey.Lengths,
            [.. weights.Select((weight, i) => weight * Survey.BySize[i].Total)],
            options.Level
        );
        var calibration = CalibrationSpread(weights, total.Total);
        var estimate = total.Estimate(options.Level, spread.With(calibration));
        Findings.Add(term, estimate);
        return (estimate, total.ShareOf(spread, calibration));
    }

    /// <summary>
    /// A minimum size that every animal passes may be right; one far below them all, or above, is in another unit.
    /// </summary>
    private FitWarning? DoubtOfMinSize()
    {
        var (smallest, largest) = (Survey.Lengths[0], Survey.Lengths[^1]);
        var status = options.MinSize < smallest / 2 || options.MinSize > largest ? FitStatus.Weak : FitStatus.Ok;
        return options.MinSize is { } size && (size < smallest || size > largest)
            ? AbundanceWarnings.MinSizeOutside(size, smallest, largest, status)
            : null;
    }

    private FitWarning? DoubtOfWeights()
    {
        var length = Survey.MiddleLength;
        return
            options.Weight?.Invoke(length) / 1000 is { } kilograms
            && BodyWeight.IsOdd(kilograms, length * options.MetresPerUnit)
            ? AbundanceWarnings.OddWeight(length, kilograms)
            : null;
    }
}
