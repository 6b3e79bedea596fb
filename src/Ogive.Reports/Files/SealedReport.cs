using System.Text;
using System.Text.RegularExpressions;
using Ogive.Tables;

namespace Ogive.Reports.Files;

/// <summary>
/// A report is a single file, so it carries its own checksum, which shows whether it has been edited.
/// </summary>
internal static partial class SealedReport
{
    private const string Mark = "<!-- Ogive replaces this report only while the rest of it has the SHA-256 sum ";

    public static string Seal(string html)
    {
        var end = Math.Max(0, html.LastIndexOf("</html>", StringComparison.Ordinal));
        return html.Insert(end, $"{Mark}{Checksum.Of(Encoding.UTF8.GetBytes(html.ReplaceLineEndings("\n")))} -->\n");
    }

    /// <summary>
    /// A report of the first release, or from the page, has no seal, and is known by how it starts and ends.
    /// </summary>
    public static bool IsUnchanged(string path)
    {
        var html = SmallFile.Text(path)?.ReplaceLineEndings("\n") ?? "";
        var start = html.LastIndexOf(Mark, StringComparison.Ordinal);
        return start < 0
            ? html.StartsWith("<!DOCTYPE html>\n<html lang=", StringComparison.Ordinal) && Footer().IsMatch(html)
            : html.IndexOf('\n', start) is var end and > 0 && Seal(html.Remove(start, end + 1 - start)) == html;
    }

    [GeneratedRegex("""<footer class="small">[\w ]+ Ogive [^<]+</footer>\n</main></body>\n</html>\n\z""")]
    private static partial Regex Footer();
}
