using System.Net;
using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace Ogive.Tests.Outputs.Readers;

/// <summary>Reads HTML and SVG into a tree, and fails on tags that do not match.</summary>
internal static partial class Html
{
    private static readonly string[] NeverClosed = ["br", "hr", "img", "input", "link", "meta", "col", "wbr"];

    public static XElement Parse(string html)
    {
        var open = new Stack<XElement>([new XElement("root")]);
        foreach (var piece in Piece().Matches(html).Select(match => match.Groups))
        {
            var name = piece["name"].Value;
            if (piece["text"].Success)
            {
                open.Peek().Add(WebUtility.HtmlDecode(piece["text"].Value));
            }
            else if (piece["end"].Success)
            {
                Assert.Equal(open.Pop().Name.LocalName, name);
            }
            else if (name.Length > 0)
            {
                var element = new XElement(name, Attribute().Matches(piece["rest"].Value).Select(AttributeOf));
                open.Peek().Add(element);
                if (!piece["rest"].Value.EndsWith('/') && !NeverClosed.Contains(name))
                {
                    open.Push(element);
                }
            }
        }

        return Assert.Single(open);
    }

    public static string Get(this XElement element, string attribute) => (string?)element.Attribute(attribute) ?? "";

    public static bool Is(this XElement element, string style) => element.Get("class").Split(' ').Contains(style);

    private static XAttribute? AttributeOf(Match match) =>
        match.Groups["key"].Value is var key and not "xmlns"
            ? new(key, WebUtility.HtmlDecode(match.Groups["value"].Value))
            : null;

    [GeneratedRegex("<[!?][^>]*>|<(?<end>/)?(?<name>[a-zA-Z0-9]+)(?<rest>[^>]*)>|(?<text>[^<]+)")]
    private static partial Regex Piece();

    [GeneratedRegex("""(?<key>[\w-]+)(="(?<value>[^"]*)")?""")]
    private static partial Regex Attribute();
}
