using System.Globalization;
using System.Numerics;
using Parquet;
using Parquet.Schema;

namespace Ogive.Tables.Streaming;

/// <summary>
/// The rows of a Parquet file. One row group is held at a time, and of that only the columns that are asked for.
/// </summary>
internal sealed class ParquetRows : RowStream
{
    /// <summary>A row group cannot be read in parts, so its size sets the memory needed.</summary>
    public const int MostRowsInAGroup = 5_000_000;

    private readonly Stream stream;
    private readonly ParquetReader reader;
    private readonly DataField[] fields;
    private readonly Cells?[] columns;
    private readonly bool[] isLoaded;
    private int group = -1;
    private int rowsInGroup;
    private int row;
    private long line;

    public ParquetRows(InputFile file)
        : base(file.Name)
    {
        stream = file.Open() is { CanSeek: true } seekable ? seekable : new MemoryStream(file.ReadAllBytes());
        reader = Guard(() => ParquetReader.CreateAsync(stream).GetAwaiter().GetResult());
        fields = Guard(() => reader.Schema.Fields.OfType<DataField>().Where(field => !field.IsArray).ToArray());
        (Headers, columns, isLoaded) = (
            Array.ConvertAll(fields, field => field.Name),
            new Cells?[fields.Length],
            new bool[fields.Length]
        );
    }

    public override string[] Headers { get; }

    public override long Line => line;

    public override double Progress => (double)line / Math.Max(1, reader.Metadata?.NumRows ?? 0);

    public override ReadOnlySpan<char> this[int column] => Load(column).Text(row);

    public override bool TryRead(int column, out double number) => Load(column).TryRead(row, out number);

    public override bool Next()
    {
        for (row++; row >= rowsInGroup; row = 0)
        {
            if (++group >= reader.RowGroupCount)
            {
                return false;
            }

            Array.Clear(isLoaded);
            rowsInGroup = reader.RowGroups[group].RowCount is var rows and <= MostRowsInAGroup
                ? (int)rows
                : throw new InputException(StreamText.GroupTooLarge(Source, MostRowsInAGroup));
        }

        line++;
        return true;
    }

    public override void Dispose()
    {
        reader.DisposeAsync().AsTask().GetAwaiter().GetResult();
        stream.Dispose();
    }

    private Cells Load(int column) => isLoaded[column] && columns[column] is { } cells ? cells : Fetch(column);

    private Cells Fetch(int column) =>
        Guard(() =>
        {
            var cells = columns[column] ??= Cells.For(fields[column]) ?? throw Error(column, StreamText.UnknownType);
            using var rows = reader.OpenRowGroupReader(group);
            cells.Fill(rows, fields[column], rowsInGroup).GetAwaiter().GetResult();
            isLoaded[column] = true;
            return cells;
        });

    /// <summary>The library meets a damaged file with whatever exception its decoder ran into.</summary>
    private T Guard<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception error) when (error is not (InputException or OperationCanceledException))
        {
            stream.Dispose();
            throw new InputException(StreamText.BadParquet(Source, error.Message));
        }
    }

    /// <summary>One column of a row group.</summary>
    private abstract class Cells
    {
        public static Cells? For(DataField field) =>
            Type.GetTypeCode(field.ClrType) switch
            {
                TypeCode.Int32 when field is TimeDataField => new Clocks<int>(1000),
                TypeCode.Int64 when field is TimeDataField time => new Clocks<long>(
                    time.Precision == TimeUnitPrecision.Nanos ? 1_000_000_000 : 1_000_000
                ),
                TypeCode.Double => new Values<double>(),
                TypeCode.Single => new Values<float>(),
                TypeCode.Decimal => new Values<decimal>(),
                TypeCode.Int64 => new Values<long>(),
                TypeCode.Int32 => new Values<int>(),
                TypeCode.Int16 => new Values<short>(),
                TypeCode.SByte => new Values<sbyte>(),
                TypeCode.UInt64 => new Values<ulong>(),
                TypeCode.UInt32 => new Values<uint>(),
                TypeCode.UInt16 => new Values<ushort>(),
                TypeCode.Byte => new Values<byte>(),
                TypeCode.DateTime => new Stamps(
                    field is DateTimeDataField { IsAdjustedToUTC: true, DateTimeFormat: not DateTimeFormat.Date }
                ),
                _ when field.ClrType == typeof(DateOnly) => new Values<DateOnly>("O"),
                _ when field.ClrType == typeof(Guid) => new Values<Guid>(),
                _ when field.ClrType == typeof(string) || field.ClrType == typeof(ReadOnlyMemory<char>) => new Words(),
                _ => null,
            };

        public abstract Task Fill(ParquetRowGroupReader rows, DataField field, int count);

        public abstract ReadOnlySpan<char> Text(int row);

        public virtual bool TryRead(int row, out double number) => CellText.TryNumber(Text(row), out number);
    }

    private sealed class Words : Cells
    {
        private string?[] words = [];

        public override async Task Fill(ParquetRowGroupReader rows, DataField field, int count)
        {
            Array.Clear(words);
            await rows.ReadAsync(field, (words = words.Length < count ? new string?[count] : words).AsMemory(0, count))
                .ConfigureAwait(false);
        }

        public override ReadOnlySpan<char> Text(int row) => words[row].AsSpan().Trim();
    }

    private class Values<T>(string? format = null) : Cells
        where T : struct, ISpanFormattable
    {
        private readonly char[] scratch = new char[48];
        private T?[] optional = [];
        private T[] required = [];

        public override async Task Fill(ParquetRowGroupReader rows, DataField field, int count)
        {
            if (field.IsNullable)
            {
                await rows.ReadAsync(
                        field,
                        (optional = optional.Length < count ? new T?[count] : optional).AsMemory(0, count)
                    )
                    .ConfigureAwait(false);
            }
            else
            {
                await rows.ReadAsync(
                        field,
                        (required = required.Length < count ? new T[count] : required).AsMemory(0, count)
                    )
                    .ConfigureAwait(false);
            }
        }

        public override ReadOnlySpan<char> Text(int row) =>
            At(row) is { } value ? scratch.AsSpan(0, Write(value, scratch)) : [];

        public override bool TryRead(int row, out double number)
        {
            number = At(row) switch
            {
                double wide => wide,
                float narrow => narrow,
                _ => double.NaN,
            };
            return double.IsFinite(number) || base.TryRead(row, out number);
        }

        protected virtual int Write(T value, Span<char> text) =>
            value.TryFormat(text, out var length, format, CultureInfo.InvariantCulture) ? length : 0;

        private T? At(int row) => optional.Length > 0 ? optional[row] : required[row];
    }

    /// <summary>Time stamps, which read as UTC only where the file says so, and never as this machine's time.</summary>
    private sealed class Stamps(bool areUtc) : Values<DateTime>("O")
    {
        protected override int Write(DateTime value, Span<char> text) =>
            base.Write(DateTime.SpecifyKind(value, areUtc ? DateTimeKind.Utc : DateTimeKind.Unspecified), text);
    }

    /// <summary>Times of day, which are stored as parts of a second since midnight.</summary>
    private sealed class Clocks<T>(long toASecond) : Values<T>
        where T : struct, IBinaryInteger<T>
    {
        protected override int Write(T value, Span<char> text) =>
            TimeSpan.FromSeconds(long.CreateTruncating(value) / toASecond).TryFormat(text, out var length) ? length : 0;
    }
}
