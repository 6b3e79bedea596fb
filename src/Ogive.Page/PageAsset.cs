using Ogive.Reports.Html;

namespace Ogive.Page;

/// <summary>One of the files that make up the page.</summary>
internal sealed record PageAsset(string MediaType, string Content)
{
    public const string Home = "index.html";

    /// <summary>The page shows results in the style of the reports.</summary>
    private const string ResultStyle = "result.css";

    private static readonly Dictionary<string, string> MediaTypes = new()
    {
        [".html"] = "text/html",
        [".css"] = "text/css",
        [".js"] = "text/javascript",
        [".svg"] = "image/svg+xml",
    };

    public static IEnumerable<string> Names =>
        typeof(PageAsset).Assembly.GetManifestResourceNames().Append(ResultStyle).Order(StringComparer.Ordinal);

    public static PageAsset? Find(string name)
    {
        if (!MediaTypes.TryGetValue(Path.GetExtension(name), out var type))
        {
            return null;
        }

        if (name == ResultStyle)
        {
            return new(type, HtmlReport.StyleSheet(name));
        }

        using var stream = typeof(PageAsset).Assembly.GetManifestResourceStream(name);
        return stream is null ? null : new(type, new StreamReader(stream).ReadToEnd());
    }
}
