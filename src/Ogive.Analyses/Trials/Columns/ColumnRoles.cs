using System.Globalization;
using Ogive.Analyses.Declarations;
using Ogive.Analyses.Jobs;
using Ogive.Analyses.Results;
using Ogive.Tables;
using Ogive.Wording;

namespace Ogive.Analyses.Trials;

/// <summary>Which columns of a table play which roles in a job.</summary>
internal sealed class ColumnRoles(Job job, Table table, InputRecord record)
{
    /// <summary>The columns that play no role so far, and that no option names.</summary>
    public IEnumerable<Column> Free
    {
        get
        {
            var named = NamedBy(job.Declared.OfType<Role>());
            return table.Columns.Where(column => !Uses.ContainsKey(column) && !named.Contains(column));
        }
    }

    /// <summary>
    /// The columns that their values, or part of their header, show to play a role that no option names.
    /// </summary>
    public Dictionary<string, Column> Inferred { get; private init; } = [];

    private Dictionary<Column, Text> Uses { get; init; } = [];

    /// <summary>The columns whose codes stand for compartments.</summary>
    private HashSet<Column> Coded { get; init; } = [];

    private Dictionary<string, JoinedColumn> Joined { get; init; } = [];

    /// <summary>
    /// The headers or codes that fit a role as they are, or else without the mesh that they describe.
    /// </summary>
    public static List<T> Recognise<T>(Role role, IReadOnlyList<T> candidates, Func<T, string> name) =>
        role.Recognise(candidates, each => Header.Key(name(each))) is { Count: > 0 } exact
            ? exact
            : [.. candidates.Where(each => role.Aliases.Contains(Header.Stem(name(each))))];

    /// <summary>The same table under other settings, with no role given out yet.</summary>
    public ColumnRoles For(Job other) => new(other, table, new(record.File)) { Inferred = Inferred, Joined = Joined };

    /// <summary>
    /// The roles so far, for one group to go on from. Were they shared, a column that the first group found for itself
    /// would no longer be free for the next to find.
    /// </summary>
    public ColumnRoles Copy() =>
        new(job, table, record)
        {
            Inferred = Inferred,
            Joined = Joined,
            Uses = new(Uses),
            Coded = [.. Coded],
        };

    /// <summary>What a column was used as, if anything.</summary>
    public Text? UseOf(Column column) => Uses.GetValueOrDefault(column);

    /// <summary>Whether a role's option says that there is no such column.</summary>
    public bool IsNone(Role role) =>
        job.Given(role)?.Trim() is { } given
        && given.Equals(Role.None, StringComparison.OrdinalIgnoreCase)
        && Lookup(given) is null;

    /// <summary>The column for a role: the one that its option names, else the one whose header fits.</summary>
    public Column? Peek(Role role)
    {
        if (job.Given(role) is { } given)
        {
            return IsNone(role) ? null
                : role.IsList ? Join(NamedSeveral(given, role))
                : Named(given, role);
        }

        if (Inferred.TryGetValue(role.Name, out var inferred))
        {
            return inferred;
        }

        var named = NamedBy(job.Declared.OfType<Role>().Where(other => other.Aliases.Length > 0));
        var candidates = table
            .Columns.Where(column =>
                !named.Contains(column) && (column.Field.Origin == ColumnOrigin.Rows || !CatchSettings.IsByLength(role))
            )
            .ToList();
        var fitting = Recognise(role, candidates, column => column.Field.Name);
        return (fitting.FindAll(column => column.Field.IsDerived) is { Count: > 0 } derived ? derived : fitting) switch
        {
            [] => role.Name == TableSettings.Haul.Name ? PartAsHaul() : null,
            [var only] => only,
            var several => throw new InputException(
                InputText.SeveralColumns(table.Source, role.Name, [.. several.Select(column => column.Name)])
            ),
        };
    }

    /// <summary>The column that an option names, by header or else by number.</summary>
    public Column Named(string name, Setting option)
    {
        var column = Lookup(name)
            ?? throw new InputException(InputText.NoSuchColumn(table.Source, option.Name, name, Names()));
        var isNamedTwice =
            table.Columns.Count(other => other.Name == column.Name && other.IsNamed) > 1
            && column.Name.Equals(name.Trim(), StringComparison.OrdinalIgnoreCase);
        return isNamedTwice ? throw new InputException(InputText.HeaderTwice(table.Source, option.Name, name)) : column;
    }

    public Column? Lookup(string name)
    {
        name = name.Trim();
        var key = NumberText.LooksNumeric(name) ? "" : Header.Key(name);
        return table.Columns.FirstOrDefault(column => column.IsNamed && column.Name == name)
            ?? table.Columns.FirstOrDefault(column =>
                column.IsNamed && column.Name.Equals(name, StringComparison.OrdinalIgnoreCase)
            )
            ?? (table.Columns.Where(column => key.Length > 0 && column.Key == key).ToList() is [var only] ? only : null)
            ?? (
                int.TryParse(name, CultureInfo.InvariantCulture, out var number)
                    ? table.Columns.ElementAtOrDefault(number - 1)
                    : null
            );
    }

    /// <summary>Several columns as one, or one as it is.</summary>
    public Column Join(IReadOnlyList<Column> parts)
    {
        var key = string.Join(',', parts.Select(part => part.Number));
        return parts is [var only]
            ? only
            : (Joined.TryGetValue(key, out var known) ? known : Joined[key] = new(parts, table.RowCount)).Column;
    }

    /// <summary>The table's own columns behind a column.</summary>
    public IReadOnlyList<Column> PartsOf(Column column) =>
        Joined.Values.FirstOrDefault(each => each.Column == column)?.Parts ?? [column];

    /// <summary>
    /// Records that a column played a role, or that one of its codes did. False if it had a use already.
    /// </summary>
    public bool Assign(Term role, Column column, string? code)
    {
        if (code is not null)
        {
            Coded.Add(column);
        }

        record.Assign(role, code is null ? column.Name : $"{column.Name}={code}");
        return Use(column, code is null ? role.Label : CatchSettings.Gear.Term.Label);
    }

    /// <summary>Records a use that is no role, such as choosing rows. False if it had a use already.</summary>
    public bool Use(Column column, Text use)
    {
        var isNew = false;
        foreach (var part in PartsOf(column))
        {
            isNew |= Uses.TryAdd(part, use);
        }

        return isNew;
    }

    public string[] Names() => [.. table.Columns.Select(column => column.Name)];

    /// <summary>Each file or sheet is a haul, unless it is a gear.</summary>
    private Column? PartAsHaul()
    {
        var isGear =
            table.Part is { } part
            && (Coded.Contains(part) || (job.Given(CatchSettings.Gear) is { } gear && Lookup(gear) == part));
        return isGear ? null : table.Part;
    }

    /// <summary>A header that itself holds a comma comes before a list.</summary>
    private Column[] NamedSeveral(string names, Setting option) =>
        table.Columns.Any(column => column.Name.Equals(names.Trim(), StringComparison.OrdinalIgnoreCase))
        || !names.AsSpan().ContainsAny(',', ';')
            ? [Named(names, option)]
            : [.. Setting.SplitList(names).Select(name => Named(name, option)).Distinct()];

    /// <summary>
    /// The columns that some roles' options name. With <c>--gear</c>, the 2 of "--cover 2" is a code and no column.
    /// </summary>
    private List<Column?> NamedBy(IEnumerable<Role> roles)
    {
        bool IsCode(Role role) =>
            job.Has(CatchSettings.Gear)
            && NumberText.LooksNumeric(job.Given(role) ?? "")
            && !CatchSettings.Common.Contains(role);
        IEnumerable<string> NamesIn(Role role) =>
            job.Given(role) is not { } given ? []
            : role.IsList ? [given, .. given.Split(',', ';')]
            : [given];
        return [.. roles.Where(role => !IsCode(role)).SelectMany(NamesIn).Select(Lookup)];
    }
}
