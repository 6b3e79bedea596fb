using System.Globalization;
using Ogive.Analyses.Declarations;
using Ogive.Analyses.Jobs;
using Ogive.Analyses.Results;
using Ogive.Tables;
using Ogive.Wording;

namespace Ogive.Analyses.Trials;

/// <summary>Some rows of a table, and which of its columns play which roles.</summary>
internal sealed class Dataset
{
    private readonly InputRecord record;
    private readonly HashSet<Column> assigned;
    private readonly HashSet<Column> coded;
    private readonly List<FitWarning> warnings;

    public Dataset(Job job, Table table, InputRecord record)
    {
        (Job, Table, this.record, assigned, coded) = (job, table, record, [], []);
        Rows = [.. Enumerable.Range(0, table.RowCount)];
        warnings =
        [
            .. table
                .Skipped.Where(kind => kind.MayBeData)
                .Select(kind => InputWarnings.RowsSkipped(kind.Source, kind.Lines, kind.Reason)),
        ];
    }

    private Dataset(Dataset whole, int[] rows) =>
        (Job, Table, record, assigned, coded, Rows, Excluded, warnings) = (
            whole.Job,
            whole.Table,
            whole.record,
            whole.assigned,
            whole.coded,
            rows,
            whole.Excluded,
            [.. whole.warnings]
        );

    public Job Job { get; }

    public Table Table { get; }

    /// <summary>The rows of the table that are in this set.</summary>
    public int[] Rows { get; }

    /// <summary>The rows of the hauls that the user left out, as opposed to those of other groups.</summary>
    public HashSet<int> Excluded { get; } = [];

    /// <summary>What reading has turned up. It is added to every outcome of these rows.</summary>
    public IReadOnlyList<FitWarning> Warnings => warnings;

    /// <summary>The columns that play no role so far, and that no option names.</summary>
    public IEnumerable<Column> FreeColumns
    {
        get
        {
            var named = NamedBy(Job.Declared.OfType<Role>());
            return Table.Columns.Where(column => !assigned.Contains(column) && !named.Contains(column));
        }
    }

    public Dataset With(IEnumerable<int> rows) => new(this, [.. rows]);

    public void Warn(FitWarning warning) => warnings.Add(warning);

    /// <summary>Counts rows that are left out, with the reason, as in "no length".</summary>
    public void Skip(IReadOnlyCollection<int> rows, Text reason) =>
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

        var named = NamedBy(Job.Declared.OfType<Role>().Where(other => other.Aliases.Length > 0));
        var candidates = Table
            .Columns.Where(column =>
                !named.Contains(column) && (column.Field.Origin == ColumnOrigin.Rows || !CatchSettings.IsByLength(role))
            )
            .ToList();
        return Recognise(role, candidates, column => column.Field.Name) switch
        {
            // Each file or sheet is a haul, unless it is a gear.
            [] => role.Name == TableSettings.Haul.Name
            && Table.Part is { } part
            && !coded.Contains(part)
            && (Job.Given(CatchSettings.Gear) is not { } gear || Lookup(gear) != part)
                ? part
                : null,
            [var only] => only,
            var several => throw new InputException(
                InputText.SeveralColumns(Table.Source, role.Name, [.. several.Select(column => column.Name)])
            ),
        };
    }

    /// <summary>
    /// The headers or codes that fit a role as they are, or else without the mesh that they describe.
    /// </summary>
    public static List<T> Recognise<T>(Role role, IReadOnlyList<T> candidates, Func<T, string> name) =>
        role.Recognise(candidates, each => Header.Key(name(each))) is { Count: > 0 } exact
            ? exact
            : [.. candidates.Where(each => role.Aliases.Contains(Header.Stem(name(each))))];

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
            throw new InputException(InputText.NoColumnFor(Table.Source, missing, ColumnNames()));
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

    /// <summary>The column that an option names, by header or else by number.</summary>
    public Column Named(string name, Setting option)
    {
        var column = Lookup(name)
            ?? throw new InputException(InputText.NoSuchColumn(Table.Source, option.Name, name, ColumnNames()));
        return
            Table.Columns.Count(other => other.Name == column.Name && other.IsNamed) > 1
            && column.Name.Equals(name.Trim(), StringComparison.OrdinalIgnoreCase)
            ? throw new InputException(InputText.HeaderTwice(Table.Source, option.Name, name))
            : column;
    }

    public Column? Lookup(string name)
    {
        name = name.Trim();
        var key = NumberText.LooksNumeric(name) ? "" : Header.Key(name);
        return Table.Columns.FirstOrDefault(column => column.IsNamed && column.Name == name)
            ?? Table.Columns.FirstOrDefault(column =>
                column.IsNamed && column.Name.Equals(name, StringComparison.OrdinalIgnoreCase)
            )
            ?? (Table.Columns.Where(column => key.Length > 0 && column.Key == key).ToList() is [var only] ? only : null)
            ?? (
                int.TryParse(name, CultureInfo.InvariantCulture, out var number)
                    ? Table.Columns.ElementAtOrDefault(number - 1)
                    : null
            );
    }

    /// <summary>Records, for the output, that a column played a role.</summary>
    public Column Assign(Term role, Column column, string? value = null)
    {
        // Whoever reads the column might take a doubtful number for a word.
        if (assigned.Add(column) && Array.FindIndex(Rows, column.IsInDoubt) is var doubtful and >= 0)
        {
            column.Read(Rows[doubtful]);
        }

        if (value is not null)
        {
            coded.Add(column);
        }

        record.Assign(role, value is null ? column.Name : $"{column.Name}={value}");
        return column;
    }

    /// <summary>
    /// The columns that some roles' options name. With <c>--gear</c>, the 2 of "--cover 2" is a code and no column.
    /// </summary>
    private List<Column?> NamedBy(IEnumerable<Role> roles) =>
        [
            .. roles
                .Where(role =>
                    !Job.Has(CatchSettings.Gear)
                    || !NumberText.LooksNumeric(Job.Given(role) ?? "")
                    || CatchSettings.Common.Contains(role)
                )
                .Select(Job.Given)
                .OfType<string>()
                .Select(Lookup),
        ];

    private string[] ColumnNames() => [.. Table.Columns.Select(column => column.Name)];
}
