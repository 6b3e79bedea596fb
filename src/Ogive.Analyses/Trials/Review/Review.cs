using Ogive.Analyses.Results;
using Ogive.Tables;

namespace Ogive.Analyses.Trials;

/// <summary>What an estimate is, and what it would be under another reading.</summary>
internal sealed record Shift(Term Term, Estimate Before, double After)
{
    /// <summary>The change as a share of the estimate.</summary>
    public double Share =>
        Math.Abs((After / Before.Value ?? double.NaN) - 1) is var share && !double.IsNaN(share) ? share : 0;

    /// <summary>The change in standard errors; without limit where there is no error to go by.</summary>
    public double Errors =>
        Before.StandardError > 0
            ? Math.Abs((After - Before.Value) / Before.StandardError ?? 0)
            : double.PositiveInfinity;

    /// <summary>Whether anyone would quote another number.</summary>
    public bool Matters => Share > 0.01 && Errors > 0.1;
}

/// <summary>A group that has been analysed, and the means to analyse it again as it might have been meant.</summary>
/// <param name="data">The group.</param>
/// <param name="result">What it gave.</param>
/// <param name="headline">Picks the estimates to compare.</param>
/// <param name="analyse">Analyses other rows, or under other settings.</param>
internal sealed class Review(
    Dataset data,
    Outcome result,
    Func<Findings, IEnumerable<NamedEstimate>> headline,
    Func<Dataset, Outcome> analyse
)
{
    /// <summary>Each second look reads its rows again, so a large file gets only a few.</summary>
    private const long MostRowsReread = 4_000_000;

    private long reread;

    public Dataset Data => data;

    /// <summary>
    /// The headline estimate that moves most under other settings. Null if either reading gives none.
    /// </summary>
    public Shift? Try(params Remedy[] changes) => Compare(Run(changes, data.Rows, data.Scope));

    /// <summary>The same without some rows, and the hauls that have no others.</summary>
    public Shift? Without(Predicate<int> drops) => Compare(Only(row => !drops(row)));

    /// <summary>The same without the catch of one compartment in some rows.</summary>
    public Shift? Ignoring(IEnumerable<int> rows, int compartment) =>
        Compare(
            Run([], data.Rows, data.Scope, other => other.Ignored.UnionWith(rows.Select(row => (row, compartment))))
        );

    /// <summary>The same with more hauls in the scope.</summary>
    public Shift? Within(HaulScope scope) => Compare(Run([], data.Rows, scope));

    /// <summary>The headline of some rows alone. Empty if they give none.</summary>
    /// <param name="keeps">Which rows.</param>
    /// <param name="choosesHauls">Whether the hauls of the other rows go too, or stay as zeros.</param>
    public List<NamedEstimate> Only(Predicate<int> keeps, bool choosesHauls = true) =>
        Run([], Array.FindAll(data.Rows, keeps), choosesHauls ? data.Scope.Where(keeps) : data.Scope);

    /// <summary>The columns that play a role once some rows are gone.</summary>
    public List<Column> ColumnsUsedWithout(Predicate<int> drops)
    {
        Dataset? look = null;
        Predicate<int> keeps = row => !drops(row);
        Run([], Array.FindAll(data.Rows, keeps), data.Scope.Where(keeps), other => look = other);
        return [.. data.Table.Columns.Where(column => look?.Roles.UseOf(column) is not null)];
    }

    private Shift? Compare(List<NamedEstimate> other) =>
        (
            from before in headline(result.Findings)
            join after in other on before.Term.Name equals after.Term.Name
            where before.Estimate.Value is not null
            select new Shift(before.Term, before.Estimate, after.Estimate.Value ?? double.NaN)
        )
            .OrderByDescending(shift => shift.Matters)
            .ThenByDescending(shift => shift.Share)
            .FirstOrDefault();

    private List<NamedEstimate> Run(Remedy[] changes, int[] rows, HaulScope scope, Action<Dataset>? prepare = null)
    {
        if (rows.Length == 0 || result.Findings.Failed || reread > MostRowsReread)
        {
            return [];
        }

        // Only the estimates matter: one curve, and no resampling.
        Remedy[] quick =
        [
            new("bootstrap", "0"),
            new("intervals"),
            .. data.Job.Given("curve") == "all" ? [new Remedy("curve", result.Model)] : Array.Empty<Remedy>(),
        ];
        var other = data.Under(data.Job.Trying([.. quick, .. changes]), rows, scope);
        prepare?.Invoke(other);
        reread += rows.Length;
        try
        {
            return [.. headline(analyse(other).Findings).Where(each => each.Estimate.Value is not null)];
        }
        catch (InputException)
        {
            return [];
        }
    }
}
