using System.Globalization;
using Parquet.Meta;
using static System.Buffers.Binary.BinaryPrimitives;
using Physical = Parquet.Meta.Type;

namespace Ogive.Tables.Streaming.Columnar;

/// <summary>What the bytes of a Parquet column mean: each value as a cell of text would show it.</summary>
internal sealed class StoredType
{
    /// <summary>The Julian day of 1 January 1970, from which the old 12-byte stamps count.</summary>
    private const int JulianEpoch = 2_440_588;

    private const long Nanoseconds = 1_000_000_000;

    private readonly Kind kind;
    private readonly bool isWord;
    private readonly bool isUtc;

    /// <summary>The parts of a second in which times are counted.</summary>
    private readonly long toASecond;

    /// <summary>The power of ten that divides a decimal.</summary>
    private readonly double divisor;
    private char[] text = new char[64];

    public StoredType(SchemaElement element)
    {
        var (logical, older) = (element.LogicalType, element.ConvertedType);
        isWord = element.Type is Physical.INT32 or Physical.INT64;
        kind = element.Type switch
        {
            Physical.DOUBLE => Kind.Double,
            Physical.FLOAT => Kind.Single,
            Physical.BOOLEAN => Kind.Truth,
            Physical.INT96 => Kind.JulianStamp,
            _ when logical?.DECIMAL is not null || older == ConvertedType.DECIMAL => Kind.Decimal,
            Physical.BYTE_ARRAY => Kind.Words,
            Physical.FIXED_LEN_BYTE_ARRAY => Kind.Bytes,
            _ when logical?.DATE is not null || older == ConvertedType.DATE => Kind.Date,
            _ when logical?.TIMESTAMP is not null
                    || older is ConvertedType.TIMESTAMP_MILLIS or ConvertedType.TIMESTAMP_MICROS => Kind.Stamp,
            _ when logical?.TIME is not null || older is ConvertedType.TIME_MILLIS or ConvertedType.TIME_MICROS =>
                Kind.Clock,
            _ when logical?.INTEGER?.IsSigned == false || older is ConvertedType.UINT_32 or ConvertedType.UINT_64 =>
                Kind.Unsigned,
            _ => Kind.Whole,
        };
        var unit = logical?.TIMESTAMP?.Unit ?? logical?.TIME?.Unit;
        var isMillis = unit?.MILLIS is not null || older is ConvertedType.TIMESTAMP_MILLIS or ConvertedType.TIME_MILLIS;
        toASecond =
            unit?.NANOS is not null ? Nanoseconds
            : isMillis ? 1000
            : 1_000_000;
        isUtc = logical?.TIMESTAMP?.IsAdjustedToUTC ?? kind == Kind.Stamp;
        divisor = Math.Pow(10, logical?.DECIMAL?.Scale ?? element.Scale ?? 0);
    }

    private enum Kind
    {
        Words,
        Bytes,
        Truth,
        Whole,
        Unsigned,
        Single,
        Double,
        Decimal,
        Date,
        Clock,
        Stamp,
        JulianStamp,
    }

    /// <summary>A value that is stored as a fraction; NaN for any other, whose text has to be read.</summary>
    public double Number(ReadOnlySpan<byte> value) =>
        kind switch
        {
            _ when value.IsEmpty => double.NaN,
            Kind.Double => ReadDoubleLittleEndian(value),
            Kind.Single => ReadSingleLittleEndian(value),
            Kind.Decimal => (double)Unscaled(value) / divisor,
            _ => double.NaN,
        };

    /// <summary>
    /// A value's text, which lasts until the next is asked for. A stamp is in UTC only where the file says so.
    /// </summary>
    public ReadOnlySpan<char> Text(ReadOnlySpan<byte> value) =>
        kind switch
        {
            _ when value.IsEmpty => [],
            Kind.Words => Decode(value),
            Kind.Bytes => Convert.ToHexString(value),
            Kind.Truth => value[0] == 0 ? "false" : "true",
            Kind.Whole => Write(Whole(value)),
            Kind.Unsigned => Write(
                value.Length == sizeof(uint) ? ReadUInt32LittleEndian(value) : ReadUInt64LittleEndian(value)
            ),
            Kind.Single => Write(ReadSingleLittleEndian(value)),
            Kind.Decimal when divisor == 1 => Write(Unscaled(value)),
            Kind.Double or Kind.Decimal => Write(Number(value)),
            Kind.Date => Moment(Whole(value) * 86_400),
            Kind.Clock => Write(TimeSpan.FromSeconds(Whole(value) / toASecond % 86_401)),
            Kind.Stamp => Moment(
                Math.DivRem(Whole(value), toASecond) is var (seconds, part) && part < 0 ? seconds - 1 : seconds
            ),
            _ => Moment(
                (86_400L * (ReadInt32LittleEndian(value[8..]) - JulianEpoch))
                    + (ReadInt64LittleEndian(value) / Nanoseconds)
            ),
        };

    private static long Whole(ReadOnlySpan<byte> value) =>
        value.Length == sizeof(int) ? ReadInt32LittleEndian(value) : ReadInt64LittleEndian(value);

    /// <summary>A decimal that is too wide for a word has its highest byte first.</summary>
    private Int128 Unscaled(ReadOnlySpan<byte> value)
    {
        Int128 number = isWord ? Whole(value) : (sbyte)value[0];
        foreach (var part in isWord ? [] : value[1..])
        {
            number = (number << 8) | part;
        }

        return number;
    }

    /// <summary>A time outside the calendar is shown as one that no reader will take.</summary>
    private ReadOnlySpan<char> Moment(long seconds)
    {
        if (seconds is < -62_135_596_800 or > 253_402_300_799)
        {
            return "∞";
        }

        var length = Write(DateTime.UnixEpoch.AddTicks(seconds * TimeSpan.TicksPerSecond), "s").Length;
        text[length] = 'Z';
        return text.AsSpan(0, isUtc ? length + 1 : length);
    }

    private ReadOnlySpan<char> Decode(ReadOnlySpan<byte> value)
    {
        text = text.Length < value.Length ? new char[value.Length] : text;
        return text.AsSpan(0, System.Text.Encoding.UTF8.GetChars(value, text)).Trim();
    }

    private ReadOnlySpan<char> Write<T>(T value, string? format = null)
        where T : ISpanFormattable =>
        value.TryFormat(text, out var length, format, CultureInfo.InvariantCulture) ? text.AsSpan(0, length) : [];
}
