using Ogive.Analyses.Jobs;
using Ogive.Analyses.Results;
using Ogive.Tables;
using Ogive.Wording;

namespace Ogive.Analyses.Trials;

/// <summary>Some rows that are analysed together.</summary>
internal sealed record RowGroup(string Label, Dataset Data);

/// <summary>
/// Applies filters and parts a table into groups. A column that describes hauls chooses hauls. One that describes
/// animals chooses animals, and leaves their hauls in the scope, where those that have none of them count as zeros.
/// </summary>
internal sealed class RowChoice
{
    private const int MostGroups = 10_000;

    private readonly Dataset whole;
    private readonly Job job;
    private readonly List<IGrouping<Column, Condition>> filters;
    private readonly Column? by;
    private readonly Dictionary<Column, Subject> subjects;

    private RowChoice(Dataset whole)
    {
        (this.whole, job) = (whole, whole.Job);
        filters =
        [
            .. (job.Get(TableSettings.Where) ?? []).GroupBy(condition =>
                whole.Named(condition.Column, TableSettings.Where)
            ),
        ];
        by = whole.Find(TableSettings.By);
        List<Column> choosers = [.. filters.Select(filter => filter.Key).Union(ByParts)];
        var settled = choosers.Where(column =>
            column.SaysHaul()
            && (ByParts.Contains(column) || filters.Exists(filter => filter.Key == column && filter.Count() == 1))
        );
        RoleInference.CompleteHaulName(whole, [.. settled]);
        subjects = Subjects.Of(whole, choosers);
    }

    private IReadOnlyList<Column> ByParts => by is null ? [] : whole.Roles.PartsOf(by);

    public static List<RowGroup> Groups(Dataset whole) => new RowChoice(whole).Groups(areParted: true);

    /// <summary>The rows that the filters leave, as one group, for a reader that parts them itself.</summary>
    public static List<RowGroup> Filtered(Dataset whole) => new RowChoice(whole).Groups(areParted: false);

    private List<RowGroup> Groups(bool areParted)
    {
        var data = filters.Where(filter => subjects[filter.Key] == Subject.Haul).Aggregate(whole, Filter);
        data = WithoutInvalid(WithoutExcluded(data));
        data = filters.Where(filter => subjects[filter.Key] != Subject.Haul).Aggregate(data, Filter);
        var groups = by is null || !areParted ? [new(Outcome.WholeFile, data)] : Part(data, by);
        return data.Rows.Length > 0 && groups.Count > 0
            ? groups
            : throw new InputException(InputText.NothingLeft(whole.Table.Source));
    }

    private Dataset Filter(Dataset data, IGrouping<Column, Condition> filter)
    {
        var column = filter.Key;
        var values = ValueSearch.Find(
            data,
            column,
            [.. filter.Select(condition => condition.Value)],
            TableSettings.Where
        );
        data.Roles.Use(column, AccountText.Filter);
        NoteBlanks(data, column);
        var chosen = Keep(
            data,
            row => values.Contains(column[row]),
            AccountText.OtherValues(column.Name),
            subjects[column] != Subject.Animal
        );
        chosen.WiderScope = subjects[column] == Subject.Doubtful ? data.WiderScope ?? data.Scope : data.WiderScope;
        return chosen;
    }

    private Dataset WithoutExcluded(Dataset data)
    {
        if (job.Get(TableSettings.ExcludeHauls) is not { } names)
        {
            return data;
        }

        var isExcluded = ValueSearch.Hauls(data, data.Require(TableSettings.Haul), names);
        return Keep(data, row => !isExcluded(row), AccountText.Excluded, choosesHauls: true);
    }

    private static Dataset WithoutInvalid(Dataset data)
    {
        if (Validity.Find(data) is not ({ } column, { Count: > 0 } spoilt))
        {
            return data;
        }

        var valid = Keep(data, row => !spoilt.Contains(row), AccountText.Invalid(column.Name), choosesHauls: true);
        string[] hauls =
        [
            .. data.Register?.Hauls.Where(haul => haul.Rows.TrueForAll(spoilt.Contains)).Select(haul => haul.Name)
                ?? [],
        ];
        valid.Warn(AccountWarnings.Invalid(column.Name, hauls, [.. spoilt.Order().Select(data.Table.LineOf)]));
        return valid;
    }

    private List<RowGroup> Part(Dataset data, Column column)
    {
        Labels.Check(data, column, MostGroups);
        foreach (var part in ByParts)
        {
            NoteBlanks(data, part);
            data = Keep(
                data,
                row => !part.IsBlank(row),
                InputText.NoValueIn(part.Name),
                subjects[part] == Subject.Haul
            );
        }

        var scopes = ScopesOf(data.Scope, [.. ByParts.Where(part => subjects[part] != Subject.Animal)]);
        var isDoubtful = data.WiderScope is not null || ByParts.Any(part => subjects[part] == Subject.Doubtful);
        var wider = isDoubtful
            ? ScopesOf(data.WiderScope ?? data.Scope, [.. ByParts.Where(part => subjects[part] == Subject.Haul)])
            : null;
        var all = new RowSet(data.Rows);
        return
        [
            .. data
                .Rows.GroupBy(row => column[row])
                .OrderBy(rows => rows.Key, NaturalOrder.Instance)
                .Select(rows =>
                {
                    var group = data.Group(rows, scopes(rows.First()));
                    group.WiderScope = wider?.Invoke(rows.First());
                    group.Ledger.LeaveOutOthers(all, group.Rows, HaulsLost(data, group));
                    return new RowGroup(JoinedColumn.Label(ByParts, rows.First()), group);
                }),
        ];
    }

    /// <summary>For any row, the part of a scope that has its values in some columns.</summary>
    private static Func<int, HaulScope> ScopesOf(HaulScope scope, Column[] columns)
    {
        if (columns.Length == 0)
        {
            return _ => scope;
        }

        var parts = scope
            .Rows.GroupBy(row => JoinedColumn.Label(columns, row))
            .ToDictionary(rows => rows.Key, rows => new HaulScope([.. rows]));
        return row => parts[JoinedColumn.Label(columns, row)];
    }

    /// <summary>
    /// A row with no species is how an empty haul is written, so it is worth a word only if it holds a catch.
    /// </summary>
    private void NoteBlanks(Dataset data, Column column)
    {
        var (blanks, reason) = (Array.FindAll(data.Rows, column.IsBlank), InputText.NoValueIn(column.Name));
        if (subjects[column] == Subject.Animal)
        {
            data.Ledger.MayHoldCatch(blanks, reason);
        }
        else
        {
            data.WarnSkipped(blanks, reason);
        }
    }

    private static Dataset Keep(Dataset data, Predicate<int> keeps, Text reason, bool choosesHauls)
    {
        var kept = data.With(Array.FindAll(data.Rows, keeps), choosesHauls ? data.Scope.Where(keeps) : null);
        kept.Ledger.LeaveOutEarly(Array.FindAll(data.Rows, row => !keeps(row)), reason, HaulsLost(data, kept));
        return kept;
    }

    private static Func<int> HaulsLost(Dataset before, Dataset after) =>
        () => before.Register?.Hauls.Count - after.Register?.Hauls.Count ?? 0;
}
