using System.IO.Compression;
using System.Text.Json.Nodes;

namespace Ogive.OneFile;

/// <summary>The published files of Ogive.Browser.</summary>
internal static class PackedRuntime
{
    /// <summary>JSON that holds each file by name, gzipped and in base 64, so that none waits for the others.</summary>
    public static string Of(string folder)
    {
        var files = Directory.GetFiles(folder).Where(path => Path.GetExtension(path) is ".js" or ".wasm");
        var packed = files
            .Order(StringComparer.Ordinal)
            .Select(path => KeyValuePair.Create(Path.GetFileName(path), (JsonNode?)Pack(path)));
        return new JsonObject(packed).ToJsonString();
    }

    private static JsonValue? Pack(string path)
    {
        using var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionLevel.SmallestSize))
        {
            gzip.Write(File.ReadAllBytes(path));
        }

        // Bytes are written in base 64 with nothing escaped, as a string of it would not be.
        return JsonValue.Create(packed.ToArray());
    }
}
