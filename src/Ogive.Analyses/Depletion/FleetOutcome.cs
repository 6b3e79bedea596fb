using Ogive.Analyses.Results;
using Ogive.Depletion;
using Ogive.Wording;

namespace Ogive.Analyses.Depletion;

/// <summary>Describes a spatial DeLury fit. Nothing here names a vessel or a trip, or places a ping or a tow.</summary>
internal static class FleetOutcome
{
    public static Outcome Describe(FleetFit fit)
    {
        var (opening, options, cells) = (fit.Tracks.Opening, fit.Tracks.Opening.Options, new CellTables(fit));
        var level = options.Uncertainty.Level;
        return new(fit.Model, fit.Findings)
        {
            Level = level,
            Summary = fit is { Efficiency: { } efficiency, CorrectedEfficiency: { } corrected, Sensitivity: { } sensitivity }
                ? Text.Join(
                    FleetText.EfficiencyIs(FitText.Quote(efficiency, level), fit.Declines.Count, options.CorrectArea),
                    options.CorrectArea ? null : FleetText.CorrectedIs(FitText.Quote(corrected, level)),
                    FleetText.Assumed(sensitivity.Both.Min(variant => variant.Efficiency), sensitivity.Both.Max(variant => variant.Efficiency)))
                : null,
            Method = opening.Tows.Count == 0 ? null : Text.Join(
                FleetText.Method(options.Radius, options.Spacing, opening.Grid.Latitude, opening.Grid.Longitude, FleetText.Date(opening.MidSeason)),
                options.DeckLimit is { } limit ? FleetText.DeckMethod(limit, fit.Declines.Count(decline => decline.Limited > 0), options.LimitedBottomTime) : null,
                fit.Bootstrap is { } bootstrap ? FleetText.Resampled(level, bootstrap.Units, bootstrap.AreTrips) : null),
            Tables = [PingTally(fit.Tracks), cells.Tally(), .. fit.Sensitivity is null ? [] : Sweeps(fit, fit.Sensitivity), cells.Regressions(), cells.Selection()],
            Figures = () => new FleetFigures(fit, cells).Draw(),
            Attachments = fit.Verdicts.Count > 0 ? [new("cells.geojson", cells.WriteGeoJson)] : [],
        };
    }

    private static ResultTable PingTally(Tracks tracks) =>
        new(FleetTerms.PingTable, [FleetTerms.Fate, FleetTerms.Pings], Enum.GetValues<PingFate>().Where(fate => tracks.Tally[(int)fate] > 0).Select(object?[] (fate) => [FleetText.Fate(fate), tracks.Tally[(int)fate]]))
        { Prominence = Prominence.Main };

    private static ResultTable[] Sweeps(FleetFit fit, Sensitivity sweeps)
    {
        var efficiency = DepletionTerms.Efficiency;
        var (bottomTime, towSpeed) = (fit.Tracks.Opening.Options.BottomTime, fit.Tracks.Opening.Options.TowSpeed);
        object?[] Range(Text what, IEnumerable<Variant> variants) =>
            variants.Select(variant => variant.Efficiency).Where(double.IsFinite).DefaultIfEmpty(double.NaN).ToList() is var values ? [what, values.Min(), values.Max()] : [];
        object?[]?[] ranges =
        [
            Range(FleetText.RadiusRange(sweeps.Radius[0].Options.Radius, sweeps.Radius[^1].Options.Radius), sweeps.Radius),
            Range(FleetText.RuleRange(sweeps.Rules.Count), sweeps.Rules),
            Range(FleetText.BottomRange(sweeps.Both[0].Options.BottomTime, sweeps.Both[^1].Options.BottomTime), sweeps.Both.Where(variant => Math.Abs(variant.Options.TowSpeed - towSpeed) < 1e-9)),
            Range(FleetText.SpeedRange(sweeps.Both[0].Options.TowSpeed, sweeps.Both[^1].Options.TowSpeed), sweeps.Both.Where(variant => variant.Options.BottomTime == bottomTime)),
            Range(FleetText.BothRange, sweeps.Both),
            sweeps.Unlimited is { } unlimited ? Range(FleetText.NoDeckLimit, [unlimited]) : null,
            sweeps.EffortError is { } runs ? [FleetText.EffortRange(runs.Count), runs.Minimum, runs.Maximum] : null,
        ];
        return
        [
            new(FleetTerms.SensitivityTable, [FleetTerms.Change, FleetTerms.Lowest, FleetTerms.Highest], ranges.OfType<object?[]>()) { Prominence = Prominence.Main },
            new(FleetTerms.RegionTable, [FleetTerms.Region, FleetTerms.Cells, efficiency, FitTerms.Lower, FitTerms.Upper], fit.Regions.Select(object?[] (region) =>
                [region.Name, region.Cells.Count, region.Efficiency.Value, region.Efficiency.Lower, region.Efficiency.Upper])) { Prominence = fit.Regions.Count > 1 ? Prominence.Main : Prominence.Export },
            new(FleetTerms.RadiusTable, [FleetTerms.Radius, FleetTerms.Cells, efficiency], sweeps.Radius.Select(object?[] (variant) => [Math.Round(variant.Options.Radius, 9), variant.Cells, variant.Efficiency])),
            new(FleetTerms.RuleSweepTable, [FleetTerms.Change, FleetTerms.Cells, efficiency], sweeps.Rules.Select(object?[] (variant) => [variant.Change, variant.Cells, variant.Efficiency])),
            Behaviour(FleetTerms.BottomTimeTable, sweeps.BottomTime),
            Behaviour(FleetTerms.TowSpeedTable, sweeps.TowSpeed),
            Behaviour(FleetTerms.BothTable, sweeps.Both),
            new(FleetTerms.EffortErrorTable, [FleetTerms.Runs, FleetTerms.Mean, FleetTerms.Sd, FleetTerms.Lowest, FleetTerms.Highest],
                sweeps.EffortError is { } spread ? [[spread.Count, spread.Mean, spread.StandardDeviation, spread.Minimum, spread.Maximum]] : []),
        ];
    }

    private static ResultTable Behaviour(Term name, IEnumerable<Variant> variants) =>
        new(name, [FleetTerms.BottomTime, FleetTerms.TowSpeed, DepletionTerms.Efficiency], variants.Select(object?[] (variant) => [variant.Options.BottomTime, variant.Options.TowSpeed, variant.Efficiency]));
}
