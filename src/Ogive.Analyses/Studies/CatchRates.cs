using System.Globalization;
using Ogive.Analyses.Jobs;
using Ogive.Analyses.Results;
using Ogive.Tables;
using Ogive.Tables.Times;
using Ogive.Wording;

namespace Ogive.Analyses.Studies;

/// <summary>The hauls of one analysis of a study, by its own account.</summary>
/// <param name="InData">How many its files hold.</param>
/// <param name="Analysed">The names of those that were fitted.</param>
/// <param name="Empty">The names of those that were valid, but caught nothing to fit.</param>
internal sealed record HaulCount(int InData, IReadOnlyList<string> Analysed, IReadOnlyList<string> Empty)
{
    /// <summary>Null for an analysis that names no hauls.</summary>
    public static HaulCount? Of(Result result)
    {
        var accounts = CatchRates.AccountsOf(result).ConvertAll(each => each.Account);
        string[] analysed = [.. accounts.SelectMany(account => account.FittedHauls).Distinct()];
        return accounts.Max(account => account.Balance.InFile.Hauls) is { } hauls && analysed.Length > 0
            ? new(
                hauls,
                analysed,
                [.. accounts.SelectMany(account => account.Catches).Select(each => each.Haul).Except(analysed)]
            )
            : null;
    }

    public bool Holds(string haul) =>
        Analysed.Concat(Empty).Any(name => Header.Likeness(name) == Header.Likeness(haul));
}

/// <summary>
/// The catch of each species in each gear, for a haul and for an hour, over an analysis's valid hauls.
/// </summary>
internal static class CatchRates
{
    /// <summary>Null for an analysis that reads no catches by gear.</summary>
    public static ResultTable? Of(Study study, Result result)
    {
        var hours = Hours(study, isTowed: Catalog.Find(result.Analysis)?.Topic != Topic.StaticGear);
        var usual = study.ValueOf(Section.Sampling, StudyTerms.Species);
        var rates = (
            from each in AccountsOf(result)
            where each.Account.FittedHauls.Count > 0
            from alike in each.Account.Catches.GroupBy(caught => (caught.Species, caught.Gear.Name))

            select new Rate(
                each.Label,
                alike.Key.Species is { } species ? Text.Of(species) : usual,
                alike.First().Gear.Label,
                alike.Count(),
                alike.Sum(caught => caught.Amount),
                alike.Sum(caught => hours.GetValueOrDefault(Header.Likeness(caught.Haul), double.NaN))
            )
        ).ToList();
        var unit = AccountsOf(result).Select(each => each.Account.CatchUnit).FirstOrDefault();
        Term Measured(Term term) => term with { Label = Text.Neutral($"{term.Label} ({unit})") };
        return rates.Count == 0
            ? null
            : ResultTable
                .Of(StudyLabels.CatchRates, rates, Prominence.Main)
                .If(rates.Exists(rate => rate.Group != Outcome.WholeFile), table =>
                    table.Words(StudyLabels.Group, rate => rate.Group)
                )
                .If(rates.Exists(rate => rate.Species is not null), table =>
                    table.Words(StudyLabels.Species, rate => rate.Species)
                )
                .Words(StudyTerms.Gear, rate => rate.Gear)
                .Numbers(FitTerms.Hauls, rate => rate.Hauls)
                .Numbers(Measured(StudyLabels.Catch), rate => rate.Catch)
                .Numbers(Measured(StudyLabels.PerHaul), rate => rate.Catch / rate.Hauls)
                .If(rates.Exists(rate => rate.Hours > 0), table =>
                    table.Numbers(Measured(StudyLabels.PerHour), rate => rate.Catch / rate.Hours)
                );
    }

    /// <summary>The account of each group once, though several models were fitted to it.</summary>
    public static List<(string Label, Account Account)> AccountsOf(Result result) =>
        [
            .. result
                .Outcomes.Where(outcome => outcome.Account is not null)
                .DistinctBy(outcome => outcome.Account)
                .Select(outcome => (outcome.Label, outcome.Account!.Value)),
        ];

    private static Dictionary<string, double> Hours(Study study, bool isTowed) =>
        study
            .EntriesOf(Section.Haul)
            .DistinctBy(haul => Header.Likeness($"{haul.Name}"))
            .ToDictionary(haul => Header.Likeness($"{haul.Name}"), haul => HoursOf(haul, isTowed));

    /// <summary>
    /// A tow lasts less than a day, so the clock tells its length. A net may have soaked for several.
    /// </summary>
    private static double HoursOf(Entry haul, bool isTowed)
    {
        var (start, end) = ($"{haul[HaulTerms.Start]}", $"{haul[HaulTerms.End]}");
        var hours =
            haul[HaulTerms.Duration] is { } stated
                ? (Durations.TryParse($"{stated}", out var seconds) ? seconds / Durations.Hour : double.NaN)
            : Moment(start) is { } from && Moment(end) is { } to ? (to - from).TotalHours
            : isTowed ? (Clock(end) - Clock(start) + Durations.Day) % Durations.Day / Durations.Hour
            : double.NaN;
        return hours > 0 ? hours : double.NaN;
    }

    private static DateTime? Moment(string text) =>
        DateTime.TryParseExact(
            text.Replace('T', ' '),
            ["yyyy-MM-dd HH:mm", "yyyy-MM-dd HH:mm:ss"],
            CultureInfo.InvariantCulture,
            DateTimeStyles.None,
            out var moment
        )
            ? moment
            : null;

    private static double Clock(string text) =>
        Durations.TryParse(text, out var seconds) && seconds <= Durations.Day ? seconds : double.NaN;

    private sealed record Rate(string Group, Text? Species, Text Gear, int Hauls, double Catch, double Hours);
}
