using Ogive.Analyses.Declarations;
using Ogive.Analyses.Jobs;
using Ogive.Analyses.Results;
using Ogive.Tables;
using Ogive.Wording;

namespace Ogive.Analyses.Trials;

/// <summary>
/// An analysis of one table, which <c>--where</c> and <c>--exclude-hauls</c> filter and <c>--by</c> parts into groups.
/// </summary>
internal abstract class TableAnalysis(string name, Topic topic, int rank) : Analysis(name, topic, rank)
{
    private const int MostGroups = 10_000;

    /// <summary>Analyses one group.</summary>
    protected abstract IEnumerable<Outcome> Analyse(Job job, Dataset data);

    protected override IEnumerable<Outcome> Analyse(Job job)
    {
        foreach (var (label, group) in Groups(Filter(DatasetReader.Read(job))))
        {
            job.Cancellation.ThrowIfCancellationRequested();
            foreach (var outcome in Analyse(job, group).ToList().Select(each => each.Noting(group.Warnings)))
            {
                // An analysis may part a group further, as into its nets.
                yield return outcome with
                {
                    Label =
                        outcome.Label == Outcome.WholeFile ? label
                        : label == Outcome.WholeFile ? outcome.Label
                        : $"{label}, {outcome.Label}",
                };
            }
        }
    }

    /// <summary>The rows for each value of a column, in the order of the values.</summary>
    protected static IEnumerable<(string Value, Dataset Rows)> Split(Dataset data, Column column)
    {
        Labels.Check(data, column, MostGroups);
        data.Skip(Array.FindAll(data.Rows, column.IsBlank), InputText.NoValueIn(column.Name));
        return data
            .Rows.Where(row => !column.IsBlank(row))
            .GroupBy(row => column[row])
            .OrderBy(group => group.Key, NaturalOrder.Instance)
            .Select(group => (group.Key, data.With(group)));
    }

    private static List<(string Label, Dataset Rows)> Groups(Dataset data)
    {
        if (data.Find(TableSettings.By) is not { } column)
        {
            return [(Outcome.WholeFile, data)];
        }

        var groups = Split(data, column).Select(group => ($"{column.Name}={group.Value}", group.Rows)).ToList();
        return groups.Count > 0 ? groups : throw new InputException(InputText.NothingLeft(data.Table.Source));
    }

    private static Dataset Filter(Dataset data)
    {
        var rows = data.Rows;
        foreach (
            var conditions in (data.Job.Get(TableSettings.Where) ?? []).GroupBy(condition =>
                data.Named(condition.Column, TableSettings.Where)
            )
        )
        {
            var kept = RowsWith(
                data,
                conditions.Key,
                conditions.Select(condition => condition.Value),
                TableSettings.Where
            );
            data.Skip(
                Array.FindAll(data.Rows, row => conditions.Key.IsBlank(row) && !kept.Contains(row)),
                InputText.NoValueIn(conditions.Key.Name)
            );
            rows = Array.FindAll(rows, kept.Contains);
        }

        if (data.Job.Get(TableSettings.ExcludeHauls) is { } hauls)
        {
            data.Excluded.UnionWith(
                RowsWith(data, data.Require(TableSettings.Haul), hauls, TableSettings.ExcludeHauls)
            );
            rows = Array.FindAll(rows, row => !data.Excluded.Contains(row));
        }

        var filtered = data.With(rows);
        return filtered.Rows.Length > 0 ? filtered : throw new InputException(InputText.NothingLeft(data.Table.Source));
    }

    /// <summary>
    /// The rows that hold any of some values. A value is sought as written, and only then as a number or in another
    /// case.
    /// </summary>
    private static HashSet<int> RowsWith(Dataset data, Column column, IEnumerable<string> values, Setting option)
    {
        var found = new HashSet<string>();
        string[] present = [.. data.Rows.Select(row => column[row]).Distinct()];
        foreach (var value in values)
        {
            var likeness = Header.Likeness(value);
            var alike = Array.FindAll(present, label => Header.Likeness(label) == likeness);
            found.UnionWith(
                alike.Contains(value) ? [value]
                : alike.Length > 0 ? alike
                : throw new InputException(
                    InputText.NoSuchValue(data.Table.Source, option.Name, column.Name, value, present)
                )
            );
            if (alike.Length > 1 && alike.Contains(value) && !alike.All(values.Contains))
            {
                data.Warn(InputWarnings.SimilarLabels(column.Name, alike));
            }
        }

        return [.. data.Rows.Where(row => found.Contains(column[row]))];
    }
}
