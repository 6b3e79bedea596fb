using System.Net;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Ogive.Page;
using Ogive.Wording;

namespace Ogive.OneFile;

/// <summary>
/// The page that <c>ogive serve</c> sends, with all that it would ask the server for written into it.
/// </summary>
internal sealed partial class OnePage(string runtime, IEnumerable<string> licences)
{
    private const string Starting = """<p id="starting">Ogive is starting… <span lang="fr">Ogive démarre…</span></p>""";

    private readonly List<string> styleHashes = [];
    private readonly List<string> scriptHashes = [];

    /// <summary>No source here is on a network, so the browser itself refuses any request.</summary>
    private string Policy =>
        $"default-src 'none'; script-src data: 'wasm-unsafe-eval' {string.Join(' ', scriptHashes)}; "
        + $"style-src {string.Join(' ', styleHashes)}; img-src blob: data:; worker-src blob:; connect-src blob:; "
        + "base-uri 'none'; form-action 'none'";

    public string Write()
    {
        var page = Asset(PageAsset.Home);
        page = StyleLink().Replace(page, link => Allowed("style", "", Asset(link.Groups[1].Value), styleHashes));
        page = Image().Replace(page, link => $"{link.Groups[1]}=\"{DataUrl(link.Groups[2].Value)}\"");
        page = ScriptLink().Replace(page, link => Modules(link.Groups[1].Value));
        if (OtherFile().Match(page) is { Success: true } left)
        {
            throw new InvalidOperationException($"The page still asks for a file: {left.Value}");
        }

        page = After(Charset(), page, $"\n<meta http-equiv=\"Content-Security-Policy\" content=\"{Policy}\">");
        page = After(MainTag(), page, Starting);
        return page.Insert(page.LastIndexOf("</body>", StringComparison.Ordinal), Payload());
    }

    private static string After(Regex tag, string page, string added) =>
        tag.Match(page) is { Success: true } found
            ? page.Insert(found.Index + found.Length, added)
            : throw new InvalidOperationException($"The page has no {tag}.");

    private static string Asset(string name) =>
        PageAsset.Find(name)?.Content.ReplaceLineEndings("\n") ?? throw new FileNotFoundException(name);

    /// <summary>A script of Ogive.Browser, if it has one of this name.</summary>
    private static string? BrowserScript(string name) =>
        typeof(OnePage).Assembly.GetManifestResourceStream(name) is { } stream
            ? new StreamReader(stream).ReadToEnd()
            : null;

    private static string DataUrl(string name) => DataUrl("image/svg+xml", Asset(name));

    private static string DataUrl(string mediaType, string text) =>
        $"data:{mediaType};charset=utf-8;base64,{Convert.ToBase64String(Encoding.UTF8.GetBytes(text))}";

    /// <summary>With its menu written in, the page can be used while the runtime is still starting.</summary>
    private static JsonNode? MenuIn(Language language) =>
        JsonNode.Parse(
            (Menu.In(language) with { Limit = UploadLimit.Of(Upload.MostBytesInBrowser, language) }).ToJsonLine()
        );

    /// <summary>An element that the policy allows by its hash.</summary>
    private static string Allowed(string tag, string attributes, string content, List<string> hashes)
    {
        hashes.Add($"'sha256-{Convert.ToBase64String(SHA256.HashData(Encoding.UTF8.GetBytes(content)))}'");
        return $"<{tag}{attributes}>{content}</{tag}>";
    }

    /// <summary>The modules stay modules. An import map gives each a name, as a data URL has no folder.</summary>
    private string Modules(string first)
    {
        var imports = new JsonObject();
        foreach (var name in PageAsset.Names.Where(name => Path.GetExtension(name) == ".js"))
        {
            var code = RelativeImport().Replace(BrowserScript(name) ?? Asset(name), "ogive/");
            imports[$"ogive/{name}"] = DataUrl("text/javascript", $"{code}\n//# sourceURL={name}");
        }

        var map = new JsonObject { ["imports"] = imports }.ToJsonString();
        return Allowed("script", " type=\"importmap\"", map, scriptHashes)
            + Allowed("script", " type=\"module\"", $"import \"ogive/{first}\";", scriptHashes);
    }

    private string Payload()
    {
        var images = PageAsset.Names.Where(name => Path.GetExtension(name) == ".svg");
        var parts = new JsonObject
        {
            ["assets"] = new JsonObject(images.Select(name => KeyValuePair.Create(name, (JsonNode?)Asset(name)))),
            ["menus"] = new JsonObject { ["en"] = MenuIn(Language.English), ["fr"] = MenuIn(Language.French) },
            ["worker"] = BrowserScript("worker.js"),
        };
        return $"""
            <template id="ogive-licences">{WebUtility.HtmlEncode(string.Join("\n\n", licences))}</template>
            <script id="ogive-parts" type="application/json">{parts.ToJsonString()}</script>
            <script id="ogive-runtime" type="application/json">{runtime}</script>

            """;
    }

    [GeneratedRegex("""<link rel="stylesheet" href="([\w-]+\.css)"\s*/?>""")]
    private static partial Regex StyleLink();

    [GeneratedRegex("""\b(href|src)="([\w-]+\.svg)["]""")]
    private static partial Regex Image();

    [GeneratedRegex("""<script type="module" src="([\w-]+\.js)"></script>""")]
    private static partial Regex ScriptLink();

    [GeneratedRegex("""<(link|script|img)\b[^>]*\b(href|src)="(?!data:)[^>]*>""")]
    private static partial Regex OtherFile();

    [GeneratedRegex("""(?<=\b(from|import)\s*")\./""")]
    private static partial Regex RelativeImport();

    [GeneratedRegex("<meta charset[^>]*>")]
    private static partial Regex Charset();

    [GeneratedRegex(@"<main\b[^>]*>")]
    private static partial Regex MainTag();
}
