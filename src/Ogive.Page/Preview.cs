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

        // A mistyped option must not hide the table, which is where it is put right.
        var valid = work
            .Step.Values.Where(pair =>
                Try(() => work.Analysis.Settings.FirstOrDefault(setting => setting.Name == pair.Key)?.Read(pair.Value))
                    is not null
            )
            .ToDictionary();
        if (Try(() => DatasetReader.Read(new(work.Analysis, work.Request() with { Values = valid }))) is not { } data)
        {
            return null;
        }

        var (table, roles) = (data.Table, RolesOf(data, result));
        var columns = table.Columns.Take(MostColumns).ToList();
        var fault = Array.FindIndex(data.Rows, row =>
            error?.Line == table.LineOf(row)
            && error.Message.Contains(table.PlaceOf(row).Source, StringComparison.Ordinal)
        );
        var haul = work.Analysis.Settings.Contains(TableSettings.ExcludeHauls)
            ? Try(() => data.Peek(TableSettings.Haul))
            : null;
        return new(
            [.. columns.Select(column => Describe(column, table, roles, language))],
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
            role?.Label.In(language)
        );
    }

    private static T? Try<T>(Func<T?> read)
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
}

/// <summary>A column: its header, what an option must say to name it, and its role.</summary>
internal sealed record PreviewColumn(string Name, string Value, string? Role, string? RoleLabel);

/// <summary>A row, with the place of the cell at fault if it is the row at fault (−1 when the whole row is).</summary>
internal sealed record PreviewRow(int Line, string[] Cells, int? Fault);
