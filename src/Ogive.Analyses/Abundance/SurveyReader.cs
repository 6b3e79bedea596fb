using Ogive.Analyses.Trials;
using Ogive.Efficiency;
using Ogive.Tables;

namespace Ogive.Analyses.Abundance;

/// <summary>
/// A tow as it was read: its stratum, its first row, its swept area in the file's unit, and its catch.
/// </summary>
internal sealed record ReadTow(string Stratum, int Row, double Area, List<SizeCount> Catch);

/// <summary>
/// Reads a survey that has a row a tow, or a row for each size in each tow. A tow's name need only be unique within its
/// stratum.
/// </summary>
internal sealed class SurveyReader
{
    private const int MostClasses = 2000;

    private readonly Dataset data;
    private readonly Column caught;
    private readonly Column? length;
    private readonly Column? haul;
    private readonly SamplingFractions fractions;
    private readonly double? bin;
    private readonly LengthRange? range;
    private readonly bool sumsRepeats;
    private readonly Dictionary<(string Stratum, string Name, int Row), ReadTow> tows = [];
    private readonly Dictionary<(int Tow, float Length, float Fraction), int> seen;
    private readonly HashSet<double> classes = [];

    public SurveyReader(Dataset data)
    {
        var (job, columns) = (data.Job, data.Require([SurveyColumns.Catch, AbundanceSettings.Area]));
        (this.data, caught, Area) = (data, columns[0], columns[1]);
        (length, Stratum) = (data.Find(CatchSettings.Length), data.Find(AbundanceSettings.Stratum));
        haul =
            length is null && !job.Has(AbundanceSettings.FillZeros)
                ? data.Find(TableSettings.Haul)
                : data.Require(TableSettings.Haul);
        fractions = new(data, [new(SurveyColumns.Catch.Term, caught, Aliases: SurveyColumns.Catch.Aliases)]);
        (bin, range) = length is null ? (null, null) : (job.Get(CatchSettings.Bin), job.Get(CatchSettings.Range));
        sumsRepeats = job.Get(CatchSettings.SumRepeats);
        LengthUnit = length is null ? null : job.Get(CatchSettings.LengthUnit) ?? length.Unit;
        seen = new(haul is null || sumsRepeats ? 0 : data.Rows.Length);
        foreach (var row in data.Rows)
        {
            job.Cancellation.ThrowIfCancellationRequested();
            Add(TowOf(row), row);
        }

        AddTowsOfOtherGroups();
        WarnOfStrayRows();
    }

    public Column Area { get; }

    public Column? Stratum { get; }

    public bool HasLengths => length is not null;

    public string? LengthUnit { get; }

    public IEnumerable<ReadTow> Tows => tows.Values;

    private (string Stratum, string Name, int Row) KeyOf(int row) =>
        (Stratum?[row] ?? "", haul?[row] ?? "", haul is null ? row : 0);

    private ReadTow TowOf(int row)
    {
        if (tows.TryGetValue(KeyOf(row), out var tow))
        {
            return Area.IsBlank(row) || Area.Read(row) == tow.Area
                ? tow
                : throw Area.Error(row, InputText.VariesWithinHaul(haul![row], Area[tow.Row], Area[row]));
        }

        _ = haul?.NameIn(row);
        return tows[KeyOf(row)] =
            Area.IsMissing(row) || Area.Read(row) < 1e-12
                ? throw Area.Error(row, AbundanceErrors.NoSweptArea)
                : new(Stratum?.NameIn(row) ?? "", row, Area.ReadAmount(row), []);
    }

    private void Add(ReadTow tow, int row)
    {
        // A tow that caught nothing has a row with no length.
        var count = caught.ReadAmount(row);
        if (count == 0)
        {
            return;
        }

        var (exact, fraction) = (length?.ReadAmount(row) ?? 0, fractions.Read(0, row, hasFish: true));

        // Rows of one animal each repeat their lengths as a matter of course.
        var key = (tow.Row, (float)exact, (float)fraction);
        if (haul is not null && !sumsRepeats && (count != 1 || length is null) && !seen.TryAdd(key, row))
        {
            var earlier = seen[key];
            var differs = data.FreeColumns.FirstOrDefault(column => column[row] != column[earlier])?.Name;
            throw length?.Error(row, InputText.Repeated(length[row], haul[row], data.Table.LineOf(earlier), differs))
                ?? haul.Error(row, AbundanceErrors.TowTwice(haul[row], data.Table.LineOf(earlier)));
        }

        var middle = CatchSettings.ClassOf(exact, bin);
        if (range?.Holds(middle) != false)
        {
            tow.Catch.Add(
                classes.Add(middle) && classes.Count > MostClasses
                    ? throw length!.Error(row, AbundanceErrors.TooManyClasses(MostClasses))
                    : new(middle, count / fraction)
            );
        }
    }

    /// <summary>
    /// A file of several species seldom lists the ones that a tow did not catch. Choosing one species then drops the
    /// tows without it, which inflates the stock. The sign of such a file is that some tow stands both inside and
    /// outside the chosen rows.
    /// </summary>
    private void AddTowsOfOtherGroups()
    {
        var fills = data.Job.Get(AbundanceSettings.FillZeros);
        if (haul is null || data.Rows.Length == data.Table.RowCount)
        {
            return;
        }

        var others = Enumerable
            .Range(0, data.Table.RowCount)
            .Except(data.Rows)
            .Except(data.Excluded)
            .ToLookup(row => tows.ContainsKey(KeyOf(row)));
        int[] absent = [.. others[false].DistinctBy(KeyOf)];
        if (fills)
        {
            Array.ForEach(absent, row => TowOf(row));
        }
        else if (
            absent.Length > 0
            && others[true].Any()
            && others[true].All(row => Area.IsBlank(row) || Area[row] == Area[tows[KeyOf(row)].Row])
        )
        {
            data.Warn(AbundanceNotices.AbsentTows([.. absent.Select(row => haul[row])]));
        }
    }

    /// <summary>
    /// Numbering may start again in each stratum. But where nearly all names are a tow's own, one in two strata is a
    /// slip.
    /// </summary>
    private void WarnOfStrayRows()
    {
        var names = haul is null ? [] : tows.Keys.CountBy(key => key.Name).ToList();
        if (names.FindAll(name => name.Value > 1) is { Count: > 0 } shared && 4 * shared.Count <= names.Count)
        {
            data.Warn(AbundanceNotices.TowsInTwoStrata([.. shared.Select(name => name.Key)]));
        }
    }
}
