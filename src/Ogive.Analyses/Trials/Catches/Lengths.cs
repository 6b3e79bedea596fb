using Ogive.Analyses.Declarations;
using Ogive.Tables;

namespace Ogive.Analyses.Trials;

/// <summary>
/// Reads a column of lengths, written as numbers or as classes, and looks out for those that cannot be right.
/// </summary>
internal sealed class Lengths(Dataset data, Column column)
{
    private const int MostLengths = 20_000;
    private const int ManyLengths = 200;

    /// <summary>
    /// Hauls are taken to be in different units when they fall into two sets with this ratio between the nearest, and
    /// more between the typical.
    /// </summary>
    private const double UnitGap = 4;
    private const double UnitRatio = 6;
    private const double OddRatio = 3;

    private readonly Dictionary<string, double> classes = [];
    private readonly Dictionary<string, double> open = [];
    private readonly HashSet<double> used = [];
    private (double Length, int Row) largest;
    private double[]? closed;
    private bool? hasClassZero;

    /// <summary>Whether a row has no length. A length of 0 is none, unless the classes run right down to it.</summary>
    public bool IsAbsent(int row) =>
        column.IsMissing(row)
        || (column.TryRead(row, out var length) && length == 0 && !(hasClassZero ??= StartAtZero()));

    /// <summary>The unit of the lengths, if known. An option that contradicts the header is worth a word.</summary>
    public string? Unit()
    {
        var (given, stated) = (
            data.Job.Get(CatchSettings.LengthUnit),
            column.Unit ?? (column.Key is "cm" or "mm" ? column.Key : null)
        );
        if (Units.Length.SizeOf(given) is { } first && Units.Length.SizeOf(stated) is { } second && first != second)
        {
            data.Warn(AccountWarnings.UnitAgainstHeader(given!, column.Name));
        }

        return given ?? stated;
    }

    /// <summary>The length of a row: its number, or the middle of its class.</summary>
    public double Read(int row)
    {
        if (column.TryRead(row, out _))
        {
            return column.ReadAmount(row);
        }

        return classes.TryGetValue(column[row], out var middle)
            ? middle
            : classes[column[row]] = LengthClass.Parse(column[row]) switch
            {
                null => column[row]
                    is [_, _, _, _, '-', _, _, '-', _, _]
                        or [>= '0' and <= '9', .., '-', >= 'A', >= 'a', >= 'a']
                    ? throw column.Error(row, InputText.DateForLength(column[row]))
                    : column.Read(row),
                { IsOpen: true } ends => open[column[row]] = Place(row, ends),
                var ends => ends.Middle,
            };
    }

    /// <summary>Notes a class that goes into the fit.</summary>
    public void Use(int row, double middle)
    {
        largest = middle > largest.Length ? (middle, row) : largest;
        if (used.Add(middle) && used.Count > MostLengths)
        {
            throw new InputException(InputText.Lengths(data.Table.Source, MostLengths));
        }
    }

    public void Report(double? bin, bool areSingleFish)
    {
        if (areSingleFish && bin is null && used.Count >= ManyLengths)
        {
            data.Warn(AccountWarnings.ManyLengths(used.Count, ClassWidth()));
        }

        foreach (var (label, length) in open)
        {
            if (data.Job.Get(CatchSettings.Range)?.Holds(length) != false)
            {
                data.Warn(InputWarnings.OpenClass(label, length));
            }
        }

        var next = 0.0;
        foreach (var length in used)
        {
            next = length < largest.Length ? Math.Max(next, length) : next;
        }

        if (used.Count > 3 && largest.Length > OddRatio * next && data.Table.PlaceOf(largest.Row) is var place)
        {
            data.Warn(InputWarnings.OddLength(place.Source, place.Line, largest.Length, next));
        }
    }

    /// <summary>
    /// Looks at all the rows, as <c>--range</c> would otherwise drop a haul in the wrong unit without a word.
    /// </summary>
    public void RefuseMixedUnits(Column haul)
    {
        var spreads = new Dictionary<string, Spread>();
        foreach (var row in data.Rows)
        {
            if (!haul.IsMissing(row) && !column.IsMissing(row) && Read(row) is var length and > 0)
            {
                (
                    spreads.TryGetValue(haul[row], out var spread) ? spread : spreads[haul[row]] = new(haul[row], row)
                ).Add(length);
            }
        }

        // One or two fish can be of any size.
        var hauls = spreads.Values.Where(spread => spread.Rows > 2).ToList();
        hauls.Sort((a, b) => a.Typical.CompareTo(b.Typical));
        for (var cut = 1; cut < hauls.Count; cut++)
        {
            var (low, high) = (hauls[cut / 2].Typical, hauls[(cut + hauls.Count) / 2].Typical);
            if (hauls[cut].Typical > UnitGap * hauls[cut - 1].Typical && high > UnitRatio * low)
            {
                var (odd, theirs, others) =
                    2 * cut >= hauls.Count ? (hauls[cut..], high, low) : (hauls[..cut], low, high);
                throw column.Error(
                    odd[0].FirstRow,
                    InputText.MixedUnits([.. odd.Select(spread => spread.Haul)], theirs, others)
                );
            }
        }
    }

    /// <summary>A round width that gives some dozens of classes.</summary>
    private double ClassWidth()
    {
        var rough = (used.Max() - used.Min()) / 60;
        var power = Math.Pow(10, Math.Floor(Math.Log10(rough)));
        return Math.Round(power * Array.Find([1, 2, 5, 10], step => step * power >= rough), 10);
    }

    private bool StartAtZero()
    {
        double[] least =
        [
            .. data.Whole.Rows.Select(column.AmountOrZero).Where(length => length > 0).Distinct().Order().Take(3),
        ];
        return least.Length > 1 && least[0] <= 1.5 * (least[1] - least[0]) && least[0] <= 1.5 * (least[^1] - least[^2]);
    }

    /// <summary>
    /// Steps on from the outermost closed class, by the classes' own width, until it is within the open one.
    /// </summary>
    private double Place(int row, LengthClass ends)
    {
        closed ??=
        [
            .. data
                .Rows.DistinctBy(other => column[other])
                .Select(other =>
                    column.TryRead(other, out var length)
                        ? length
                        : LengthClass.Parse(column[other])?.Middle ?? double.NaN
                )
                .Where(double.IsFinite)
                .Distinct()
                .Order(),
        ];
        var isUpper = double.IsInfinity(ends.High);
        if (closed.Length < 2 || (isUpper ? ends.Low < closed[^1] : ends.High > closed[0]))
        {
            throw column.Error(row, InputText.OpenClassWithin(column[row]));
        }

        var step = closed.Zip(closed.Skip(1), (first, second) => second - first).Min();
        var distance =
            step * Math.Max(1, Math.Ceiling(((isUpper ? ends.Low - closed[^1] : closed[0] - ends.High) / step) - 1e-9));
        return
            Math.Round(
                isUpper ? closed[^1] + distance : Math.Max(closed[0] - distance, Math.Min(step, closed[0]) / 2),
                10
            )
                is var middle
                    and < 1e15
            ? middle
            : throw column.Error(row, InputText.OpenClassWithin(column[row]));
    }

    private sealed record Spread(string Haul, int FirstRow)
    {
        private double logs;

        public int Rows { get; private set; }

        /// <summary>The geometric mean, which one stray length hardly moves.</summary>
        public double Typical => Math.Exp(logs / Rows);

        public void Add(double length) => (logs, Rows) = (logs + Math.Log(length), Rows + 1);
    }
}
