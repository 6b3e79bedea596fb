using System.Text;
using System.Text.Json;
using Ogive.Tables;

namespace Ogive.Reports.Files;

/// <summary>Looks into files that may be anything. One that is absent, huge or unreadable gives null.</summary>
internal static class SmallFile
{
    public static byte[]? Bytes(string path) => Read(path, stream =>
        {
            var bytes = stream.Length <= Limits.Bytes ? new byte[stream.Length] : null;
            stream.ReadExactly(bytes);
            return bytes;
        });

    public static string? Text(string path) => Bytes(path) is { } bytes ? Encoding.UTF8.GetString(bytes) : null;

    /// <summary>What can be made of a JSON file; null too if it lacks what is asked of it.</summary>
    public static T? Json<T>(string path, Func<JsonElement, T> read)
        where T : class
    {
        try
        {
            using var json = Bytes(path) is { } bytes ? JsonDocument.Parse(bytes) : null;
            return json is null ? null : read(json.RootElement);
        }
        catch (Exception error)
            when (error is JsonException or KeyNotFoundException or InvalidOperationException or FormatException)
        {
            return null;
        }
    }

    /// <summary>Pipes and devices have no length, and so are never opened.</summary>
    public static T? Read<T>(string path, Func<Stream, T?> read)
        where T : class
    {
        try
        {
            using var stream = new FileInfo(path) is { Exists: true, Length: > 0 }
                ? new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete)
                : null;
            return stream is null ? null : read(stream);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or InvalidDataException)
        {
            return null;
        }
    }
}
