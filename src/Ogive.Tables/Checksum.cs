using System.Security.Cryptography;

namespace Ogive.Tables;

/// <summary>SHA-256, in hexadecimal.</summary>
internal static class Checksum
{
    public static string Of(ReadOnlySpan<byte> bytes) => Convert.ToHexStringLower(SHA256.HashData(bytes));

    /// <summary>Of a whole stream, from its start.</summary>
    public static string Of(Stream stream)
    {
        stream.Position = 0;
        return Convert.ToHexStringLower(SHA256.HashData(stream));
    }
}
