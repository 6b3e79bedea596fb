using System.IO.Compression;
using K4os.Compression.LZ4;
using Parquet.Meta;
using Snappier;

namespace Ogive.Tables.Streaming.Columnar;

/// <summary>
/// The values of one flat Parquet column, with one page in memory at a time. Parquet.Net holds a whole row group, which
/// can be millions of rows, and cannot decode time stamps or decimals that are stored as steps.
/// </summary>
internal sealed class ColumnPages(Stream file, SchemaElement element)
{
    private const int LongestHeader = 1 << 16;
    private const int LargestPage = 1 << 28;

    private readonly int width = element.Type switch
    {
        Parquet.Meta.Type.BOOLEAN => PageValues.OneBit,
        Parquet.Meta.Type.INT32 or Parquet.Meta.Type.FLOAT => 4,
        Parquet.Meta.Type.INT64 or Parquet.Meta.Type.DOUBLE => 8,
        Parquet.Meta.Type.INT96 => 12,
        Parquet.Meta.Type.FIXED_LEN_BYTE_ARRAY => element.TypeLength ?? 1,
        _ => PageValues.AnyWidth,
    };

    private byte[] stored = [];
    private byte[] expanded = [];

    /// <summary>The values in one row group, of which a missing one has no bytes.</summary>
    public IEnumerable<ArraySegment<byte>> Read(ColumnMetaData chunk)
    {
        ArraySegment<byte>[] dictionary = [];
        var at = new[] { chunk.DictionaryPageOffset ?? 0, chunk.DataPageOffset }.Where(offset => offset > 0).Min();
        while (true)
        {
            var header = ReadHeader(ref at);
            var body = new ByteCursor(ReadBody(ref at, header.StoredSize));
            if (header.Type == PageType.DICTIONARY_PAGE)
            {
                var entries = new ByteCursor(Expand(body.Rest, header, chunk.Codec).ToArray());
                dictionary = [.. PageValues.Plain(entries, width).Take(header.Count)];
            }
            else if (header.Type != PageType.INDEX_PAGE)
            {
                var isOptional = element.RepetitionType == FieldRepetitionType.OPTIONAL;
                var levels = body.Take(header.LevelBytes);
                var page = new ByteCursor(Expand(body.Rest, header, chunk.Codec));
                levels = isOptional && !header.IsVersion2 ? page.TakeCounted() : levels;
                var mayLack = isOptional && !AreAllPresent(new(levels), header.Count);
                using var isPresent = PageValues.Runs(new(levels), 1).GetEnumerator();

                // A page whose values are all missing may hold nothing to decode.
                IEnumerator<ArraySegment<byte>>? values = null;
                for (var left = header.Count; left > 0; left--)
                {
                    yield return mayLack && Next(isPresent) == 0
                        ? ArraySegment<byte>.Empty
                        : Next(values ??= PageValues.Of(header.Encoding, page, width, dictionary).GetEnumerator());
                }
            }
        }
    }

    /// <summary>Whether a page's levels are one run of ones, as they nearly always are.</summary>
    private static bool AreAllPresent(ByteCursor levels, int count) =>
        count > 0 && levels.Unsigned() == 2UL * (ulong)count && levels.Byte() == 1;

    private static T Next<T>(IEnumerator<T> items) =>
        items.MoveNext() ? items.Current : throw new InvalidDataException("page ends early");

    private static ArraySegment<byte> Room(ref byte[] buffer, int size)
    {
        if (size > buffer.Length)
        {
            buffer = size <= LargestPage ? new byte[size + (size / 8)] : throw new InvalidDataException("page size");
        }

        return new(buffer, 0, size);
    }

    private static int Inflate(ArraySegment<byte> packed, Span<byte> target)
    {
        using var gzip = new GZipStream(
            new MemoryStream(packed.Array!, packed.Offset, packed.Count),
            CompressionMode.Decompress
        );
        return gzip.ReadAtLeast(target, target.Length);
    }

    private static int Unzstd(ReadOnlySpan<byte> packed, Span<byte> target)
    {
        using var zstd = new ZstdSharp.Decompressor();
        return zstd.Unwrap(packed, target);
    }

    private PageHeader ReadHeader(ref long at)
    {
        file.Position = at;
        var room = Room(ref stored, LongestHeader);
        var length = file.ReadAtLeast(room, room.Count, throwOnEndOfStream: false);
        var bytes = new ByteCursor(room.Slice(0, length));
        var header = new PageHeader(bytes);
        at += length - bytes.Rest.Count;
        return header;
    }

    private ArraySegment<byte> ReadBody(ref long at, int size)
    {
        var body = Room(ref stored, size);
        file.Position = at;
        file.ReadExactly(body);
        at += size;
        return body;
    }

    private ArraySegment<byte> Expand(ArraySegment<byte> packed, PageHeader header, CompressionCodec codec)
    {
        if (codec == CompressionCodec.UNCOMPRESSED || !header.IsCompressed || packed.Count == 0)
        {
            return packed;
        }

        var target = Room(ref expanded, header.Size - header.LevelBytes);
        var length = codec switch
        {
            CompressionCodec.SNAPPY => Snappy.Decompress(packed, target),
            CompressionCodec.GZIP => Inflate(packed, target),
            CompressionCodec.ZSTD => Unzstd(packed, target),
            CompressionCodec.BROTLI => BrotliDecoder.TryDecompress(packed, target, out var written) ? written : -1,
            CompressionCodec.LZ4 or CompressionCodec.LZ4_RAW => LZ4Codec.Decode(packed, target),
            _ => throw new NotSupportedException($"compression {codec}"),
        };
        return length == target.Count ? target : throw new InvalidDataException($"compression {codec}");
    }
}
