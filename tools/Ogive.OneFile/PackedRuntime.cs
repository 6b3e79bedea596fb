using System.IO.Compression;
using System.Text.Json.Nodes;

namespace Ogive.OneFile;

/// <summary>The published files of Ogive.Browser: their sizes by name, and all of them gzipped, in base 64.</summary>
internal sealed record PackedRuntime(JsonObject Sizes, string Packed)
{
    public static PackedRuntime Of(string folder)
    {
        var sizes = new JsonObject();
        using var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionLevel.SmallestSize))
        {
            var files = Directory.GetFiles(folder).Where(path => Path.GetExtension(path) is ".js" or ".wasm");
            foreach (var path in files.Order(StringComparer.Ordinal))
            {
                var bytes = File.ReadAllBytes(path);
                sizes[Path.GetFileName(path)] = bytes.Length;
                gzip.Write(bytes);
            }
        }

        return new(sizes, Convert.ToBase64String(packed.ToArray()));
    }
}
