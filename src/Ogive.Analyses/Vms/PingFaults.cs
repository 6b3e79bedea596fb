using Ogive.Tables;

namespace Ogive.Analyses.Vms;

/// <summary>
/// Counts the pings that cannot be read. A few among many are slips of transmission, and are skipped; more than that
/// means that the files are misread, and the commonest fault is thrown.
/// </summary>
internal sealed class PingFaults
{
    /// <summary>Of so many rows, fewer than one may be unreadable.</summary>
    public const int Tolerance = 100;

    /// <summary>So many faults, if they are most of the rows so far, need no further reading.</summary>
    private const int Hopeless = 100_000;

    /// <summary>The first fault in each column, and how many it has had.</summary>
    private readonly Dictionary<int, (InputException First, long Count)> byColumn = [];

    public long Rows { get; set; }

    public long Count { get; private set; }

    public InputException Commonest => byColumn.Values.MaxBy(faults => faults.Count).First;

    /// <summary>Notes a fault. Only the first in each column is put into words.</summary>
    public void Add(int column, Func<InputException> describe)
    {
        byColumn[column] = byColumn.TryGetValue(column, out var known)
            ? known with
            {
                Count = known.Count + 1,
            }
            : (describe(), 1);
        if (++Count >= Hopeless && 2 * Count > Rows)
        {
            Check();
        }
    }

    public void Check()
    {
        if (Count > 0 && Count * Tolerance >= Rows)
        {
            var first = Commonest;
            throw Count == 1
                ? first
                : new InputException(VmsErrors.TooManyUnreadable(first.Text, Count, Rows))
                {
                    Line = first.Line,
                    Column = first.Column,
                };
        }
    }
}
