using Ogive.Analyses.Declarations;
using Ogive.Tables;

namespace Ogive.Analyses.Trials;

/// <summary>
/// Finds the columns for roles that no usual header fits, and the columns that complete a haul's name.
/// </summary>
internal static class RoleInference
{
    private static readonly string[] NameWords =
    [
        "id",
        "no",
        "nr",
        "nb",
        "num",
        "number",
        "numero",
        "code",
        "name",
        "nom",
        "n",
        "de",
        "du",
    ];
    private static readonly string[] HaulWords =
    [
        "trawl",
        "string",
        "lift",
        "shot",
        "drag",
        "stn",
        "deployment",
        "operation",
        "calee",
    ];
    private static readonly string[] ClassWords =
    [
        "bin",
        "class",
        "classe",
        "group",
        "mid",
        "midpoint",
        "interval",
        "fish",
        "shell",
        "de",
        "mm",
        "cm",
    ];

    private static string[] AllHaulWords =>
        [.. TableSettings.Haul.Aliases, .. TableSettings.Haul.LooseAliases, .. HaulWords];

    /// <summary>
    /// Takes a header that is a role's own word with others that add nothing, as in station_id or height_bin.
    /// </summary>
    public static void FromHeaders(Dataset data, bool hasHaulTable)
    {
        var (length, haul) = (CatchSettings.Length, TableSettings.Haul);
        if (IsOpen(data, length) && Fitting(data, [.. length.Aliases, .. length.LooseAliases], ClassWords) is { } sizes)
        {
            data.Roles.Inferred[length.Name] = sizes;
        }

        // With a row a haul, a station that was fished twice is two hauls.
        var hasSeveralRows = hasHaulTable || (data.Job.Takes(length) && !IsOpen(data, length));
        if (hasSeveralRows && IsOpen(data, haul) && Fitting(data, AllHaulWords, NameWords) is { } hauls)
        {
            data.Roles.Inferred[haul.Name] = hauls;
        }
        else if (hasSeveralRows && IsOpen(data, haul) && DayAsHaul(data) is { } day)
        {
            data.Roles.Inferred[haul.Name] = day;
        }
    }

    /// <summary>Whether a header holds any word for a haul.</summary>
    public static bool SaysHaulName(Column column) =>
        HeaderSense.WordsOf(column.Field.Name).Intersect(AllHaulWords).Any();

    /// <summary>Adds to the haul's name the year, trip or vessel within which its numbers start again.</summary>
    /// <param name="data">The whole table.</param>
    /// <param name="settled">Columns that have one value in each group, and so need not be in the name.</param>
    public static void CompleteHaulName(Dataset data, IReadOnlyCollection<Column> settled)
    {
        var isChosen = data.Job.Has(TableSettings.Haul) || data.Job.Has(CatchSettings.SumRepeats);
        if (isChosen || data.HaulColumn is not { } haul)
        {
            return;
        }

        List<Column> parts = [haul];
        foreach (
            var column in data
                .FreeColumns.Except([haul, .. settled])
                .Where(column => MayRestart(data, column))
                .OrderBy(column => !column.SaysYear())
        )
        {
            if (Restarts(data, data.Whole.By(data.Roles.Join([.. parts, .. settled])), column))
            {
                parts.Add(column);
            }
        }

        if (parts.Count > 1)
        {
            data.Roles.Inferred[TableSettings.Haul.Name] = data.Roles.Join(parts);
            data.Assume(AccountText.NamesRestart(haul.Name, [.. parts.Skip(1).Select(part => part.Name)]));
        }
    }

    /// <summary>
    /// The column of gear codes, as far as it can be known before an analysis asks for its compartments.
    /// </summary>
    public static Column? GearColumn(Dataset data)
    {
        if (data.Job.Given(CatchSettings.Gear) is { } given)
        {
            return data.Lookup(given);
        }

        const int MostGears = 12;
        var roles = new[] { CatchSettings.Test, CatchSettings.Control, CatchSettings.Codend, CatchSettings.Cover }
            .Where(data.Job.Takes)
            .ToList();
        bool NamesRole(string code) =>
            roles.Exists(role =>
                code.Equals(data.Job.Given(role), StringComparison.OrdinalIgnoreCase)
                || role.Recognise([code], Header.Key).Count > 0
            );
        return data.Table.Columns.FirstOrDefault(column =>
            column.Levels(data.Whole.Rows, MostGears)?.Exists(NamesRole) == true
        );
    }

    /// <summary>
    /// A trial with one haul a day may name its hauls by nothing else. The sign is that each day has each class once.
    /// </summary>
    private static Column? DayAsHaul(Dataset data)
    {
        if (
            data.Job.Has(CatchSettings.SumRepeats)
            || data.FreeColumns.Where(column => column.SaysDay()).ToList() is not [var day]
            || data.Job.Given(TableSettings.Where)?.Contains(day.Name, StringComparison.OrdinalIgnoreCase) == true
        )
        {
            return null;
        }

        var lengths = data.Table.Columns.Where(column =>
            column.SaysAnimal() || CatchSettings.Length.Recognise([column.Key], key => key).Count > 0
        );
        List<Column> keys = [.. lengths, .. GearColumn(data) is { } gear ? [gear] : Array.Empty<Column>()];
        return keys.Count > 0 && !keys.TellApart(data.Rows) && keys.Append(day).ToList().TellApart(data.Rows)
            ? day
            : null;
    }

    private static bool MayRestart(Dataset data, Column column) =>
        column.SaysOccasion()
        || (column.SaysStratum() && data.Job.Takes("stratum"))
        || (!column.SaysOther() && column.HasYears(data.Rows));

    /// <summary>
    /// A vessel or day that goes with the gear parts a pair and not hauls, and a few stray values are slips.
    /// </summary>
    private static bool Restarts(Dataset data, HaulRegister register, Column column)
    {
        var spanning = register.Hauls.Where(haul => !column.IsConstant(haul.Rows)).ToList();
        if (
            spanning.Count == 0
            || register.Hauls.Any(haul => haul.Rows.Exists(row => column.IsBlank(row) && row < data.Unlisted))
        )
        {
            return false;
        }

        var gear = GearColumn(data);
        var isCommon = column.SaysYear() || 4 * spanning.Count > register.Hauls.Count;
        return isCommon
            && (
                gear is null
                || spanning.Exists(haul => haul.Rows.GroupBy(row => gear[row]).Any(rows => !column.IsConstant(rows)))
            );
    }

    private static bool IsOpen(Dataset data, Role role)
    {
        try
        {
            return data.Job.Takes(role) && !data.Job.Has(role) && data.Peek(role) is null;
        }
        catch (InputException)
        {
            return false;
        }
    }

    private static Column? Fitting(Dataset data, string[] names, string[] fillers) =>
        data
            .FreeColumns.Where(column =>
                HeaderSense.WordsOf(column.Field.Name).Except(fillers).ToList() is [var word]
                && names.Contains(word)
                && word.Length > 2
            )
            .ToList()
            is [var only]
            ? only
            : null;
}
