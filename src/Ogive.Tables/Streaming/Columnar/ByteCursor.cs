using System.Buffers.Binary;

namespace Ogive.Tables.Streaming.Columnar;

/// <summary>Reads through some bytes. Going past their end throws, as only a damaged file would ask for it.</summary>
internal sealed class ByteCursor(ArraySegment<byte> bytes)
{
    public ArraySegment<byte> Rest { get; private set; } = bytes;

    /// <summary>One of some numbers that are packed with their lowest bit first.</summary>
    public static ulong Unpack(ReadOnlySpan<byte> packed, int index, int width)
    {
        var bit = (long)index * width;
        var (first, shift) = ((int)(bit >> 3), (int)(bit & 7));
        if (width + shift < 64 && first + sizeof(ulong) <= packed.Length)
        {
            return (BinaryPrimitives.ReadUInt64LittleEndian(packed[first..]) >> shift) & ((1UL << width) - 1);
        }

        Span<byte> padded = stackalloc byte[16];
        packed.Slice(first, (shift + width + 7) / 8).CopyTo(padded);
        return (ulong)((BinaryPrimitives.ReadUInt128LittleEndian(padded) >> shift) & ((UInt128.One << width) - 1));
    }

    public ArraySegment<byte> Take(int count)
    {
        var taken = Rest.Slice(0, count);
        Rest = Rest.Slice(count);
        return taken;
    }

    /// <summary>Bytes that come after their own count.</summary>
    public ArraySegment<byte> TakeCounted() => Take(BinaryPrimitives.ReadInt32LittleEndian(Take(sizeof(int))));

    /// <summary>Packed numbers. Some writers leave out the padding after the last.</summary>
    public ArraySegment<byte> TakePacked(long count, int width) => Take((int)Math.Min(count * width / 8, Rest.Count));

    public byte Byte() => Take(1)[0];

    /// <summary>A number in groups of seven bits.</summary>
    public ulong Unsigned()
    {
        var number = 0UL;
        for (var shift = 0; ; shift += 7)
        {
            var part = Byte();
            number |= (ulong)(part & 0x7f) << shift;
            if (part < 0x80)
            {
                return number;
            }
        }
    }

    /// <summary>The same with its sign in the lowest bit.</summary>
    public long Signed()
    {
        var folded = Unsigned();
        return (long)(folded >> 1) ^ -(long)(folded & 1);
    }
}
