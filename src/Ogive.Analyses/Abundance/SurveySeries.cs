using Ogive.Analyses.Jobs;
using Ogive.Analyses.Results;
using Ogive.Analyses.Shared;
using Ogive.Analyses.Trials;
using Ogive.Efficiency;
using Ogive.Tables;
using Ogive.Wording;

namespace Ogive.Analyses.Abundance;

/// <summary>
/// Gathers the calibrated groups of a run into series over its years, one for each species or the like.
/// </summary>
internal sealed class SurveySeries(Job job)
{
    private const string Label = "series";

    private readonly List<Entry> entries = [];

    /// <summary>Notes a group, unless this is a second look at it, or the groups are not occasions.</summary>
    public void Add(Dataset data, AbundanceFit fit, Text direction)
    {
        var parts = data.Job == job && data.Peek(TableSettings.By) is { } by ? data.Roles.PartsOf(by) : [];
        if ((parts.FirstOrDefault(HeaderSense.SaysYear) ?? parts.FirstOrDefault(HeaderSense.SaysOccasion)) is { } time)
        {
            var (row, others) = (data.Rows[0], parts.Where(part => part != time));
            entries.Add(
                new(
                    JoinedColumn.Label(others, row),
                    time,
                    time.TryRead(row, out var at) ? at : null,
                    new(time[row], fit),
                    direction
                )
            );
        }
    }

    public IEnumerable<Outcome> Outcomes() =>
        entries
            .GroupBy(entry => entry.Others)
            .Where(series =>
                series.Count() > 1 && series.Any(entry => entry.Year.HasOldGear && !entry.Year.Fit.Findings.Failed)
            )
            .Select(series => Describe([.. series], job.Require(FitSettings.Level)));

    private static Outcome Describe(Entry[] entries, double level)
    {
        var series = new CalibratedSeries([.. entries.Select(entry => entry.Year)], level);
        var (change, seeming) = (
            series.Findings.EstimateOf(CalibrationTerms.Change),
            series.Findings.EstimateOf(CalibrationTerms.UncalibratedChange)
        );
        return new(series.Model, series.Findings)
        {
            Label = entries[0].Others is { Length: > 0 } others ? $"{others}, {Label}" : Label,
            Level = level,
            Summary = Text.Join(
                change is null || seeming is null
                    ? null
                    : CalibrationText.Change(FitText.Quote(change, level), FitText.Quote(seeming, level)),
                entries[0].Direction,
                CalibrationText.Shared
            ),
            Method = CalibrationText.SeriesMethod,
            Tables = [Table(series), Covariances(series)],
            Figures = () => [Draw(entries, level)],
        };
    }

    /// <summary>A survey that caught nothing has no estimate, and stands in its series as 0.</summary>
    private static Estimate StockOf(SurveyYear year) => year.Fit.Abundance ?? new(0);

    private static ResultTable Table(CalibratedSeries series) =>
        ResultTable
            .Of(CalibrationLabels.Series, series.Years.Index(), Prominence.Main)
            .Words(CalibrationLabels.Survey, year => year.Item.Name)
            .Numbers(CalibrationTerms.Uncalibrated, year => year.Item.Fit.UncalibratedNumber.Total)
            .Numbers(AbundanceTerms.Abundance, year => StockOf(year.Item).Value)
            .Limits(year => StockOf(year.Item))
            .Numbers(CalibrationLabels.SharedError, year => Math.Sqrt(series.Covariance(year.Index, year.Index)))
            .If(series.Years.Any(year => year.Fit.Biomass is not null), table =>
                table.Numbers(AbundanceTerms.Biomass, year => year.Item.Fit.Biomass?.Value ?? 0)
            );

    private static ResultTable Covariances(CalibratedSeries series)
    {
        var old = series.Years.Index().Where(year => year.Item.HasOldGear).ToList();
        return ResultTable
            .Of(
                CalibrationLabels.CovarianceTable,
                from first in old
                from second in old
                select (first, second),
                Prominence.Export
            )
            .Words(CalibrationLabels.Survey, pair => pair.first.Item.Name)
            .Words(CalibrationLabels.Other, pair => pair.second.Item.Name)
            .Numbers(CalibrationLabels.Covariance, pair => series.Covariance(pair.first.Index, pair.second.Index));
    }

    /// <summary>Years stand at their own numbers where some are missing or they are too many to name.</summary>
    private static Figure Draw(Entry[] entries, double level)
    {
        const int MostNamed = 12;
        var isUnbroken = entries[^1].At - entries[0].At == entries.Length - 1;
        var areNumbers = entries.All(entry => entry.At is not null) && (entries.Length > MostNamed || !isUnbroken);
        var years = entries.Select((entry, i) => (At: areNumbers ? entry.At ?? i : i, entry.Year)).ToList();
        var old = years.FindAll(each => each.Year.HasOldGear);
        var half = 0.3 * years.Zip(years.Skip(1), (first, next) => Math.Abs(next.At - first.At)).Min();
        Box Shared(double at, AbundanceFit fit)
        {
            var total = fit.Number.Total;
            var spread = fit.Calibration!.SpreadOf(fit.Survey.Lengths, fit.OldNumbers, total, level);
            return new(at - half, at + half, total * Math.Exp(-spread.Below), total * Math.Exp(spread.Above));
        }

        var calibrated = years.ConvertAll(each => new Mark(each.At, StockOf(each.Year).Value ?? 0));
        Mark Uncalibrated((double At, SurveyYear Year) each) => new(each.At, each.Year.Fit.UncalibratedNumber.Total);
        return new(
            Label,
            CalibrationText.SeriesCaption(level),
            new Panel(
                new(Text.Of(entries[0].Time.Name))
                {
                    Categories = areNumbers ? null : years.ConvertAll(each => Text.Of(each.Year.Name)),
                },
                new(AbundanceTerms.Abundance.Label, 0),
                [
                    new Boxes(old.Select(each => Shared(each.At, each.Year.Fit)))
                    {
                        Name = CalibrationText.FromRatio,
                        Opacity = 0.25,
                    },
                    new Line(years.Select(Uncalibrated))
                    {
                        Name = CalibrationText.Uncalibrated,
                        Colour = 1,
                        IsDashed = true,
                    },
                    new Points(old.Select(Uncalibrated)) { Colour = 1, IsHollow = true },
                    new Whiskers(
                        years.Select(each => new Extent(
                            each.At,
                            StockOf(each.Year).Lower ?? double.NaN,
                            StockOf(each.Year).Upper ?? double.NaN
                        ))
                    ),
                    new Line(calibrated) { Name = CalibrationText.Calibrated },
                    new Points(calibrated),
                ]
            )
        );
    }

    private sealed record Entry(string Others, Column Time, double? At, SurveyYear Year, Text Direction);
}
