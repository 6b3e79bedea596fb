namespace Ogive.Analyses.Trials;

/// <summary>
/// Rows with no length. One with a count was counted and not measured, and raises the fish that were; one with none is
/// an empty haul.
/// </summary>
internal sealed class Unmeasured(Dataset data, CatchCells cells)
{
    private readonly Dictionary<(HaulTally Haul, int Compartment), List<int>> rows = [];
    private readonly HashSet<int> markers = [];

    /// <summary>What rows with no length are, given what their haul and gear measured.</summary>
    internal enum Kind
    {
        Empty,

        /// <summary>The sum of the counts above them, with no label.</summary>
        Subtotal,

        /// <summary>Fish that the stated fractions already stand for.</summary>
        Allowed,
        Raising,

        /// <summary>Fish with none measured to stand for them.</summary>
        Lost,
    }

    /// <summary>Tells what some rows with no length are.</summary>
    /// <param name="count">The fish in them.</param>
    /// <param name="measured">The fish that their haul and gear measured.</param>
    /// <param name="raised">Those, raised by their stated fractions.</param>
    /// <param name="rows">How many rows they are.</param>
    /// <param name="areSingleFish">Whether a row is one fish.</param>
    public static Kind KindOf(double count, double measured, double raised, int rows, bool areSingleFish) =>
        count == 0 || (areSingleFish && measured == 0 && rows == 1) ? Kind.Empty
        : measured == 0 ? Kind.Lost
        : raised > measured && Math.Abs(((measured + count) / raised) - 1) < 0.02 ? Kind.Allowed
        : !areSingleFish && rows == 1 && count == measured ? Kind.Subtotal
        : Kind.Raising;

    /// <summary>
    /// Whether a row with no length, in a file with a row a fish, is a fish and not the mark of an empty haul.
    /// </summary>
    public bool IsAnimal(int row) => !markers.Contains(row) && cells.CompartmentOf(row) is not null;

    public void Note(HaulTally tally, int row, int? only)
    {
        foreach (var j in cells.CountedIn(row, only))
        {
            tally.MarkFished(j);
            (rows.TryGetValue((tally, j), out var known) ? known : rows[(tally, j)] = []).Add(row);
        }
    }

    /// <summary>Raises each haul by its rows with no length, and by its totals.</summary>
    public void Apply(IEnumerable<HaulTally> tallies)
    {
        if (rows.Count > 0)
        {
            ApplyRows();
        }

        if (cells.Totals is { } totals)
        {
            tallies.ToList().ForEach(tally => ApplyTotals(tally, totals));
            data.Warn(totals.Unsampled(), AccountWarnings.ClassesNotMeasured);
        }
    }

    private void ApplyRows()
    {
        var kinds = rows.ToDictionary(
            pair => pair.Key,
            pair =>
                KindOf(
                    pair.Value.Sum(row => cells.CountOrZero(pair.Key.Compartment, row)),
                    pair.Key.Haul.Measured[pair.Key.Compartment],
                    pair.Key.Haul.Raised[pair.Key.Compartment],
                    pair.Value.Count,
                    cells.AreSingleFish
                )
        );

        // One count that equals the number measured, among others that do not, is chance.
        var areSubtotals = kinds.Values.All(kind => kind is Kind.Subtotal or Kind.Empty);
        foreach (var ((tally, j), kind) in kinds)
        {
            Apply(tally, j, kind == Kind.Subtotal && !areSubtotals ? Kind.Raising : kind, rows[(tally, j)]);
        }

        data.Skip(
            [
                .. kinds
                    .Where(pair => areSubtotals && pair.Value == Kind.Subtotal)
                    .SelectMany(pair => rows[pair.Key])
                    .Distinct(),
            ],
            AccountText.Subtotals
        );
    }

    private void Apply(HaulTally tally, int j, Kind kind, List<int> own)
    {
        if (kind == Kind.Empty)
        {
            markers.UnionWith(own);
        }
        else if (kind != Kind.Subtotal)
        {
            data.Ledger.Raising.UnionWith(own);
            tally.IsLost[j] = kind == Kind.Lost;
        }

        if (kind == Kind.Raising)
        {
            tally.RaiseBy(
                j,
                own.Sum(row =>
                    cells.CountOrZero(j, row) / (cells.Fraction(j, row, 0) is var fraction and > 0 ? fraction : 1)
                )
            );
        }
    }

    private void ApplyTotals(HaulTally tally, CatchTotals totals)
    {
        for (var j = 0; j < cells.Compartments; j++)
        {
            var beyond = totals.Beyond(tally.Rows, j, tally.Measured[j]);
            tally.IsLost[j] |= beyond > 0 && tally.Measured[j] == 0;
            data.Ledger.AnimalsBeyondRows += tally.IsLost[j] ? 0 : beyond;
            if (beyond > 0 && !totals.AreByClass && !tally.IsLost[j])
            {
                tally.RaiseBy(j, beyond);
            }
        }
    }
}
