using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;

namespace Ogive.Tests.Outputs.Readers;

/// <summary>The compressed parts of PDF and PNG files, unpacked.</summary>
internal static class Packed
{
    public static List<string> PdfStreams(byte[] pdf) =>
        [
            .. Regex
                .Matches(Encoding.Latin1.GetString(pdf), @"/Length (\d+) [^>]*>>\nstream\n")
                .Select(head => Inflate(pdf[(head.Index + head.Length)..][..int.Parse(head.Groups[1].Value)]))
                .Select(Encoding.Latin1.GetString),
        ];

    public static byte[] Inflate(byte[] packed)
    {
        using var plain = new MemoryStream();
        using var unpacker = new ZLibStream(new MemoryStream(packed), CompressionMode.Decompress);
        unpacker.CopyTo(plain);
        return plain.ToArray();
    }
}
