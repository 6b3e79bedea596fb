using Ogive.Wording;

namespace Ogive.Analyses.Results;

/// <summary>A table of an outcome. Its rows cost nothing unless it is shown.</summary>
internal abstract class ResultTable(Term term, Prominence prominence)
{
    /// <summary>Its name and title.</summary>
    public Term Term { get; } = term;

    public Prominence Prominence { get; } = prominence;

    public abstract IReadOnlyList<ResultColumn> Columns { get; }

    public IReadOnlyList<ResultColumn> ShownColumns => [.. Columns.Where(column => column.IsShown)];

    public abstract int RowCount { get; }

    public IEnumerable<int> Rows => Enumerable.Range(0, RowCount);

    /// <summary>A table with a row for each item, and no columns yet.</summary>
    public static ResultTable<T> Of<T>(Term term, IEnumerable<T> rows, Prominence prominence = Prominence.Detail) =>
        new(term, () => rows, prominence);

    /// <summary>The same for items that take work to find.</summary>
    public static ResultTable<T> Later<T>(
        Term term,
        Func<IEnumerable<T>> rows,
        Prominence prominence = Prominence.Detail
    ) => new(term, rows, prominence);
}

/// <summary>
/// A table whose columns are each read from its rows' items, so that a heading cannot slip from its values.
/// </summary>
internal sealed class ResultTable<T>(Term term, Func<IEnumerable<T>> find, Prominence prominence)
    : ResultTable(term, prominence)
{
    private readonly List<ResultColumn> columns = [];
    private readonly Lazy<List<T>> items = new(() => [.. find()]);

    public override IReadOnlyList<ResultColumn> Columns => columns;

    public override int RowCount => items.Value.Count;

    public ResultTable<T> Numbers(Term column, Func<T, double?> cell) =>
        Add(new NumberColumn(column, row => Estimate.Defined(cell(items.Value[row]))));

    /// <summary>Several columns alike, told apart by their place among themselves.</summary>
    public ResultTable<T> Numbers(IEnumerable<Term> several, Func<T, int, double?> cell) =>
        several
            .Index()
            .Aggregate(this, (table, column) => table.Numbers(column.Item, item => cell(item, column.Index)));

    /// <summary>The lower and upper limits of an estimate.</summary>
    public ResultTable<T> Limits(Func<T, Estimate> estimate) =>
        Numbers(ResultLabels.Lower, item => estimate(item).Lower)
            .Numbers(ResultLabels.Upper, item => estimate(item).Upper);

    public ResultTable<T> Words(Term column, Func<T, Text?> cell) =>
        Add(new WordColumn(column, row => cell(items.Value[row])));

    /// <summary>Words for people, where programs are given a code.</summary>
    public ResultTable<T> Words(Term column, Func<T, Text> cell, Func<T, string> code) =>
        Add(new WordColumn(column, row => cell(items.Value[row])) { Code = row => code(items.Value[row]) });

    /// <summary>Words that are the same in every language, such as a user's own.</summary>
    public ResultTable<T> Words(Term column, Func<T, string?> cell) =>
        Words(column, item => cell(item) is { } words ? Text.Of(words) : null);

    public ResultTable<T> Truths(Term column, Func<T, bool> cell) =>
        Add(new TruthColumn(column, row => cell(items.Value[row])));

    /// <summary>Adds columns that only some results have.</summary>
    public ResultTable<T> If(bool applies, Func<ResultTable<T>, ResultTable<T>> add) => applies ? add(this) : this;

    /// <summary>Keeps the last column from people where it is empty, though programs are promised it.</summary>
    public ResultTable<T> ShownIf(bool isShown)
    {
        columns[^1] = columns[^1] with { IsShown = isShown };
        return this;
    }

    private ResultTable<T> Add(ResultColumn column)
    {
        columns.Add(column);
        return this;
    }
}

/// <summary>Where a table is shown. JSON and exports hold them all.</summary>
internal enum Prominence
{
    /// <summary>Folded away in reports.</summary>
    Detail,

    /// <summary>Part of the answer: in the console, and open in reports.</summary>
    Main,

    /// <summary>For programs only.</summary>
    Export,
}
