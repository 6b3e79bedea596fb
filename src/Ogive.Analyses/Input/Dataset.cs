using System.Globalization;
using Ogive.Analyses.Declarations;
using Ogive.Analyses.Results;
using Ogive.Tables;
using Ogive.Wording;

namespace Ogive.Analyses.Input;

/// <summary>Some rows of a table, and which of its columns play which roles.</summary>
internal sealed class Dataset
{
    private readonly InputRecord record;
    private readonly HashSet<Column> assigned;
    private readonly List<FitWarning> warnings;

    public Dataset(Job job, Table table, InputRecord record)
    {
        (Job, Table, this.record, assigned) = (job, table, record, []);
        Rows = [.. Enumerable.Range(0, table.RowCount)];
        record.Rows = table.RowCount;
        warnings = [.. table.Skipped.Where(kind => kind.MayBeData).Select(kind => InputWarnings.RowsSkipped(table.Source, kind.Lines, kind.Reason))];
    }

    private Dataset(Dataset whole, int[] rows) =>
        (Job, Table, record, assigned, Rows, warnings) = (whole.Job, whole.Table, whole.record, whole.assigned, rows, [.. whole.warnings]);

    public Job Job { get; }

    public Table Table { get; }

    /// <summary>The rows of the table that are in this set.</summary>
    public int[] Rows { get; }

    /// <summary>What reading has turned up. It is added to every outcome of these rows.</summary>
    public IReadOnlyList<FitWarning> Warnings => warnings;

    /// <summary>The columns that play no role so far, and that no option names.</summary>
    public IEnumerable<Column> FreeColumns
    {
        get
        {
            var named = Job.Declared.OfType<Role>().Select(Job.Given).OfType<string>().Select(Lookup).ToList();
            return Table.Columns.Where(column => !assigned.Contains(column) && !named.Contains(column));
        }
    }

    public Dataset With(IEnumerable<int> rows) => new(this, [.. rows]);

    public void Warn(FitWarning warning) => warnings.Add(warning);

    /// <summary>Counts rows that are left out, with the reason, as in "no length".</summary>
    public void Skip(IReadOnlyCollection<int> rows, Text reason)
    {
        if (rows.Count > 0)
        {
            Warn(InputWarnings.RowsSkipped(Table.Source, [.. rows.Select(Table.LineOf)], reason));
        }
    }

    /// <summary>The column for a role: the one that its option names, else the one whose header fits. Null when there is none.</summary>
    public Column? Find(Role role)
    {
        if (Peek(role) is not { } column)
        {
            return null;
        }

        Job.Get(role);
        return Assign(role.Term, column);
    }

    /// <summary>As <see cref="Find"/>, but without recording the column as used.</summary>
    public Column? Peek(Role role)
    {
        if (Job.Given(role) is { } given)
        {
            return Named(given, role);
        }

        var named = Job.Declared.OfType<Role>().Where(other => other.Aliases.Length > 0).Select(Job.Given).OfType<string>().Select(Lookup).ToList();
        return role.Recognise(Table.Columns.Where(column => !named.Contains(column)), column => column.Key) switch
        {
            [] => null,
            [var only] => only,
            var several => throw new InputException(InputText.SeveralColumns(Table.Source, role.Name, [.. several.Select(column => column.Name)])),
        };
    }

    public Column Require(Role role) => Require([role])[0];

    /// <summary>A different column for each role. A file with no header and just these columns is read in their order.</summary>
    public Column[] Require(IReadOnlyList<Role> roles)
    {
        if (!Table.HasHeader && Table.Columns.Count == roles.Count && !roles.Any(Job.Has))
        {
            Warn(InputWarnings.ColumnsAssumed(Table.Source, [.. roles.Select(role => role.Name)]));
            return [.. roles.Select((role, i) => Assign(role.Term, Table.Columns[i]))];
        }

        var columns = roles.Select(Find).ToArray();
        if (roles.Where((_, i) => columns[i] is null).Select(role => "--" + role.Name).ToArray() is { Length: > 0 } missing)
        {
            throw new InputException(InputText.NoColumnFor(Table.Source, missing, ColumnNames()));
        }

        var found = columns.OfType<Column>().ToArray();
        return found.FirstOrDefault(column => found.Count(other => other == column) > 1) is { } twice
            ? throw new InputException(InputText.OneColumnTwice(Table.Source, twice.Name, [.. roles.Where((_, i) => found[i] == twice).Select(role => "--" + role.Name)]))
            : found;
    }

    /// <summary>The column that an option names, by header or else by number.</summary>
    public Column Named(string name, Setting option)
    {
        var column = Lookup(name) ?? throw new InputException(InputText.NoSuchColumn(Table.Source, option.Name, name, ColumnNames()));
        return Table.Columns.Count(other => other.Name == column.Name) > 1 && column.Name.Equals(name.Trim(), StringComparison.OrdinalIgnoreCase)
            ? throw new InputException(InputText.HeaderTwice(Table.Source, option.Name, name))
            : column;
    }

    public Column? Lookup(string name)
    {
        name = name.Trim();
        var key = NumberText.LooksNumeric(name) ? "" : Header.Key(name);
        return Table.Columns.FirstOrDefault(column => column.IsNamed && column.Name == name)
            ?? Table.Columns.FirstOrDefault(column => column.IsNamed && column.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
            ?? (Table.Columns.Where(column => key.Length > 0 && column.Key == key).ToList() is [var only] ? only : null)
            ?? (int.TryParse(name, CultureInfo.InvariantCulture, out var number) ? Table.Columns.ElementAtOrDefault(number - 1) : null);
    }

    /// <summary>Records, for the output, that a column played a role.</summary>
    public Column Assign(Term role, Column column, string? value = null)
    {
        assigned.Add(column);
        record.Assign(role, value is null ? column.Name : $"{column.Name}={value}");
        return column;
    }

    private string[] ColumnNames() => [.. Table.Columns.Select(column => column.Name)];
}
