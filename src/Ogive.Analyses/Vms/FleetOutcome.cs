using Ogive.Analyses.Jobs;
using Ogive.Analyses.Results;
using Ogive.Analyses.Shared;
using Ogive.Depletion;
using Ogive.Fleet;
using Ogive.Wording;

namespace Ogive.Analyses.Vms;

/// <summary>Describes a spatial DeLury fit. Nothing here names a vessel or a trip, or places a ping or a tow.</summary>
internal static class FleetOutcome
{
    public static Outcome Describe(FleetFit fit)
    {
        var (season, options, cells) = (fit.Tracks.Season, fit.Tracks.Season.Options, new CellTables(fit));
        var level = options.Uncertainty.Level;
        return new(fit.Model, fit.Findings)
        {
            Level = level,
            Summary = fit
                is { Efficiency: { } efficiency, CorrectedEfficiency: { } corrected, OverallEfficiency: { } overall }
                ? Text.Join(
                    VmsText.EfficiencyIs(FitText.Quote(efficiency, level), fit.Declines.Count, options.CorrectArea),
                    VmsText.OverallIs(FitText.Quote(overall, level)),
                    options.CorrectArea ? null : VmsText.CorrectedIs(FitText.Quote(corrected, level))
                )
                : null,
            Method =
                season.Tows.Count == 0
                    ? null
                    : Text.Join(
                        VmsText.Method(
                            options.Radius,
                            options.Spacing,
                            season.Grid.Latitude,
                            season.Grid.Longitude,
                            FleetNames.Date(season.MidSeason)
                        ),
                        options.DeckLimit is { } limit
                            ? VmsText.DeckMethod(
                                limit,
                                fit.Declines.Count(decline => decline.Limited > 0),
                                options.LimitedBottomTime
                            )
                            : null,
                        fit.Bootstrap is { } bootstrap
                            ? VmsText.Resampled(level, bootstrap.Units, bootstrap.AreTrips)
                            : null
                    ),
            Tables =
            [
                PingTally(fit.Tracks),
                cells.Tally(),
                .. fit.Sensitivity is null ? [] : Sweeps(fit, fit.Sensitivity),
                cells.Regressions(),
                cells.Selection(),
            ],
            Figures = () => new FleetFigures(fit, cells).Draw(),
            Attachments = fit.Checks.Count > 0 ? [new("cells.geojson", cells.WriteGeoJson)] : [],
        };
    }

    /// <summary>The options that make a change of rules, as they would be typed.</summary>
    public static string Flags(SensitivityRun run) => string.Join(' ', run.Changes.Select(CommandEcho.Flag));

    private static Text InWords(SensitivityRun run)
    {
        var labels = FleetSettings
            .Main.Concat(FleetSettings.Advanced)
            .DistinctBy(each => each.Name)
            .ToDictionary(each => each.Name, each => each.Help.Label);
        return Text.Of(
            run.Changes.Select(change =>
                change.Value is null or Remedy.On
                    ? labels[change.Setting]
                    : Text.Labelled(labels[change.Setting], ResultText.AsTyped(change.Value))
            )
        );
    }

    private static ResultTable PingTally(FleetTracks tracks) =>
        ResultTable
            .Of(
                VmsLabels.PingTable,
                Enum.GetValues<PingFate>().Where(fate => tracks.Tally[(int)fate] > 0),
                Prominence.Main
            )
            .Words(VmsLabels.Fate, VmsText.Fate)
            .Numbers(FleetTerms.Pings, fate => tracks.Tally[(int)fate]);

    private static ResultTable[] Sweeps(FleetFit fit, FleetSensitivity sweeps)
    {
        var efficiency = DepletionTerms.Efficiency;
        var (bottomTime, towSpeed) = (fit.Tracks.Season.Options.BottomTime, fit.Tracks.Season.Options.TowSpeed);
        Swing Range(Text what, IEnumerable<SensitivityRun> variants)
        {
            var values = variants
                .Select(variant => variant.Efficiency)
                .Where(double.IsFinite)
                .DefaultIfEmpty(double.NaN)
                .ToList();
            return new(what, values.Min(), values.Max());
        }

        Swing?[] ranges =
        [
            Range(
                VmsText.RadiusRange(sweeps.Radius[0].Options.Radius, sweeps.Radius[^1].Options.Radius),
                sweeps.Radius
            ),
            Range(VmsText.RuleRange(sweeps.Rules.Count), sweeps.Rules),
            Range(
                VmsText.BottomRange(sweeps.Both[0].Options.BottomTime, sweeps.Both[^1].Options.BottomTime),
                sweeps.Both.Where(variant => Math.Abs(variant.Options.TowSpeed - towSpeed) < 1e-9)
            ),
            Range(
                VmsText.SpeedRange(sweeps.Both[0].Options.TowSpeed, sweeps.Both[^1].Options.TowSpeed),
                sweeps.Both.Where(variant => variant.Options.BottomTime == bottomTime)
            ),
            Range(VmsText.BothRange, sweeps.Both),
            sweeps.Unlimited is { } unlimited ? Range(VmsText.NoDeckLimit, [unlimited]) : null,
            sweeps.EffortError is { } runs ? new(VmsText.EffortRange(runs.Count), runs.Minimum, runs.Maximum) : null,
        ];
        return
        [
            ResultTable
                .Of(VmsLabels.SensitivityTable, ranges.OfType<Swing>(), Prominence.Main)
                .Words(VmsLabels.Change, swing => swing.Change)
                .Numbers(VmsLabels.Lowest, swing => swing.Lowest)
                .Numbers(VmsLabels.Highest, swing => swing.Highest),
            ResultTable
                .Of(VmsLabels.RegionTable, fit.Regions, fit.Regions.Count > 1 ? Prominence.Main : Prominence.Export)
                .Words(VmsLabels.Region, region => region.Name)
                .Numbers(FleetTerms.Cells, region => region.Cells.Count)
                .Numbers(efficiency, region => region.Efficiency.Value)
                .Limits(region => region.Efficiency),
            ResultTable
                .Of(VmsLabels.RadiusTable, sweeps.Radius)
                .Numbers(VmsLabels.Radius, variant => Math.Round(variant.Options.Radius, 9))
                .Numbers(FleetTerms.Cells, variant => variant.Cells)
                .Numbers(efficiency, variant => variant.Efficiency),
            new RegionsByRadius(sweeps.Radius).Table(),
            ResultTable
                .Of(VmsLabels.RuleSweepTable, sweeps.Rules)
                .Words(VmsLabels.Change, InWords, Flags)
                .Numbers(FleetTerms.Cells, variant => variant.Cells)
                .Numbers(efficiency, variant => variant.Efficiency),
            Behaviour(VmsLabels.BottomTimeTable, sweeps.BottomTime),
            Behaviour(VmsLabels.TowSpeedTable, sweeps.TowSpeed),
            Behaviour(VmsLabels.BothTable, sweeps.Both),
            ResultTable
                .Of(VmsLabels.EffortErrorTable, sweeps.EffortError is { } spread ? new[] { spread } : [])
                .Numbers(VmsLabels.Runs, each => each.Count)
                .Numbers(VmsLabels.Mean, each => each.Mean)
                .Numbers(VmsLabels.Sd, each => each.StandardDeviation)
                .Numbers(VmsLabels.Lowest, each => each.Minimum)
                .Numbers(VmsLabels.Highest, each => each.Maximum),
        ];
    }

    private static ResultTable Behaviour(Term name, IEnumerable<SensitivityRun> variants) =>
        ResultTable
            .Of(name, variants)
            .Numbers(VmsLabels.BottomTime, variant => variant.Options.BottomTime)
            .Numbers(VmsLabels.TowSpeed, variant => variant.Options.TowSpeed)
            .Numbers(DepletionTerms.Efficiency, variant => variant.Efficiency);

    /// <summary>How far the efficiency moves under one kind of change.</summary>
    private sealed record Swing(Text Change, double Lowest, double Highest);
}
