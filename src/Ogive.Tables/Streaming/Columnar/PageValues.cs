using System.Buffers.Binary;
using Parquet.Meta;

namespace Ogive.Tables.Streaming.Columnar;

/// <summary>
/// Parquet's encodings. Each gives a page's values in turn as their plain bytes, which last until the next is asked
/// for.
/// </summary>
internal static class PageValues
{
    /// <summary>The width of values that each have their own length.</summary>
    public const int AnyWidth = -1;

    /// <summary>The width of truth values, which take one bit.</summary>
    public const int OneBit = 0;

    private static readonly ArraySegment<byte>[] Truths = [new([0]), new([1])];

    public static IEnumerable<ArraySegment<byte>> Of(
        Encoding encoding,
        ByteCursor page,
        int width,
        ArraySegment<byte>[] dictionary
    ) =>
        encoding switch
        {
            Encoding.PLAIN => Plain(page, width),
            Encoding.PLAIN_DICTIONARY or Encoding.RLE_DICTIONARY => Indexed(page, dictionary),
            Encoding.RLE => Runs(new(page.TakeCounted()), 1).Select(truth => Truths[truth]),
            Encoding.DELTA_BINARY_PACKED => AsBytes(Deltas(page), width),
            Encoding.DELTA_LENGTH_BYTE_ARRAY => LengthsFirst(page),
            Encoding.DELTA_BYTE_ARRAY => SharedPrefixes(page),
            Encoding.BYTE_STREAM_SPLIT => Split(page.Rest, width),
            _ => throw new NotSupportedException($"encoding {encoding}"),
        };

    public static IEnumerable<ArraySegment<byte>> Plain(ByteCursor page, int width)
    {
        for (var i = 0; ; i++)
        {
            yield return width switch
            {
                AnyWidth => page.TakeCounted(),
                OneBit => Truths[ByteCursor.Unpack(page.Rest, i, 1)],
                _ => page.Take(width),
            };
        }
    }

    /// <summary>Small numbers, in runs of one value and runs of packed ones.</summary>
    public static IEnumerable<int> Runs(ByteCursor page, int width)
    {
        while (true)
        {
            var head = checked((long)page.Unsigned());
            var isPacked = head % 2 == 1;
            var count = isPacked ? head / 2 * 8 : head / 2;
            var bytes = isPacked ? page.TakePacked(count, width) : page.Take((width + 7) / 8);
            var repeated = isPacked ? 0 : (int)ByteCursor.Unpack(bytes, 0, width);
            for (var i = 0; i < count; i++)
            {
                yield return isPacked ? (int)ByteCursor.Unpack(bytes, i, width) : repeated;
            }
        }
    }

    private static IEnumerable<ArraySegment<byte>> Indexed(ByteCursor page, ArraySegment<byte>[] dictionary)
    {
        var width = page.Byte();
        foreach (var index in width == 0 ? Enumerable.Repeat(0, int.MaxValue) : Runs(page, width))
        {
            yield return dictionary[index];
        }
    }

    /// <summary>
    /// Each number as a step from the last. A block has a least step, and parts with their own widths.
    /// </summary>
    private static IEnumerable<long> Deltas(ByteCursor page)
    {
        var (blockSize, parts) = (checked((int)page.Unsigned()), checked((int)page.Unsigned()));
        var (left, number, partSize) = (checked((int)page.Unsigned()), page.Signed(), blockSize / parts);
        if (left-- > 0)
        {
            yield return number;
        }

        while (left > 0)
        {
            var (least, widths) = (page.Signed(), page.Take(parts));
            for (var part = 0; part < parts && left > 0; part++)
            {
                var packed = page.TakePacked(partSize, widths[part]);
                for (var i = 0; i < partSize && left > 0; i++, left--)
                {
                    yield return number = unchecked(number + least + (long)ByteCursor.Unpack(packed, i, widths[part]));
                }
            }
        }
    }

    private static IEnumerable<ArraySegment<byte>> AsBytes(IEnumerable<long> numbers, int width)
    {
        var value = new byte[sizeof(long)];
        foreach (var number in numbers)
        {
            BinaryPrimitives.WriteInt64LittleEndian(value, number);
            yield return new(value, 0, width);
        }
    }

    /// <summary>Lengths that stand before other data, which the page is left at.</summary>
    private static IEnumerable<int> Lengths(ByteCursor page)
    {
        var again = new ByteCursor(page.Rest);
        _ = Deltas(page).LastOrDefault();
        return Deltas(again).Select(length => (int)length);
    }

    private static IEnumerable<ArraySegment<byte>> LengthsFirst(ByteCursor page) => Lengths(page).Select(page.Take);

    /// <summary>Each value as the bytes that it shares with the last, and then its own.</summary>
    private static IEnumerable<ArraySegment<byte>> SharedPrefixes(ByteCursor page)
    {
        var (value, length) = (Array.Empty<byte>(), 0);
        foreach (var (shared, own) in Lengths(page).Zip(LengthsFirst(page)))
        {
            length = shared <= length ? shared + own.Count : throw new InvalidDataException("prefix");
            Array.Resize(ref value, Math.Max(value.Length, length));
            own.CopyTo(value, shared);
            yield return new(value, 0, length);
        }
    }

    /// <summary>The first bytes of all the values, then their second bytes, and so on.</summary>
    private static IEnumerable<ArraySegment<byte>> Split(ArraySegment<byte> page, int width)
    {
        var (value, count) = (new byte[Math.Min(width, page.Count)], page.Count / width);
        for (var i = 0; i < count; i++)
        {
            for (var part = 0; part < width; part++)
            {
                value[part] = page[(part * count) + i];
            }

            yield return value;
        }
    }
}
