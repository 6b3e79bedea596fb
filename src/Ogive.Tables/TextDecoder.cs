using System.Buffers;
using System.Text;
using System.Text.Unicode;

namespace Ogive.Tables;

/// <summary>
/// Bytes to text: UTF-16 by its mark or its zeros, else UTF-8, with any byte that is not UTF-8 taken as Windows-1252.
/// </summary>
internal static class TextDecoder
{
    private const int BytesToSniff = 4096;

    public static string Decode(byte[] bytes, string source)
    {
        using var reader = Open(bytes, source);
        return reader.ReadToEnd();
    }

    public static TextReader Open(byte[] bytes, string source)
    {
        var start = bytes.AsSpan(0, Math.Min(bytes.Length, BytesToSniff));
        var wide = start switch
        {
            [0xff, 0xfe, 0, 0, ..] => Encoding.UTF32,
            [0xff, 0xfe, ..] or [> 0, 0, > 0, 0, ..] => Encoding.Unicode,
            [0xfe, 0xff, ..] or [0, > 0, 0, > 0, ..] => Encoding.BigEndianUnicode,
            _ => null,
        };
        if (wide is null && IsBinary(start))
        {
            throw new InputException(TableText.NotText(source));
        }

        return new StreamReader(
            wide is not null || Utf8.IsValid(bytes) ? new(bytes) : Mend(bytes),
            wide ?? Encoding.UTF8,
            detectEncodingFromByteOrderMarks: true
        );
    }

    /// <summary>
    /// Old exports pad with a few NULs and end in Ctrl-Z, so it takes many control codes to rule out text.
    /// </summary>
    private static bool IsBinary(ReadOnlySpan<byte> start)
    {
        var controls = 0;
        foreach (var code in start)
        {
            controls += code is < 9 or (> 13 and < 26) ? 1 : 0;
        }

        return start.StartsWith("%PDF"u8) || controls > 2 + (start.Length / 20);
    }

    /// <summary>Byte by byte, since a file that was edited on two systems holds both encodings.</summary>
    private static MemoryStream Mend(ReadOnlySpan<byte> bytes)
    {
        var legacy = CodePagesEncodingProvider.Instance.GetEncoding(1252) ?? Encoding.Latin1;
        var upper = Enumerable
            .Range(128, 128)
            .Select(code => Encoding.UTF8.GetBytes(legacy.GetString([(byte)code])))
            .ToArray();
        var mended = new MemoryStream();
        while (bytes.IndexOfAnyInRange((byte)128, byte.MaxValue) is var at and >= 0)
        {
            var isValid = Rune.DecodeFromUtf8(bytes[at..], out _, out var length) == OperationStatus.Done;
            mended.Write(bytes[..at]);
            mended.Write(isValid ? bytes.Slice(at, length) : upper[bytes[at] - 128]);
            bytes = bytes[(at + (isValid ? length : 1))..];
        }

        mended.Write(bytes);
        mended.Position = 0;
        return mended;
    }
}
