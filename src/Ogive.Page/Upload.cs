using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using Ogive.Wording;

namespace Ogive.Page;

/// <summary>What the page posts: its work as JSON, and its files, all held in memory.</summary>
internal sealed record Upload(string Work, IReadOnlyList<PageFile> Files)
{
    public const int MostFiles = 500;

    /// <summary>In the browser there is less memory, and reading is many times slower.</summary>
    public static int MostBytes => (OperatingSystem.IsBrowser() ? 5 : 100) << 20;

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
