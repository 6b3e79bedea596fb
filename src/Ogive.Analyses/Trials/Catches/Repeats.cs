using System.Runtime.InteropServices;
using Ogive.Tables;

namespace Ogive.Analyses.Trials;

/// <summary>
/// Catches a haul and length entered twice. Rows of one fish each repeat as a matter of course, so it takes a larger
/// count somewhere too.
/// </summary>
internal sealed class Repeats(Dataset data, Column length, Column? haul, bool addsRows)
{
    private readonly bool areSummed = data.Job.Get(CatchSettings.SumRepeats) || addsRows;
    private readonly Dictionary<string, int> seen = [];
    private (int Row, int Earlier)? first;
    private bool hasCounts;

    /// <summary>Whether no row so far holds more than one fish.</summary>
    public bool AreSingleFish => !hasCounts;

    /// <summary>Notes a row. Rows that were subsampled differently are grades of one catch, and no repeat.</summary>
    public void Note(int row, string name, double exact, double fish, string gear, ReadOnlySpan<double> fractions)
    {
        hasCounts |= fish is not (0 or 1);
        if (fish > 0 && first is null && seen.Count < CatchReader.MostClasses)
        {
            var shares = Convert.ToBase64String(MemoryMarshal.AsBytes(fractions));
            var key = $"{name}|{exact}|{gear.ToUpperInvariant()}|{shares}";
            first = seen.TryAdd(key, row) ? null : (row, seen[key]);
        }

        if (hasCounts && !areSummed && first is var (again, earlier))
        {
            throw Refusal(again, earlier);
        }
    }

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
