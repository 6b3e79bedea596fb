namespace Ogive.Efficiency;

/// <summary>One survey of a series.</summary>
internal sealed record SurveyYear(string Name, AbundanceFit Fit)
{
    public bool HasOldGear => Fit.Survey.OldTows > 0;
}

/// <summary>
/// Surveys that were calibrated by one ratio. Their tows err apart, and average out over the years. The ratio's error
/// is the same in all, and does not.
/// </summary>
internal sealed class CalibratedSeries : Fit
{
    private readonly double[][] parts;

    public CalibratedSeries(IReadOnlyList<SurveyYear> years, double level)
        : base("calibrated-series", new(), isJudged: false)
    {
        Years = years;
        parts = [.. years.Select(year => year.Fit.CalibrationParts)];
        var (before, after) = (
            years.Where(year => year.HasOldGear).ToList(),
            years.Where(year => !year.HasOldGear).ToList()
        );
        Findings.Add(CalibrationTerms.Surveys, years.Count);
        Findings.Add(CalibrationTerms.OldSurveys, before.Count);
        if (before.Count > 0 && after.Count > 0)
        {
            var now = Mean(after, level, isCalibrated: true);
            Findings.Add(CalibrationTerms.Change, Quotient(now, Mean(before, level, isCalibrated: true)));
            Findings.Add(CalibrationTerms.UncalibratedChange, Quotient(now, Mean(before, level, isCalibrated: false)));
        }

        if (
            years.Where(year => year.Fit.Status == FitStatus.Weak).Select(year => year.Name).ToArray() is
            { Length: > 0 } weak
        )
        {
            Findings.Warn(CalibrationWarnings.WeakSurveys(weak));
        }

        Findings.Freeze();
    }

    public IReadOnlyList<SurveyYear> Years { get; }

    /// <summary>The covariance that the ratio gives to the logs of two surveys' stocks.</summary>
    public double Covariance(int first, int second) => parts[first].Zip(parts[second], (a, b) => a * b).Sum();

    /// <summary>The efficiency's error is left out, as it moves all the years alike.</summary>
    private static Estimate Mean(List<SurveyYear> years, double level, bool isCalibrated)
    {
        var sum = new StratifiedTotal();
        years.ForEach(year => sum.Add(isCalibrated ? year.Fit.Number : year.Fit.UncalibratedNumber));
        var spread = isCalibrated
            ? years[0]
                .Fit.Calibration!.SpreadOf(
                    [.. years.SelectMany(year => year.Fit.Survey.Lengths)],
                    [.. years.SelectMany(year => year.Fit.OldNumbers)],
                    sum.Total,
                    level
                )
            : default;
        return sum.Estimate(level, spread).Times(1.0 / years.Count);
    }

    /// <summary>Of two independent estimates, each side of whose interval keeps its own reach.</summary>
    private static Estimate Quotient(Estimate top, Estimate bottom)
    {
        static double Reach(Estimate of, double? limit) => Math.Log(limit / of.Value ?? double.NaN);
        var value = top.Value / bottom.Value;
        return new(
            value,
            value
                * double.Hypot(
                    top.StandardError / top.Value ?? double.NaN,
                    bottom.StandardError / bottom.Value ?? double.NaN
                ),
            value * Math.Exp(-double.Hypot(Reach(top, top.Lower), Reach(bottom, bottom.Upper))),
            value * Math.Exp(double.Hypot(Reach(top, top.Upper), Reach(bottom, bottom.Lower)))
        );
    }
}
