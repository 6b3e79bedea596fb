using Ogive.Tables.Streaming.Columnar;
using Parquet;
using Parquet.Meta;

namespace Ogive.Tables.Streaming;

/// <summary>
/// The rows of a Parquet file. Only the columns that are asked for are read, and of each only a page is held.
/// </summary>
internal sealed class ParquetRows : RowStream
{
    private readonly Stream stream;
    private readonly FileMetaData footer;
    private readonly Cursor[] columns;
    private int group = -1;
    private long rowsInGroup;
    private long row;
    private long line;

    public ParquetRows(InputFile file)
        : base(file.Name)
    {
        stream = file.Open() is { CanSeek: true } seekable ? seekable : new MemoryStream(file.ReadAllBytes());
        try
        {
            var reader = ParquetReader.CreateAsync(stream, leaveStreamOpen: true).GetAwaiter().GetResult();
            footer = reader.Metadata ?? throw new InvalidDataException("footer");
            columns = [.. FlatColumns(footer.Schema).Select(element => new Cursor(stream, element))];
        }
        catch (Exception error) when (IsDamage(error))
        {
            stream.Dispose();
            throw new InputException(StreamText.BadParquet(Source, error.Message));
        }

        Headers = Array.ConvertAll(columns, column => column.Name);
    }

    public override string[] Headers { get; }

    public override long Line => line;

    public override double Progress => (double)line / Math.Max(1, footer.NumRows);

    public override ReadOnlySpan<char> this[int column] => columns[column].Type.Text(Value(column));

    public override bool TryRead(int column, out double number) =>
        double.IsFinite(number = columns[column].Type.Number(Value(column))) || base.TryRead(column, out number);

    public override bool Next()
    {
        for (row++; row >= rowsInGroup; row = 0)
        {
            if (++group >= footer.RowGroups.Count)
            {
                return false;
            }

            rowsInGroup = footer.RowGroups[group].NumRows;
        }

        line++;
        return true;
    }

    public override void Dispose() => stream.Dispose();

    /// <summary>A damaged file throws whatever a decoder ran into.</summary>
    private static bool IsDamage(Exception error) => error is not (InputException or OperationCanceledException);

    /// <summary>The columns with one value a row. The schema lists a tree, each group before its children.</summary>
    private static IEnumerable<SchemaElement> FlatColumns(List<SchemaElement> schema)
    {
        var nested = 0;
        foreach (var element in schema.Skip(1))
        {
            if (nested == 0 && element is { Type: not null, RepetitionType: not FieldRepetitionType.REPEATED })
            {
                yield return element;
            }

            nested = Math.Max(0, nested - 1) + (element.NumChildren ?? 0);
        }
    }

    private ArraySegment<byte> Value(int column)
    {
        try
        {
            return columns[column].At(footer.RowGroups[group], row);
        }
        catch (Exception error) when (IsDamage(error))
        {
            throw new InputException(StreamText.BadParquet(Source, error.Message));
        }
    }

    /// <summary>How far one column has been read.</summary>
    private sealed class Cursor(Stream stream, SchemaElement element)
    {
        private readonly ColumnPages pages = new(stream, element);
        private IEnumerator<ArraySegment<byte>>? values;
        private RowGroup? current;
        private long reached;

        public string Name => element.Name;

        public StoredType Type { get; } = new(element);

        public ArraySegment<byte> At(RowGroup group, long row)
        {
            if (values is null || group != current)
            {
                (values, current, reached) = (pages.Read(ChunkOf(group)).GetEnumerator(), group, -1);
            }

            for (; reached < row; reached++)
            {
                values.MoveNext();
            }

            return values.Current;
        }

        private ColumnMetaData ChunkOf(RowGroup group) =>
            group
                .Columns.Select(chunk => chunk.MetaData)
                .First(chunk => chunk?.PathInSchema is [var only] && only == Name)!;
    }
}
