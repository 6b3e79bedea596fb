using Ogive.Tables.Layouts;
using Ogive.Wording;

namespace Ogive.Tables.Streaming;

/// <summary>
/// The rows of a file too large to hold, one at a time: delimited text, the same in gzip, or Parquet.
/// </summary>
internal abstract class RowStream(string source) : IDisposable
{
    public string Source { get; } = source;

    /// <summary>The columns' names; blank where the file has no header.</summary>
    public abstract string[] Headers { get; }

    /// <summary>The line of the current row, from 1.</summary>
    public abstract long Line { get; }

    /// <summary>The share of the file that has been read.</summary>
    public abstract double Progress { get; }

    /// <summary>The hash of the file, if reading it to the end has worked that out.</summary>
    public virtual string? Sha256 => null;

    /// <summary>Whether the current row could not be parted into the file's columns.</summary>
    public virtual bool IsBroken => false;

    /// <summary>A cell of the current row, trimmed. It lasts until that cell is next asked for.</summary>
    public abstract ReadOnlySpan<char> this[int column] { get; }

    /// <summary>Opens a file by what its first bytes say that it is.</summary>
    public static RowStream Open(InputFile file)
    {
        Span<byte> start = stackalloc byte[4];
        using (var stream = file.Open())
        {
            start = start[..stream.ReadAtLeast(start, start.Length, throwOnEndOfStream: false)];
        }

        return PartitionRows.Around(
            start.SequenceEqual("PAR1"u8)
                ? new ParquetRows(file)
                : new TextRows(file, isCompressed: start is [0x1f, 0x8b, ..])
        );
    }

    /// <summary>Moves to the next row of data.</summary>
    public abstract bool Next();

    /// <summary>A cell as a number, which is NaN when it is missing. False when it is something else.</summary>
    public virtual bool TryRead(int column, out double number) => CellText.TryNumber(this[column], out number);

    /// <summary>What is wrong with a broken row.</summary>
    public virtual InputException Breakage() => new(StreamText.NotATrack(Source));

    /// <summary>
    /// A table with the same columns and a row of placeholders, so that roles find their columns as they do in any
    /// table.
    /// </summary>
    public Table Outline()
    {
        using var memory = new MemoryStream();
        TableWriter.WriteCsv(new(Source, Headers, [Array.ConvertAll(Headers, object? (_) => 0)]), memory);
        var outline = TableReader.Read(InputFile.FromBytes(Source, memory.ToArray()));
        return outline.Columns.Count <= Headers.Length
            ? outline
            : throw new InputException(StreamText.NotATrack(Source));
    }

    /// <inheritdoc cref="Column.Error"/>
    public InputException Error(int column, Text problem)
    {
        var line = (int)Math.Min(Line, int.MaxValue);
        return new(
            TableText.InCell(Source, line, Headers[column] is { Length: > 0 } name ? name : $"{column + 1}", problem)
        )
        {
            Line = line,
            Column = column + 1,
        };
    }

    public abstract void Dispose();
}
