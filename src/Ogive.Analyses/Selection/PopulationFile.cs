using Ogive.Analyses.Declarations;
using Ogive.Analyses.Trials;
using Ogive.Selectivity;
using Ogive.Tables;

namespace Ogive.Analyses.Selection;

/// <summary>Reads the numbers at length of <c>--population</c>, for one group of a trial and in its unit.</summary>
internal sealed class PopulationFile
{
    /// <summary>Fish this many times as long as the trial's, or as short, are in another unit.</summary>
    private const double OtherUnit = 4;

    private readonly Dataset trial;
    private readonly Dataset file;

    private PopulationFile(Dataset trial, Dataset file) => (this.trial, this.file) = (trial, file);

    public static Setting<string?> Name { get; } = Setting.File("population", IndicatorText.Population);

    public static Setting<string[]?> Columns { get; } =
        Setting.Words("population-columns", IndicatorText.PopulationColumns, "LENGTH,NUMBER") with
        {
            IsAdvanced = true,
        };

    private string Source => file.Table.Source;

    /// <summary>Null if no file was named.</summary>
    /// <param name="trial">The group, which is told how the file was read.</param>
    /// <param name="unit">The unit of its lengths, if known.</param>
    /// <param name="typical">The mean length of its fish.</param>
    public static Population? Read(Dataset trial, string? unit, double typical)
    {
        var job = trial.Job;
        if (job.Open(Name) is not { } input)
        {
            return null;
        }

        var whole = job.Once(Name, () => DatasetReader.Read(job, input));
        return new PopulationFile(trial, whole.With(whole.Rows)).Read(unit, typical);
    }

    private Population Read(string? unit, double typical)
    {
        var (length, number) = FindColumns();
        file.Assign(InputLabels.Length, length);
        if (number is not null)
        {
            file.Assign(CatchSettings.Count.Term, number);
        }

        var spare = file.Table.Columns.Where(column => column != length && column != number).ToArray();
        if (
            Array.Find(spare, column => SamplingFractions.LooksLikeSubsampling(column) && !column.IsConstant(file.Rows))
                is { } raising
            && number?.SaysRaised() != true
        )
        {
            throw new InputException(IndicatorText.NotRaised(Source, raising.Name));
        }

        var (lengths, factor) = (new Lengths(file, length), FactorTo(unit, length));
        double NumberIn(int row) =>
            number is null ? 1
            : number.IsBlank(row) ? 0
            : number.ReadAmount(row);
        var rows = RowsOfGroup(spare)
            .ToLookup(row => lengths.IsAbsent(row) || (number?.IsMissing(row) == true && !number.IsBlank(row)));
        file.Skip([.. rows[true].Where(row => number?.IsBlank(row) != true)], IndicatorText.NoLengthOrNumber);
        var population = new Population(
            rows[false].Select(row => KeyValuePair.Create(Math.Round(factor * lengths.Read(row), 10), NumberIn(row)))
        );
        if (population.Lengths.Length == 0)
        {
            throw new InputException(IndicatorText.NoFish(Source));
        }

        var mean = population.Classes.Sum(each => each.Key * each.Value) / population.Numbers.Sum();
        if (mean > OtherUnit * typical || mean < typical / OtherUnit)
        {
            throw new InputException(IndicatorText.OtherUnit(Source, length.Name, mean, typical));
        }

        var isAdded = number is not null && rows[false].Count(row => NumberIn(row) > 0) > population.Lengths.Length;
        trial.Assume(IndicatorText.PopulationRead(Source, number is null, isAdded));
        file.Warnings.ToList().ForEach(trial.Warn);
        return population;
    }

    /// <summary>With no column of numbers, each row is one fish.</summary>
    private (Column Length, Column? Number) FindColumns()
    {
        if (trial.Job.Get(Columns) is { } names)
        {
            return names switch
            {
                [var alone] => (file.Named(alone, Columns), null),
                [var first, var second] => (file.Named(first, Columns), file.Named(second, Columns)),
                _ => throw new InputException(IndicatorText.WhichColumns(Source, file.Roles.Names())),
            };
        }

        var columns = file.Table.Columns;
        var lengths = file.Table.HasHeader
            ? ColumnRoles.Recognise(CatchSettings.Length, columns, column => column.Field.Name)
            : [.. columns.Take(columns.Count <= 2 ? 1 : 0)];
        var amounts = columns
            .Except(lengths)
            .Where(column => column.HasOnly(file.Rows, _ => true) && !column.SaysOther() && !IsHaul(column))
            .ToList();
        var counts = amounts.FindAll(column => column.SaysCount() || column.SaysAny("population abundance abondance"));
        return (lengths, counts.Count > 0 || columns.Count > 2 ? counts : amounts) switch
        {
            ([var length], [var number]) => (length, number),
            ([var length], []) when amounts.Count == 0 && !length.Field.IsDerived && !IsTable(length) => (length, null),
            _ => throw new InputException(IndicatorText.WhichColumns(Source, file.Roles.Names())),
        };

        static bool IsHaul(Column column) => RoleInference.SaysHaulName(column);

        // Lengths that never repeat, beside other columns, are classes whose numbers were not recognised.
        bool IsTable(Column length) => columns.Count > 1 && new[] { length }.TellApart(file.Rows);
    }

    private double FactorTo(string? unit, Column length)
    {
        var stated = length.Unit ?? length.Key;
        if (Units.Length.SizeOf(stated) / Units.Length.SizeOf(unit) is not { } factor || factor == 1)
        {
            return 1;
        }

        trial.Assume(AccountText.Converted(length.Name, unit ?? "", factor));
        return factor;
    }

    /// <summary>
    /// A column that the trial has too, with one value in this group, chooses the rows: a species, say.
    /// </summary>
    private int[] RowsOfGroup(Column[] others)
    {
        var rows = file.Rows;
        foreach (var column in others.Where(column => column.IsNamed && !column.IsConstant(file.Rows)))
        {
            if (trial.Lookup(column.Name)?.Levels(trial.Rows, most: 1) is [var value])
            {
                rows = Array.FindAll(rows, row => column[row].Equals(value, StringComparison.OrdinalIgnoreCase));
                trial.Assume(
                    rows.Length > 0
                        ? IndicatorText.RowsChosen(column.Name, value)
                        : throw new InputException(IndicatorText.NoRowsFor(Source, column.Name, value))
                );
            }
            else if (column.SaysSpecies() && !column.IsConstant(rows))
            {
                throw new InputException(IndicatorText.SeveralSpecies(Source, column.Name));
            }
        }

        return rows;
    }
}
