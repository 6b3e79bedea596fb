using System.Globalization;
using Ogive.Analyses.Declarations;
using Ogive.Analyses.Trials;
using Ogive.Tables;
using Ogive.Tables.Streaming;

namespace Ogive.Analyses.Depletion;

/// <summary>The settings that say where a depletion's catches, efforts, periods and sites are.</summary>
internal static class PeriodRoles
{
    private static readonly string[] PassWords = ["pass", "passage", "run", "removal", "sweep"];

    private static readonly string[] PlaceWords =
    [
        .. "site station zone plot stream river creek brook lake pond pool section reach location locality".Split(' '),
        .. "lac riviere ruisseau etang troncon secteur placette parcelle lieu".Split(' '),
    ];

    public static Role Catch { get; } =
        new(
            DepletionLabels.Catch,
            DepletionHelp.Catch,
            "catches caught capture captures prise prises removals removed ct",
            "c n number nombre count landings weight poids"
        );

    public static Role Effort { get; } =
        new(
            DepletionLabels.Effort,
            DepletionHelp.Effort,
            "efforts ft",
            "e f hours heures minutes traps trapnights casiers tows traits hooks nets sets"
        );

    /// <summary>Without the option, <see cref="PeriodColumns"/> looks further than these headers.</summary>
    public static Role Period { get; } =
        new(DepletionLabels.Period, DepletionHelp.Period, "periode pass passage event", "day jour week semaine date");

    /// <summary>Giving sites one q is an assumption, so it is the user's choice.</summary>
    public static Role Site { get; } =
        Role.Unrecognised(DepletionLabels.Site, DepletionHelp.Site) with
        {
            IsList = true,
        };

    public static Role SiteArea { get; } =
        new(
            RemovalLabels.SiteArea,
            DepletionHelp.SiteArea,
            "siteaream2 reacharea reachaream2 wettedarea wettedaream2 areafished fishedarea surfacesite surfacepechee",
            "area aream2 areaha surface surfacem2 aire superficie"
        )
        {
            IsAdvanced = true,
        };

    public static Setting<string[]?> Passes { get; } =
        Setting.Words("passes", DepletionHelp.Passes, "A,B,C") with
        {
            IsAdvanced = true,
        };

    public static Setting<DateOrder> DateOrder { get; } =
        Setting.Choice(
            "date-order",
            DepletionHelp.DateOrder,
            ("auto", Tables.Streaming.DateOrder.Unknown),
            ("dmy", Tables.Streaming.DateOrder.DayFirst),
            ("mdy", Tables.Streaming.DateOrder.MonthFirst),
            ("ymd", Tables.Streaming.DateOrder.YearFirst)
        ) with
        {
            IsAdvanced = true,
        };

    /// <summary>The number of passes made, if the option gives it. Ask only where passes go down the rows.</summary>
    public static int? PassesStated(Dataset data) =>
        data.Job.Get(Passes) is [var count] ? int.Parse(count, CultureInfo.InvariantCulture) : null;

    /// <summary>
    /// Whether a filter chose among a column's values, so that those which are absent may have been there.
    /// </summary>
    public static bool IsFiltered(Dataset data, Column? column) =>
        data.Job.Get(TableSettings.Where)?.Any(condition => data.Lookup(condition.Column) == column) == true;

    /// <summary>Whether a header names a length of time, where it may not say that this is the effort.</summary>
    public static bool SaysTime(this Column column) =>
        HeaderSense
            .WordsOf(column.Name)
            .Any(word => word is "time" or "temps" or "seconds" or "secondes" or "sec" or "secs");

    public static bool SaysPass(this Column column) => HeaderSense.WordsOf(column.Name).Any(PassWords.Contains);

    /// <summary>Whether a header names a kind or size of animal, and not a summary such as the mean length.</summary>
    public static bool SaysClass(this Column column) =>
        column.SaysAnimal()
        && !HeaderSense
            .WordsOf(column.Name)
            .Any(word => word is "mean" or "average" or "avg" or "median" or "moyenne" or "moyen" or "ratio");

    public static bool SaysPlace(this Column column) =>
        HeaderSense.WordsOf(column.Name).Any(PlaceWords.Contains) && !column.SaysAnimal() && !column.SaysEffort();

    /// <summary>
    /// The columns of an option that may name one, or several between commas; none if it was not given.
    /// </summary>
    public static Column[] NamedBy(Dataset data, Role role) =>
        data.Job.Get(role) is not { } given || data.IsNone(role) ? []
        : data.Lookup(given) is not null ? [data.Named(given, role)]
        : [.. Setting.SplitList(given).Select(name => data.Named(name, role))];

    /// <summary>The columns that could play a role: the unused, and those that chose rows.</summary>
    public static IEnumerable<Column> Open(Dataset data)
    {
        var (free, filter) = (data.FreeColumns.ToHashSet(), AccountText.Filter.ToString());
        return data.Table.Columns.Where(column =>
            free.Contains(column) || data.Roles.UseOf(column)?.ToString() == filter
        );
    }

    /// <summary>Records that several columns play one role.</summary>
    public static void Assign(Dataset data, Term role, IReadOnlyList<Column> columns) =>
        data.Assign(role, data.Roles.Join(columns));
}
