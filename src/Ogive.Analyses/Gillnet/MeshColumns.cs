using System.Text.RegularExpressions;
using Ogive.Analyses.Declarations;
using Ogive.Analyses.Trials;
using Ogive.Tables;
using Ogive.Wording;

namespace Ogive.Analyses.Gillnet;

/// <summary>A net and where a table keeps its catch. Its mesh is NaN when nothing gives it.</summary>
internal sealed record Net(double Mesh, Column Column, string? Code = null)
{
    public string Name => Code ?? Column.Name;

    public Term Term => Mesh > 0 ? GillnetLabels.Net(Mesh) : GillnetLabels.Gear(Name);

    public Compartment Assign(Dataset data) => new(Term, data.Assign(Term, Column, Code), Code);
}

/// <summary>Finds the meshes of a table: in its headers, in <c>--meshes</c>, or as the values of one column.</summary>
internal static partial class MeshColumns
{
    private const int MostMeshes = 60;

    /// <summary>
    /// What may stand before the size in a header. Not "net", as net1 and net2 are no sizes; R puts an X before a
    /// number.
    /// </summary>
    private static readonly string[] Prefixes =
    [
        "",
        "x",
        "m",
        "mesh",
        "meshsize",
        "maille",
        "mailles",
        "maillage",
        "h",
        "hook",
        "hooksize",
        "hamecon",
    ];

    /// <summary>
    /// The column of lengths. One that no header names must look the part, or a mesh's catches could be taken for it.
    /// </summary>
    public static Column Lengths(Dataset data)
    {
        if (data.Find(CatchSettings.Length) is { } named)
        {
            return named;
        }

        var first = data.Table.Columns[0];
        if (data.Table.HasHeader && first.IsNamed)
        {
            return SizeIn(first.Name) is null
                ? data.Require(CatchSettings.Length)
                : throw new InputException(GillnetHelp.NoLengths(data.Table.Source));
        }

        return HasEvenSteps(data, first) && data.Job.Get(NetSettings.Meshes)?.Length != data.Table.Columns.Count
            ? data.Assign(InputLabels.Length, first)
            : throw new InputException(GillnetHelp.NoLengths(data.Table.Source));
    }

    /// <summary>
    /// The nets of the long layout, from the smallest mesh up; null when the table has a column for each.
    /// </summary>
    public static List<Net>? InRows(Dataset data)
    {
        var column = data.Find(CatchSettings.Gear)
            ?? (
                Headed(data).Count == 0
                    ? Candidates(data).FirstOrDefault(c => c.Key.Length > 1 && Prefixes.Contains(c.Key))
                    : null
            );
        if (column is null)
        {
            return null;
        }

        var nets = data
            .Table.CodesIn(column)
            .Select(code => new Net(SizeIn(code)?.Value ?? double.NaN, column, code))
            .OrderBy(net => net.Mesh)
            .ThenBy(net => net.Name, NaturalOrder.Instance)
            .ToList();
        if (!data.Job.Has(NetSettings.Meshes) && nets.Find(net => double.IsNaN(net.Mesh)) is { } odd)
        {
            throw column.Error(
                Enumerable.Range(0, data.Table.RowCount).First(row => column[row] == odd.Code),
                GillnetHelp.NotAMesh(odd.Name)
            );
        }

        return nets.Count > 0 ? Checked(data, nets) : throw NoMeshes(data);
    }

    /// <summary>The nets among the columns that play no other role, in the file's order.</summary>
    public static List<Net> InColumns(Dataset data, params Column[] taken)
    {
        var nets = Headed(data).FindAll(net => !taken.Contains(net.Column));
        var numeric = Numeric(data).Except(taken).ToList();
        if (data.Job.Get(NetSettings.Meshes) is not { } meshes)
        {
            // Headers such as mesh1, mesh2 and mesh3 number the nets, and say nothing of their sizes.
            var areNumbered =
                nets.Count > 1
                && nets.Select(
                        (net, j) =>
                            net.Mesh == j + 1 && SizeIn(net.Name)?.Unit is null && !NumberText.LooksNumeric(net.Name)
                    )
                    .All(same => same);
            nets = nets.Count > 0 && !areNumbered ? nets : throw NoMeshes(data);
        }
        else if (nets.Count != meshes.Length)
        {
            nets = [.. numeric.Select(column => new Net(double.NaN, column))];
            nets =
                nets.Count == meshes.Length
                    ? nets
                    : throw new InputException(
                        GillnetHelp.MeshCount(data.Table.Source, meshes.Length, [.. nets.Select(net => net.Name)])
                    );
        }

        if (
            numeric
                .Where(column =>
                    column.Name.Any(char.IsDigit)
                    && !column.SaysEffort()
                    && !SamplingFractions.LooksLikeSubsampling(column)
                    && !nets.Exists(net => net.Column == column)
                )
                .Select(column => column.Name)
                .ToArray() is
            { Length: > 0 } unused
        )
        {
            data.Warn(GillnetHelp.ColumnsUnused(unused));
        }

        return Checked(data, nets);
    }

    /// <summary>The nets in some columns that an option names.</summary>
    public static List<Net> Named(Dataset data, IEnumerable<Column> columns) =>
        Checked(
            data,
            [
                .. columns.Select(column => new Net(
                    column.IsNamed ? SizeIn(column.Name)?.Value ?? double.NaN : double.NaN,
                    column
                )),
            ]
        );

    /// <summary>The columns whose header is a mesh.</summary>
    public static List<Net> Headed(Dataset data) =>
        [
            .. Candidates(data)
                .Where(column => column.IsNamed)
                .Select(column => new Net(SizeIn(column.Name)?.Value ?? double.NaN, column))
                .Where(net => net.Mesh > 0),
        ];

    private static List<Net> Checked(Dataset data, List<Net> nets)
    {
        var source = data.Table.Source;
        if (nets.Count > MostMeshes)
        {
            throw new InputException(GillnetHelp.TooManyMeshes(source, nets.Count, MostMeshes));
        }

        if (data.Job.Get(NetSettings.Meshes) is { } meshes)
        {
            nets =
                meshes.Length == nets.Count
                    ? [.. nets.Zip(meshes, (net, mesh) => net with { Mesh = mesh })]
                    : throw new InputException(
                        GillnetHelp.OneForEachNet(
                            NetSettings.Meshes.Name,
                            meshes.Length,
                            [.. nets.Select(net => net.Name)]
                        )
                    );
        }
        else if (
            nets.Select(net => SizeIn(net.Name)?.Unit)
                .OfType<string>()
                .Distinct(StringComparer.OrdinalIgnoreCase)
                .Count() > 1
        )
        {
            throw new InputException(GillnetHelp.MixedUnits(source, [.. nets.Select(net => net.Name)]));
        }

        return nets.Find(net => nets.Count(other => other.Mesh == net.Mesh) > 1) is { } twice
            ? throw new InputException(GillnetHelp.MeshTwice(source, twice.Mesh))
            : nets;
    }

    /// <summary>Every column but those that say which row is which.</summary>
    private static IEnumerable<Column> Candidates(Dataset data) =>
        data.Table.Columns.Except(
            new[] { CatchSettings.Length, TableSettings.Haul, TableSettings.By, CatchSettings.Block }
                .Select(data.Peek)
                .OfType<Column>()
        );

    private static IEnumerable<Column> Numeric(Dataset data)
    {
        var named = new[] { CatchSettings.Fractions, CatchSettings.Raising }
            .SelectMany(setting => data.Job.Get(setting) ?? [])
            .Where(item => !NumberText.LooksNumeric(item))
            .Concat(data.Job.Get(TableSettings.Where)?.Select(condition => condition.Column) ?? [])
            .Select(data.Lookup)
            .ToList();
        return Candidates(data)
            .Where(column =>
                !named.Contains(column)
                && (
                    data.Rows.Any(row => column.TryRead(row, out _))
                    || data.Rows.All(row => column.IsMissing(row) && !column.IsBlank(row))
                )
            );
    }

    private static Measure? SizeIn(string text) =>
        Size().Match(text) is { Success: true } match
        && Prefixes.Contains(Header.Key(match.Groups["prefix"].Value))
        && NumberText.TryParse(match.Groups["size"].Value, decimalComma: true, out var size)
        && NetSettings.Size.Holds(size)
            ? new(size, match.Groups["unit"].Success ? match.Groups["unit"].Value : null)
            : null;

    /// <summary>
    /// Whether a column is above 0 and mostly moves by one step, as length classes do and catches do not.
    /// </summary>
    private static bool HasEvenSteps(Dataset data, Column column)
    {
        var values = Enumerable
            .Range(0, data.Table.RowCount)
            .Where(row => !column.IsMissing(row))
            .Select(column.Read)
            .ToList();
        var steps = values.Zip(values.Skip(1), (a, b) => Math.Round(b - a, 6)).ToList();
        return values.TrueForAll(value => value > 0)
            && steps.Where(step => step != 0).CountBy(step => step).Any(same => 2 * same.Value > steps.Count);
    }

    private static InputException NoMeshes(Dataset data) =>
        new(GillnetHelp.NoMeshes(data.Table.Source, [.. data.Table.Columns.Select(column => column.Name)]));

    [GeneratedRegex(
        """^(?<prefix>[^0-9]*)(?<size>[0-9]+([.,][0-9]+)?)[ _]*[(\[]?(?<unit>mm|cm|in|MM|CM|")?[)\]]?$""",
        RegexOptions.ExplicitCapture
    )]
    private static partial Regex Size();
}
