using System.Buffers.Binary;
using System.Text;

namespace Ogive.Reports.Fonts;

/// <summary>
/// The tables of a TrueType file. It reads only the fonts that are built in, as <c>scripts/fonts</c> makes them: with
/// short offsets, a map of format 4, and accents that are moved but not scaled.
/// </summary>
internal sealed class FontFile
{
    private const int HeaderSize = 12;
    private const int EntrySize = 16;

    private readonly byte[] bytes;
    private readonly OrderedDictionary<string, Range> tables = [];

    public FontFile(byte[] bytes)
    {
        this.bytes = bytes;
        for (var i = 0; i < Unsigned(bytes, 4); i++)
        {
            var entry = bytes.AsSpan(HeaderSize + (i * EntrySize));
            var start = BinaryPrimitives.ReadInt32BigEndian(entry[8..]);
            tables[Encoding.ASCII.GetString(entry[..4])] = start..(
                start + BinaryPrimitives.ReadInt32BigEndian(entry[12..])
            );
        }
    }

    public ReadOnlySpan<byte> this[string table] => bytes.AsSpan(tables[table]);

    public static int Unsigned(ReadOnlySpan<byte> data, int at) => BinaryPrimitives.ReadUInt16BigEndian(data[at..]);

    public static int Signed(ReadOnlySpan<byte> data, int at) => BinaryPrimitives.ReadInt16BigEndian(data[at..]);

    public ReadOnlySpan<byte> Glyph(int glyph) =>
        this["glyf"][(2 * Unsigned(this["loca"], 2 * glyph))..(2 * Unsigned(this["loca"], (2 * glyph) + 2))];

    /// <summary>The glyph of each letter.</summary>
    public Dictionary<int, int> Letters()
    {
        var map = this["cmap"][BinaryPrimitives.ReadInt32BigEndian(this["cmap"][8..])..];
        var (letters, size) = (new Dictionary<int, int>(), Unsigned(map, 6));
        for (var at = 16; at < 16 + size - 2; at += 2)
        {
            var (last, first, shift) = (Unsigned(map, at - 2), Unsigned(map, at + size), Signed(map, at + (2 * size)));
            var jump = Unsigned(map, at + (3 * size));
            for (var letter = first; letter <= last; letter++)
            {
                var glyph = jump == 0 ? letter : Unsigned(map, at + (3 * size) + jump + (2 * (letter - first)));
                letters[letter] = (glyph + shift) & 0xffff;
            }
        }

        return letters;
    }

    /// <summary>The glyphs that a compound one is made of, each with its offset; none for a simple one.</summary>
    public List<(int Glyph, int X, int Y)> Components(int glyph)
    {
        const int HasWords = 1;
        const int HasMore = 32;
        var data = Glyph(glyph);
        var parts = new List<(int, int, int)>();
        var flags = data.Length > 0 && Signed(data, 0) < 0 ? HasMore : 0;
        for (var at = 10; (flags & HasMore) != 0; at += (flags & HasWords) != 0 ? 8 : 6)
        {
            flags = Unsigned(data, at);
            parts.Add(
                (flags & HasWords) != 0
                    ? (Unsigned(data, at + 2), Signed(data, at + 4), Signed(data, at + 6))
                    : (Unsigned(data, at + 2), (sbyte)data[at + 4], (sbyte)data[at + 5])
            );
        }

        return parts;
    }

    /// <summary>The font with the outlines of these glyphs alone. Every glyph keeps its number.</summary>
    public byte[] Subset(IEnumerable<int> glyphs)
    {
        IEnumerable<int> Whole(int glyph) => Components(glyph).SelectMany(part => Whole(part.Glyph)).Append(glyph);
        var kept = glyphs.Append(0).SelectMany(Whole).ToHashSet();
        var (outlines, places) = (new List<byte>(), new byte[this["loca"].Length]);
        for (var glyph = 0; (2 * glyph) + 2 < places.Length; glyph++)
        {
            outlines.AddRange(kept.Contains(glyph) ? Glyph(glyph) : []);
            BinaryPrimitives.WriteUInt16BigEndian(places.AsSpan((2 * glyph) + 2), (ushort)(outlines.Count / 2));
        }

        return Assemble(table =>
            table switch
            {
                "glyf" => [.. outlines],
                "loca" => places,
                _ => this[table].ToArray(),
            }
        );
    }

    private static uint Checksum(ReadOnlySpan<byte> padded)
    {
        var sum = 0u;
        for (var at = 0; at < padded.Length; at += 4)
        {
            sum += BinaryPrimitives.ReadUInt32BigEndian(padded[at..]);
        }

        return sum;
    }

    private byte[] Assemble(Func<string, byte[]> contentOf)
    {
        var header = bytes[..(HeaderSize + (tables.Count * EntrySize))];
        var (body, balance) = (new List<byte>(), 0);
        foreach (var (i, table) in tables.Keys.Index())
        {
            var (content, start) = (contentOf(table), header.Length + body.Count);
            byte[] padded = [.. content, .. new byte[-content.Length & 3]];
            if (table == "head")
            {
                // This word makes the sum of the whole file come out at a fixed number.
                balance = start + 8;
                padded.AsSpan(8, 4).Clear();
            }

            var entry = header.AsSpan(HeaderSize + (i * EntrySize));
            BinaryPrimitives.WriteUInt32BigEndian(entry[4..], Checksum(padded));
            BinaryPrimitives.WriteInt32BigEndian(entry[8..], start);
            BinaryPrimitives.WriteInt32BigEndian(entry[12..], content.Length);
            body.AddRange(padded);
        }

        byte[] font = [.. header, .. body];
        BinaryPrimitives.WriteUInt32BigEndian(font.AsSpan(balance), 0xb1b0afba - Checksum(font));
        return font;
    }
}
