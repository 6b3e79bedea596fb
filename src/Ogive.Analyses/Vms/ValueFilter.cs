using Ogive.Analyses.Declarations;
using Ogive.Analyses.Trials;
using Ogive.Tables;

namespace Ogive.Analyses.Vms;

/// <summary>The values that one column may have for its row to be kept, tried on cells as they stream by.</summary>
internal sealed class ValueFilter(Setting option, string column, string[] values)
{
    private const int MostRemembered = 10_000;

    private readonly string[] wanted = Array.ConvertAll(values, Header.Likeness);
    private readonly bool[] isFound = new bool[values.Length];

    /// <summary>For each cell met so far, which of the values it is; -1 for none.</summary>
    private readonly Dictionary<string, int>.AlternateLookup<ReadOnlySpan<char>> met = new Dictionary<string, int>(
        StringComparer.Ordinal
    ).GetAlternateLookup<ReadOnlySpan<char>>();

    /// <summary>The column's name as the user gave it.</summary>
    public string Column => column;

    public Setting Option => option;

    /// <summary>A filter for each column in some conditions.</summary>
    public static List<ValueFilter> Of(Setting option, IEnumerable<Condition>? conditions) =>
        [
            .. (conditions ?? [])
                .GroupBy(condition => condition.Column, condition => condition.Value, StringComparer.OrdinalIgnoreCase)
                .Select(alike => new ValueFilter(option, alike.Key, [.. alike.DistinctBy(Header.Likeness)])),
        ];

    public bool Keeps(ReadOnlySpan<char> cell)
    {
        if (!met.TryGetValue(cell, out var which))
        {
            which = Array.IndexOf(wanted, Header.Likeness(cell.ToString()));
            if (met.Dictionary.Count < MostRemembered)
            {
                met[cell] = which;
            }

            if (which >= 0)
            {
                isFound[which] = true;
            }
        }

        return which >= 0;
    }

    /// <summary>Refuses a value that no cell had, once all have been tried.</summary>
    /// <param name="source">The file.</param>
    /// <param name="mayList">Whether the column's values can be shown, as those of vessels cannot.</param>
    public void CheckFound(string source, bool mayList)
    {
        if (Array.IndexOf(isFound, false) is var absent and >= 0)
        {
            throw new InputException(
                mayList
                    ? InputText.NoSuchValue(source, option.Name, column, values[absent], [.. met.Dictionary.Keys])
                    : VmsErrors.NoSuchVessel(source, column, values[absent])
            );
        }
    }
}
