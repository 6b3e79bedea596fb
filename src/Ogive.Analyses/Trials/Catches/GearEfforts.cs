using Ogive.Analyses.Declarations;
using Ogive.Tables;
using Ogive.Wording;

namespace Ogive.Analyses.Trials;

/// <summary>How hard each gear fished in each haul.</summary>
internal sealed class GearEfforts
{
    private readonly IReadOnlyList<Compartment> gears;
    private readonly Source[] sources;

    private GearEfforts(Dataset data, IReadOnlyList<Compartment> gears, Source[] sources)
    {
        (this.gears, this.sources) = (gears, sources);
        foreach (var (source, gear) in sources.Zip(gears).Where(pair => pair.First.Column is not null))
        {
            data.Assign(
                sources.All(other => other == source) && gears.Count > 2
                    ? InputLabels.Effort
                    : InputLabels.Effort.Of(gear.Term),
                source.Column!
            );
        }

        var units = sources.Select(source => source.Column?.Unit).ToList();
        if (units.Distinct().Count() > 1 && !units.Contains(null))
        {
            this.sources =
            [
                .. sources.Select(source =>
                    source with
                    {
                        Factor = ColumnUnits.Ratio(data, source.Column!, sources[0].Column!),
                    }
                ),
            ];
        }
    }

    /// <summary>The column of efforts of a gang of nets, whose <c>--efforts</c> are one number a net.</summary>
    public static Role NetEffort { get; } =
        Role.Unrecognised(InputLabels.Effort, InputHelp.NetEffort) with
        {
            IsAdvanced = true,
        };

    public IEnumerable<Column> Columns => sources.Select(source => source.Column).OfType<Column>().Distinct();

    /// <summary>
    /// The efforts that an option gives or, failing that, those that the headers name. Null when they are equal.
    /// </summary>
    public static GearEfforts? Find(Dataset data, IReadOnlyList<Compartment> gears, bool isUnpaired)
    {
        var job = data.Job;
        if (job.Declared.Contains(NetEffort))
        {
            return data.Peek(NetEffort) is { } column && job.Get(NetEffort) is not null
                    ? Of(data, gears, [.. gears.Select(_ => column)])
                : job.Get(NetEffort) is not null || job.Has(CatchSettings.Efforts) ? null
                : Recognise(data, gears, isUnpaired);
        }

        return !job.Declared.Contains(CatchSettings.Efforts) ? null
            : job.Get(CatchSettings.Efforts) is { } items ? Given(data, gears, items)
            : Recognise(data, gears, isUnpaired);
    }

    /// <summary>
    /// Sets of unused columns that could be efforts: one for each gear, or one that tells the gears apart.
    /// </summary>
    public static IEnumerable<Column[]> Candidates(Dataset data, IReadOnlyList<Compartment> gears, bool isUnpaired)
    {
        var hauls = data.Register?.Hauls.Select(haul => haul.Rows).ToList()
            ??
            [
                [.. data.Scope.Rows],
            ];
        bool Fits(Column column, Compartment gear) =>
            hauls.TrueForAll(rows => Readable(column, rows.Where(gear.Holds)));
        var free = data
            .FreeColumns.Where(column =>
                (column.SaysEffort() || !(column.SaysOther() || column.SaysTotal()))
                && !SamplingFractions.LooksLikeSubsampling(column)
            )
            .ToList();
        var owned = gears
            .Select(gear => free.FindAll(column => gear.IsNamedIn(column, gears) && Fits(column, gear)))
            .ToList();
        foreach (var first in owned[0])
        {
            // The same kind of column for each gear, as test_minutes goes with control_minutes.
            var partners = owned.ConvertAll(columns =>
                columns
                    .Where(column => column.EffortRank() == first.EffortRank())
                    .MaxBy(column => Likeness(column, first))
            );
            if (!partners.Contains(null))
            {
                yield return [.. partners.OfType<Column>()];
            }
        }

        bool Differs(Column column) =>
            isUnpaired
                ? !column.IsConstant(data.Scope.Rows)
                : gears[0].Code is not null && !hauls.TrueForAll(column.IsConstant);
        foreach (
            var column in free.Where(column =>
                !gears.Any(gear => gear.IsNamedIn(column, gears))
                && gears.All(gear => Fits(column, gear))
                && Differs(column)
            )
        )
        {
            yield return [.. gears.Select(_ => column)];
        }
    }

    /// <summary>
    /// Whether the catches are for a unit of effort already, so that no effort is to be applied unasked.
    /// </summary>
    public static bool AreRates(Dataset data, IReadOnlyList<Compartment> gears) =>
        gears[0].Code is null
            ? gears.All(gear => gear.Column.SaysRate())
            : data.Job.Takes(CatchSettings.Count) && data.Peek(CatchSettings.Count)?.SaysRate() == true;

    public static string Show(IEnumerable<double> efforts) =>
        string.Join(" / ", efforts.Select(effort => Numbers.Readable(effort, Language.English)));

    /// <summary>
    /// Each gear's effort in a haul. One that caught nothing and states none is taken to have fished as the others did.
    /// </summary>
    /// <param name="haul">The haul's name.</param>
    /// <param name="rows">All its rows.</param>
    /// <param name="fished">The gears that fished in it.</param>
    /// <param name="caught">Those that caught anything.</param>
    public double[] Of(string haul, IReadOnlyList<int> rows, bool[] fished, bool[] caught)
    {
        var stated = sources
            .Select((source, j) => fished[j] ? Read(source, haul, [.. rows.Where(gears[j].Holds)], caught[j]) : null)
            .ToList();
        return [.. stated.Select(effort => effort ?? stated.Average() ?? 1)];
    }

    private static GearEfforts Of(Dataset data, IReadOnlyList<Compartment> gears, Column[] columns) =>
        new(data, gears, Array.ConvertAll(columns, column => new Source(column)));

    private static GearEfforts? Given(Dataset data, IReadOnlyList<Compartment> gears, string[] items)
    {
        var option = CatchSettings.Efforts;
        if (
            items is [var word]
            && word.Equals(Role.None, StringComparison.OrdinalIgnoreCase)
            && data.Lookup(word) is null
        )
        {
            return null;
        }

        // One column can serve all gears when each row, or each haul, has only one.
        if (items.Length != gears.Count && !(items is [var only] && !NumberText.LooksNumeric(only)))
        {
            throw new InputException(InputText.OneForEach(option.Name, [.. gears.Select(gear => gear.Term.Name)]));
        }

        Source SourceOf(string item) =>
            !NumberText.TryParse(item, decimalComma: true, out var number) ? new(data.Named(item, option))
            : number > 0 ? new(null, number)
            : throw new InputException(SettingText.BadValue(option.Name, item, SettingText.PositiveNumber));
        return new(data, gears, [.. gears.Select((_, j) => SourceOf(items[j % items.Length]))]);
    }

    private static GearEfforts? Recognise(Dataset data, IReadOnlyList<Compartment> gears, bool isUnpaired)
    {
        if (
            AreRates(data, gears)
            || !data.FreeColumns.Any(column => column.SaysEffort())
            || Candidates(data, gears, isUnpaired)
                .Where(columns => columns[0].SaysEffort())
                .MinBy(columns => columns[0].EffortRank())
                is not { } best
        )
        {
            return null;
        }

        data.Assume(AccountText.EffortsFrom([.. best.Distinct().Select(column => column.Name)]));
        return Of(data, gears, best);
    }

    private static int Likeness(Column column, Column other) =>
        HeaderSense.WordsOf(column.Name).Intersect(HeaderSense.WordsOf(other.Name)).Count();

    private static bool Readable(Column column, IEnumerable<int> rows) =>
        column.IsConstant(rows) && (column.FirstWithValue(rows) is not { } row || ColumnUnits.Effort(column, row) >= 0);

    private static double? Read(Source source, string haul, List<int> rows, bool caught)
    {
        if (source.Column is not { } column)
        {
            return source.Factor;
        }

        if (!caught && rows.TrueForAll(row => column.IsMissing(row) || ColumnUnits.Effort(column, row) == 0))
        {
            return null;
        }

        var row = Catches.RowOfValue(haul, rows, column);
        var effort = ColumnUnits.Effort(column, row) is var read && double.IsNaN(read) ? column.Read(row) : read;
        return effort > 0 ? effort * source.Factor : throw column.Error(row, InputText.AnEffort);
    }

    /// <summary>A column and what brings it to the first one's unit; or, with no column, a constant.</summary>
    private sealed record Source(Column? Column, double Factor = 1);
}
