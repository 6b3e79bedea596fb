using Ogive.Analyses.Declarations;
using Ogive.Analyses.Jobs;
using Ogive.Analyses.Results;
using Ogive.Tables;
using Ogive.Wording;

namespace Ogive.Analyses.Trials;

/// <summary>
/// Some rows of a table: the roles of its columns, the hauls that the rows were chosen from, and their ledger.
/// </summary>
internal sealed class Dataset
{
    private readonly List<FitWarning> warnings;
    private readonly List<Text> assumptions;

    public Dataset(Job job, Table table, InputRecord record)
    {
        (Job, Table, Roles, Ledger, assumptions) = (job, table, new(job, table, record), new(), []);
        Rows = [.. Enumerable.Range(0, table.RowCount)];
        Whole = Scope = new(Rows);
        assumptions.AddRange(table.Format is { } format ? [AccountText.Format(format)] : []);
        warnings =
        [
            .. table
                .Skipped.Where(kind => kind.MayBeData)
                .Select(kind => InputWarnings.RowsSkipped(kind.Source, kind.Lines, kind.Reason)),
        ];
    }

    private Dataset(Dataset source, Job job, ColumnRoles roles, int[] rows, HaulScope scope)
    {
        (Job, Table, Rows, Scope, Whole) = (job, source.Table, rows, scope, source.Whole);
        (WiderScope, Unlisted) = (source.WiderScope, source.Unlisted);
        Roles = roles;
        (Ledger, warnings, assumptions) = (source.Ledger.Copy(), [.. source.warnings], [.. source.assumptions]);
    }

    public Job Job { get; }

    public Table Table { get; }

    public ColumnRoles Roles { get; }

    /// <summary>The rows of the table that are in this set.</summary>
    public int[] Rows { get; }

    /// <summary>
    /// All the rows of the hauls that were chosen, before any animals were. A haul here with none of <see cref="Rows"/>
    /// caught nothing.
    /// </summary>
    public HaulScope Scope { get; }

    /// <summary>What the scope would be if a filter of doubtful meaning chose animals and not hauls.</summary>
    public HaulScope? WiderScope { get; set; }

    /// <summary>Every row of the table.</summary>
    public HaulScope Whole { get; }

    /// <summary>The first of the rows that stand for hauls which are only in the table of hauls.</summary>
    public int Unlisted { get; init; } = int.MaxValue;

    public Ledger Ledger { get; }

    /// <summary>What reading has turned up. It is added to every outcome of these rows.</summary>
    public IReadOnlyList<FitWarning> Warnings => warnings;

    /// <summary>What scales the answer, and how the rows were read where there was a choice.</summary>
    public IReadOnlyList<Text> Assumptions => assumptions;

    /// <summary>What to look into once there is an answer, and every role has its column.</summary>
    public List<Func<Review, IEnumerable<FitWarning>>> Checks { get; } = [];

    /// <summary>The catches that a second look is to do without, by row and compartment.</summary>
    public HashSet<(int Row, int Compartment)> Ignored { get; } = [];

    /// <inheritdoc cref="ColumnRoles.Free"/>
    public IEnumerable<Column> FreeColumns => Roles.Free;

    /// <summary>The hauls of the scope; null when the table names none.</summary>
    public HaulRegister? Register => HaulColumn is { } haul ? Scope.By(haul) : null;

    /// <summary>The column of hauls, for an analysis that has hauls.</summary>
    public Column? HaulColumn => Job.Takes(TableSettings.Haul) ? Peek(TableSettings.Haul) : null;

    /// <summary>Some of the rows, from the same hauls unless a scope is given.</summary>
    public Dataset With(IEnumerable<int> rows, HaulScope? scope = null) =>
        new(this, Job, Roles, [.. rows], scope ?? Scope);

    /// <summary>One group of the rows, which finds its own columns as if it were the only one.</summary>
    public Dataset Group(IEnumerable<int> rows, HaulScope scope) => new(this, Job, Roles.Copy(), [.. rows], scope);

    /// <summary>Some rows under other settings, for a second look that leaves no trace here.</summary>
    public Dataset Under(Job job, int[] rows, HaulScope scope) => new(this, job, Roles.For(job), rows, scope);

    public void Warn(FitWarning warning) => warnings.Add(warning);

    public void Assume(Text assumption) => assumptions.Add(assumption);

    /// <summary>
    /// Leaves out rows that could have been data, with a warning that gives the reason, as in "no length".
    /// </summary>
    public void Skip(IReadOnlyCollection<int> rows, Text reason)
    {
        Ledger.LeaveOut(rows, reason);
        WarnSkipped(rows, reason);
    }

    public void WarnSkipped(IReadOnlyCollection<int> rows, Text reason) =>
        Warn(rows, (source, lines) => InputWarnings.RowsSkipped(source, lines, reason));

    /// <summary>Warns of some rows by their own lines, once for each file or sheet that they came from.</summary>
    public void Warn(IReadOnlyCollection<int> rows, Func<string, IReadOnlyList<int>, FitWarning> warning)
    {
        if (rows.Count > 0)
        {
            warnings.AddRange(
                rows.Select(Table.PlaceOf)
                    .GroupBy(place => place.Source)
                    .Select(places => warning(places.Key, [.. places.Select(place => place.Line).Distinct()]))
            );
        }
    }

    /// <summary>
    /// The column for a role: the one that its option names, else the one whose header fits. Null when there is none.
    /// </summary>
    public Column? Find(Role role)
    {
        var column = Peek(role);
        Job.Get(role);
        return column is null ? null : Assign(role.Term, column);
    }

    /// <summary>As <see cref="Find"/>, but without recording the column as used.</summary>
    public Column? Peek(Role role) => Roles.Peek(role);

    /// <inheritdoc cref="ColumnRoles.IsNone"/>
    public bool IsNone(Role role) => Roles.IsNone(role);

    public Column Require(Role role) => Require([role])[0];

    /// <summary>Whether the table has no header, and just one column for each of these roles.</summary>
    public bool IsInOrder(IReadOnlyList<Role> roles) =>
        !Table.HasHeader && Table.Columns.Count(column => !column.IsNamed) == roles.Count && !roles.Any(Job.Has);

    /// <summary>
    /// A different column for each role. A file with no header and just these columns is read in their order.
    /// </summary>
    public Column[] Require(IReadOnlyList<Role> roles)
    {
        if (IsInOrder(roles))
        {
            Warn(InputWarnings.ColumnsAssumed(Table.Source, [.. roles.Select(role => role.Name)]));
            return [.. roles.Select((role, i) => Assign(role.Term, Table.Columns[i]))];
        }

        var columns = roles.Select(Find).ToArray();
        if (
            roles.Where((_, i) => columns[i] is null).Select(role => "--" + role.Name).ToArray() is
            { Length: > 0 } missing
        )
        {
            throw new InputException(InputText.NoColumnFor(Table.Source, missing, Roles.Names()));
        }

        var found = columns.OfType<Column>().ToArray();
        return found.FirstOrDefault(column => found.Count(other => other == column) > 1) is { } twice
            ? throw new InputException(
                InputText.OneColumnTwice(
                    Table.Source,
                    twice.Name,
                    [.. roles.Where((_, i) => found[i] == twice).Select(role => "--" + role.Name)]
                )
            )
            : found;
    }

    /// <inheritdoc cref="ColumnRoles.Named"/>
    public Column Named(string name, Setting option) => Roles.Named(name, option);

    public Column? Lookup(string name) => Roles.Lookup(name);

    /// <summary>Records, for the output, that a column played a role.</summary>
    public Column Assign(Term role, Column column, string? value = null)
    {
        // Whoever reads the column might take a doubtful number for a word.
        if (Roles.Assign(role, column, value) && Array.FindIndex(Rows, column.IsInDoubt) is var doubtful and >= 0)
        {
            column.Read(Rows[doubtful]);
        }

        return column;
    }
}
