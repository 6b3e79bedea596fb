using Ogive.Analyses.Declarations;
using Ogive.Analyses.Results;
using Ogive.Analyses.Trials;
using Ogive.Tables;
using Ogive.Wording;

namespace Ogive.Page;

/// <summary>Part of the data as they were read, with the role that each column plays.</summary>
/// <param name="Columns">The columns.</param>
/// <param name="Rows">Some rows: the first, or those around a fault.</param>
/// <param name="Count">How many rows there are.</param>
/// <param name="Hauls">The hauls, for an analysis that can leave some out.</param>
internal sealed record Preview(PreviewColumn[] Columns, PreviewRow[] Rows, int Count, string[] Hauls)
{
    private const int MostRows = 100;
    private const int MostColumns = 60;
    private const int MostHauls = 300;
    private const int MostCodes = 100;

    /// <summary>Reading a larger file a second time would hold up its result.</summary>
    private const int MostBytes = 8 << 20;

    /// <summary>Null when the files cannot be read as a table at all.</summary>
    public static Preview? Of(PostedAnalysis work, Result? result, InputException? error, Language language)
    {
        if (
            work.Step.Files.Count == 0
            || work.Files.Where(file => work.Step.Files.Contains(file.Name)).Sum(file => (long)file.Bytes.Length)
                > MostBytes
        )
        {
            return null;
        }

        if (Try(() => Read(work)) is not { } data)
        {
            return null;
        }

        var table = data.Table;
        var columns = table.Columns.Take(MostColumns).ToList();
        var fault = Array.FindIndex(data.Rows, row =>
            error?.Line == table.LineOf(row)
            && error.Message.Contains(table.PlaceOf(row).Source, StringComparison.Ordinal)
        );
        var haul = work.Analysis.Settings.Contains(TableSettings.ExcludeHauls)
            ? Try(() => data.Peek(TableSettings.Haul))
            : null;
        return new(
            Describe(data, columns, result, language),
            [
                .. data
                    .Rows.Skip(fault < MostRows ? 0 : fault - 2)
                    .Take(MostRows)
                    .Select(row => new PreviewRow(
                        table.LineOf(row),
                        [.. columns.Select(column => column[row])],
                        row != fault
                            ? null
                            : columns.FindIndex(column => column.Field.PlaceOf(row).Column == error?.Column)
                    )),
            ],
            table.RowCount,
            haul is null
                ? []
                :
                [
                    .. data
                        .Rows.Where(row => !haul.IsMissing(row))
                        .Select(row => haul[row])
                        .Distinct()
                        .Order(NaturalOrder.Instance)
                        .Take(MostHauls),
                ]
        );
    }

    /// <summary>A mistyped option must not hide the table, which is where it is put right.</summary>
    public static Dataset Read(PostedAnalysis work)
    {
        var valid = work
            .Step.Values.Where(pair =>
                work.Analysis.Settings.Any(setting => setting.Name == pair.Key && setting.Takes(pair.Value))
            )
            .ToDictionary();
        return DatasetReader.Read(new(work.Analysis, work.Request() with { Values = valid }));
    }

    public static PreviewColumn[] Describe(Dataset data, IEnumerable<Column> columns, Result? result, Language language)
    {
        var roles = RolesOf(data, result);
        return [.. columns.Select(column => Describe(column, data.Table, roles, language))];
    }

    public static T? Try<T>(Func<T?> read)
        where T : class
    {
        try
        {
            return read();
        }
        catch (InputException)
        {
            return null;
        }
    }

    /// <summary>The roles that the analysis gave out or, when it could not run, those that can be recognised.</summary>
    private static List<RoleRecord> RolesOf(Dataset data, Result? result) =>
        result is { Inputs: [var first, ..] }
            ? first.Columns
            :
            [
                .. data
                    .Job.Declared.OfType<Role>()
                    .SelectMany(role =>
                        Try(() => data.Peek(role)) is { } column
                            ? [new RoleRecord(role.Term, column.Name)]
                            : Array.Empty<RoleRecord>()
                    ),
            ];

    private static PreviewColumn Describe(Column column, Table table, List<RoleRecord> roles, Language language)
    {
        var own = roles.Find(each => each.Column == column.Name)
            ?? roles.Find(each => each.Column.Split(',').Contains(column.Name));
        var role = own?.Role
            ?? (
                roles.Exists(each => each.Column.StartsWith(column.Name + "=", StringComparison.Ordinal))
                    ? CatchSettings.Gear.Term
                    : null
            );
        var isUnique = table.Columns.Count(other => other.Name == column.Name) == 1;
        return new(
            column.Name,
            isUnique ? column.Name : $"{column.Number}",
            role?.Name.Replace('_', '-'),
            role?.Label.In(language),
            PlaceOf(column, table),
            CodesOf(column, table)
        );
    }

    /// <summary>Hauls side by side, and what stands under the counts, have no one column of the file.</summary>
    private static int? PlaceOf(Column column, Table table) =>
        table.RowCount > 0
        && column.Field.Origin == ColumnOrigin.Rows
        && column != table.Part
        && column.Field.PlaceOf(0).Column is var first
        && column.Field.PlaceOf(table.RowCount - 1).Column == first
            ? first
            : null;

    private static string[] CodesOf(Column column, Table table)
    {
        string[] codes =
        [
            .. Enumerable
                .Range(0, table.RowCount)
                .Where(row => !column.IsMissing(row))
                .Select(row => column.Field.CellAt(row).Text)
                .Distinct(StringComparer.OrdinalIgnoreCase)
                .Take(MostCodes + 1),
        ];
        return codes.Length > MostCodes ? [] : [.. codes.Order(NaturalOrder.Instance)];
    }
}

/// <summary>A column of the data.</summary>
/// <param name="Name">Its header.</param>
/// <param name="Value">What an option must say to name it.</param>
/// <param name="Role">The name of its role.</param>
/// <param name="RoleLabel">Its role in words.</param>
/// <param name="Place">Its place in the file, from 1.</param>
/// <param name="Codes">Its different values, if they are few.</param>
internal sealed record PreviewColumn(
    string Name,
    string Value,
    string? Role,
    string? RoleLabel,
    int? Place,
    string[] Codes
);

/// <summary>A row, with the place of the cell at fault if it is the row at fault (−1 when the whole row is).</summary>
internal sealed record PreviewRow(int Line, string[] Cells, int? Fault);
