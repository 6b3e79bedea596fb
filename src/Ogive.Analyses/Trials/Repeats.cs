using Ogive.Tables;

namespace Ogive.Analyses.Trials;

/// <summary>
/// Catches a haul and length entered twice. Rows of one fish each repeat as a matter of course, so it takes a larger
/// count somewhere too.
/// </summary>
internal sealed class Repeats(Dataset data, Column length, Column? haul)
{
    private readonly bool areSummed = data.Job.Get(CatchSettings.SumRepeats);
    private readonly Dictionary<string, int> seen = [];
    private (int Row, int Earlier)? first;
    private bool hasCounts;

    /// <summary>Notes a row. Rows that were subsampled differently are grades of one catch, and no repeat.</summary>
    public void Note(int row, string name, double exact, double fish, int compartment, ReadOnlySpan<double> fractions)
    {
        hasCounts |= fish is not (0 or 1);
        if (fish > 0 && first is null && seen.Count < CatchReader.MostClasses)
        {
            var key =
                $"{name}|{exact}|{compartment}|{Convert.ToBase64String(System.Runtime.InteropServices.MemoryMarshal.AsBytes(fractions))}";
            first = seen.TryAdd(key, row) ? null : (row, seen[key]);
        }

        if (hasCounts && !areSummed && first is var (again, earlier))
        {
            throw Refusal(again, earlier);
        }
    }

    /// <summary>
    /// Single fish that never share a length are more likely classes, whose counts stand under a header that was not
    /// recognised.
    /// </summary>
    public void WarnOfUnusedCounts()
    {
        if (
            first is null
            && data.FreeColumns.Where(HoldsCounts).Select(column => column.Name).ToArray() is { Length: > 0 } columns
        )
        {
            data.Warn(InputWarnings.CountsUnused(columns));
        }
    }

    private bool HoldsCounts(Column column) =>
        column.Field.Origin == ColumnOrigin.Rows
        && Array.TrueForAll(data.Rows, row =>
            column.IsMissing(row) || (column.TryRead(row, out var count) && count >= 0)
        )
        && Array.Exists(data.Rows, row => column[row] != column[data.Rows[0]]);

    private InputException Refusal(int row, int earlier)
    {
        var differs = data.FreeColumns.FirstOrDefault(column => column[row] != column[earlier]);
        var (here, there) = (data.Table.PlaceOf(row), data.Table.PlaceOf(earlier));
        return length.Error(
            row,
            InputText.Repeated(
                length[row],
                haul?[row],
                there.Line,
                differs?.Name,
                there.Source == here.Source ? null : there.Source
            )
        );
    }
}
