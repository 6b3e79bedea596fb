using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using Ogive.Wording;

namespace Ogive.Page;

/// <summary>What the page posts: its work as JSON, and its files, all held in memory.</summary>
internal sealed record Upload(string Work, IReadOnlyList<PageFile> Files)
{
    public const int MostFiles = 500;

    /// <summary>There is less memory there, and reading is many times slower.</summary>
    public const int MostBytesInBrowser = 5 << 20;

    public static int MostBytes => OperatingSystem.IsBrowser() ? MostBytesInBrowser : 100 << 20;

    public static Text TooLarge => ReplyText.TooLarge(MostBytes >> 20, MostFiles);

    /// <summary>The work as a type of <see cref="PageJson"/>, or null if it is malformed.</summary>
    public T? Read<T>(JsonTypeInfo<T> type)
        where T : class
    {
        try
        {
            return JsonSerializer.Deserialize(Work, type);
        }
        catch (JsonException)
        {
            return null;
        }
    }
}
