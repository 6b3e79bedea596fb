namespace Ogive.Analyses.Trials;

/// <summary>One gear's catch in one haul, of which some may have been counted and not measured.</summary>
/// <param name="Haul">The haul, as its reader knows it.</param>
/// <param name="Compartment">The gear's place.</param>
/// <param name="Rows">All the haul's rows.</param>
/// <param name="Measured">The animals measured, within the range of lengths or not.</param>
/// <param name="Raised">Those, raised by their stated fractions.</param>
internal sealed record PartCatch<T>(T Haul, int Compartment, IEnumerable<int> Rows, double Measured, double Raised);

/// <summary>The animals of a catch that its measured ones must stand for.</summary>
/// <param name="Catch">The catch.</param>
/// <param name="Animals">How many, beyond those that its stated fractions stand for.</param>
/// <param name="BeyondRows">The animals that only a column of totals shows, for the ledger.</param>
internal sealed record Shortfall<T>(PartCatch<T> Catch, double Animals, double BeyondRows)
{
    /// <summary>Whether none was measured to stand for them.</summary>
    public bool IsLost => Catch.Measured == 0;
}

/// <summary>
/// Animals that were counted and not measured: in rows with a count and no length, or in a column of totals. A row with
/// neither is an empty haul.
/// </summary>
/// <typeparam name="T">A haul, as the reader knows it.</typeparam>
/// <param name="data">The rows.</param>
/// <param name="countOf">The count of a compartment in a row.</param>
/// <param name="areSingleFish">Whether a row is one animal.</param>
internal sealed class Unmeasured<T>(Dataset data, Func<int, int, double> countOf, bool areSingleFish)
    where T : class
{
    private readonly Dictionary<(T Haul, int Compartment), List<int>> rows = [];
    private readonly HashSet<int> markers = [];

    /// <summary>What rows with no length are, given what their haul and gear measured.</summary>
    private enum Kind
    {
        Empty,

        /// <summary>The sum of the counts above them, in their haul or in all, with no label.</summary>
        Subtotal,

        /// <summary>Fish that the stated fractions already stand for.</summary>
        Allowed,
        Raising,
    }

    /// <summary>Whether a row with no length is the mark of an empty haul, and no animal.</summary>
    public bool IsMarker(int row) => markers.Contains(row);

    /// <summary>Notes a row with no length.</summary>
    public void Note(T haul, int compartment, int row) =>
        (rows.TryGetValue((haul, compartment), out var known) ? known : rows[(haul, compartment)] = []).Add(row);

    /// <summary>Enters the rows with no length in the ledger, and says which catches are to be raised.</summary>
    public List<Shortfall<T>> Settle(IEnumerable<PartCatch<T>> catches, MeasuredShare share)
    {
        if (rows.Count == 0 && share.Totals is null)
        {
            return [];
        }

        List<PartCatch<T>> parts = [.. catches];
        var inAll = parts.AggregateBy(part => part.Compartment, 0.0, (sum, part) => sum + part.Measured).ToDictionary();

        // A grand total may have the last haul's name filled down beside it.
        double? GrandTotalUnder(PartCatch<T> part) => part.Haul == parts[^1].Haul ? inAll[part.Compartment] : null;
        var kinds = parts.ConvertAll(part => (Part: part, Kind: KindOf(part, GrandTotalUnder(part))));

        // One count that equals the number measured, among others that do not, is chance.
        var areSubtotals = kinds.TrueForAll(each => each.Kind is Kind.Subtotal or Kind.Empty);
        var isSubtotal = kinds.ToLookup(each => areSubtotals && each.Kind == Kind.Subtotal);
        data.Skip([.. isSubtotal[true].SelectMany(each => RowsOf(each.Part)).Distinct()], AccountText.Subtotals);
        markers.UnionWith(kinds.Where(each => each.Kind == Kind.Empty).SelectMany(each => RowsOf(each.Part)));
        var shortfalls = kinds.ConvertAll(each =>
            Settle(each.Part, share, each.Kind, hasAnimals: !areSubtotals && each.Kind != Kind.Empty)
        );
        data.Warn(share.Totals?.Unsampled() ?? [], AccountWarnings.ClassesNotMeasured);
        return shortfalls.FindAll(each => each.Animals + each.BeyondRows > 0);
    }

    private Shortfall<T> Settle(PartCatch<T> part, MeasuredShare share, Kind kind, bool hasAnimals)
    {
        var (j, own) = (part.Compartment, hasAnimals ? RowsOf(part) : []);
        data.Ledger.Raising.UnionWith(own);
        double Raised(int row) => countOf(j, row) / (share.Of(j, row, 0) is var fraction and > 0 ? fraction : 1);
        var beyond = share.Totals?.Beyond(part.Rows, j, part.Measured + own.Sum(row => countOf(j, row))) ?? 0;

        // Totals by class are in the fractions already.
        var inTotals = share.Totals is { AreByClass: true } ? 0 : beyond;
        return new(part, (kind == Kind.Allowed ? 0 : own.Sum(Raised)) + inTotals, beyond);
    }

    private List<int> RowsOf(PartCatch<T> part) => rows.GetValueOrDefault((part.Haul, part.Compartment)) ?? [];

    private Kind KindOf(PartCatch<T> part, double? grandTotal)
    {
        var (own, measured) = (RowsOf(part), part.Measured);
        var count = own.Sum(row => countOf(part.Compartment, row));

        return count == 0 || (areSingleFish && measured == 0 && own.Count == 1) ? Kind.Empty
            : part.Raised > measured && Math.Abs(((measured + count) / part.Raised) - 1) < 0.02 ? Kind.Allowed
            : !areSingleFish && own.Count == 1 && (count == measured || count == grandTotal) ? Kind.Subtotal
            : Kind.Raising;
    }
}
