using Ogive.Analyses.Trials;
using Ogive.Tables;

namespace Ogive.Analyses.Depletion;

/// <summary>
/// Reads a table with a column for each pass, and a row for each stock or for each of its size classes.
/// </summary>
internal static class PassesAcross
{
    private static readonly string[] CatchWords =
    [
        .. "pass passage p run removal sweep peche of de du".Split(' '),
        .. "catch caught c capture captures prise prises n no nb num number nombre count fish".Split(' '),
    ];

    private static readonly string[] EffortWords = "e f t time temps s sec secs seconds secondes".Split(' ');

    /// <summary>
    /// The columns that the option names, or else a numbered series of catches; null if passes go down the rows.
    /// </summary>
    public static Column[]? Find(Dataset data)
    {
        if (data.Job.Get(PeriodRoles.Passes) is { } names)
        {
            if (names is [var only] && int.TryParse(only, out _))
            {
                return null;
            }

            data.Job.Exclude(PeriodRoles.Passes, PeriodRoles.Catch);
            Column[] named = [.. names.Select(name => data.Named(name, PeriodRoles.Passes))];
            return named.Distinct().Count() == named.Length
                ? named
                : throw new InputException(DepletionErrors.PassTwice);
        }

        var goesDown =
            data.Job.Has(PeriodRoles.Catch)
            || data.Job.Has(PeriodRoles.Period)
            || (
                data.Table.Columns.Any(column => PeriodRoles.Period.Aliases.Contains(column.Key))
                && data.Peek(PeriodRoles.Catch) is not null
            );
        var series = goesDown ? [] : Series(data, (_, stem) => stem.All(CatchWords.Contains));
        return series.Count > 1
            ? throw new InputException(
                InputText.SeveralColumns(
                    data.Table.Source,
                    PeriodRoles.Passes.Name,
                    [.. series.SelectMany(each => each).Select(column => column.Name)]
                )
            )
            : series.FirstOrDefault();
    }

    public static List<Removal> Read(Dataset data, Column[] passes, Column? site)
    {
        PeriodRoles.Assign(data, DepletionLabels.Passes, passes);
        PeriodReader.Count(data, passes);
        var efforts = Efforts(data, passes.Length);
        if (efforts is null)
        {
            data.Assume(DepletionText.EqualEfforts);
        }

        var effortOf = efforts is null ? null : PeriodEfforts.Reader(data, efforts);
        bool IsEmpty(int row) => passes.All(pass => pass.IsMissing(row));
        data.Skip(Array.FindAll(data.Rows, IsEmpty), DepletionText.NotFished);

        var removals = new List<Removal>();
        foreach (var stock in data.Rows.Where(row => !IsEmpty(row)).GroupBy(row => PeriodReader.SiteOf(site, row)))
        {
            int[] rows = [.. stock];
            SpareStocks.RefuseUnlessOneStock(data, rows);
            var made = rows.Max(row => Array.FindLastIndex(passes, pass => !pass.IsMissing(row))) + 1;
            for (var pass = 0; pass < made; pass++)
            {
                // Among size classes a blank is none caught, as long as another class shows that the pass was made.
                var catches = passes[pass];
                var caught =
                    rows.Length > 1
                        ? rows.Where(row => !catches.IsMissing(row)).Sum(catches.ReadAmount)
                        : catches.ReadAmount(rows[0]);
                var effort =
                    efforts is null || effortOf is null ? 1 : PeriodReader.SharedEffort(efforts[pass], rows, effortOf);
                removals.Add(
                    effort > 0 || caught == 0
                        ? new(stock.Key, rows, caught, effort)
                        : throw efforts![pass].Error(rows[0], DepletionErrors.CatchWithoutEffort)
                );
            }
        }

        return removals.FindAll(removal => removal.Effort > 0);
    }

    /// <summary>A column for each pass, which may be the same one for all; null if efforts are equal.</summary>
    public static Column[]? Efforts(Dataset data, int passes)
    {
        var columns = data.Job.Has(PeriodRoles.Effort)
            ? PeriodRoles.NamedBy(data, PeriodRoles.Effort)
            : Series(data, (column, stem) => column.SaysEffort() || stem.Any(EffortWords.Contains))
                .Find(series => series.Length == passes)
                ?? (data.Peek(PeriodRoles.Effort) is { } one ? [one] : []);
        if (columns.Length == 0)
        {
            return null;
        }

        PeriodRoles.Assign(data, PeriodRoles.Effort.Term, columns);
        data.Assume(DepletionText.EffortOfEachPass([.. columns.Select(column => column.Name)]));
        return columns.Length == passes ? columns
            : columns is [var only] ? [.. Enumerable.Repeat(only, passes)]
            : throw new InputException(DepletionErrors.EffortsForPasses(passes, columns.Length));
    }

    /// <summary>The sets of unused columns whose headers differ only in a number that runs from 1.</summary>
    private static List<Column[]> Series(Dataset data, Func<Column, string[], bool> fits) =>
        [
            .. from column in PeriodRoles.Open(data)
            let ordinal = Ordinal.Of(Header.Split(column.Field.Name).Name)
            where
                ordinal is not null
                && fits(column, ordinal.Stem)
                && (ordinal.Stem.Length > 0 || !NumberText.LooksNumeric(column.Name))
            orderby ordinal.Number
            group (column, ordinal.Number) by string.Join(' ', ordinal.Stem) into series
            where
                series.Count() > 1
                && series.Select(each => each.Number).SequenceEqual(Enumerable.Range(1, series.Count()))
            select series.Select(each => each.column).ToArray(),
        ];
}
