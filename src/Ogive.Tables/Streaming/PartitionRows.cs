namespace Ogive.Tables.Streaming;

/// <summary>The rows of one part of a table, with the columns that its folders stand for, as year=2024 does.</summary>
internal sealed class PartitionRows(RowStream rows, (string Name, string Value)[] partitions) : RowStream(rows.Source)
{
    private const string NoValue = "__HIVE_DEFAULT_PARTITION__";

    private readonly int own = rows.Headers.Length;

    public override string[] Headers { get; } = [.. rows.Headers, .. partitions.Select(partition => partition.Name)];

    public override long Line => rows.Line;

    public override double Progress => rows.Progress;

    public override string? Sha256 => rows.Sha256;

    public override bool IsBroken => rows.IsBroken;

    public override ReadOnlySpan<char> this[int column] => column < own ? rows[column] : partitions[column - own].Value;

    /// <summary>The rows as they are, unless their folders name columns that they lack.</summary>
    public static RowStream Around(RowStream rows)
    {
        (string, string)[] partitions =
        [
            .. rows
                .Source.Split('/', '\\')
                .SkipLast(1)
                .Reverse()
                .Select(folder => folder.Split('=', 2))
                .TakeWhile(pair => pair is [{ Length: > 0 }, _])
                .Where(pair => !rows.Headers.Contains(pair[0], StringComparer.OrdinalIgnoreCase))
                .Select(pair => (pair[0], pair[1] == NoValue ? "" : Uri.UnescapeDataString(pair[1]))),
        ];
        return partitions.Length > 0 ? new PartitionRows(rows, partitions) : rows;
    }

    public override bool Next() => rows.Next();

    public override bool TryRead(int column, out double number) =>
        column < own ? rows.TryRead(column, out number) : base.TryRead(column, out number);

    public override InputException Breakage() => rows.Breakage();

    public override void Dispose() => rows.Dispose();
}
