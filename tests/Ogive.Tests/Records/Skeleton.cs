using System.Xml.Linq;

namespace Ogive.Tests.Records;

/// <summary>
/// Records how a document is built and laid out: its elements and their attributes, but not its words.
/// </summary>
internal static class Skeleton
{
    /// <summary>These hold words, checksums or fonts.</summary>
    private static readonly string[] Wordy = ["aria-label", "content", "descr", "title", "name", "href"];

    public static void AddSkeleton(
        this Recording recording,
        string line,
        string name,
        IEnumerable<XElement> elements
    ) => recording.AddDigest(line, name, elements.SelectMany(NumbersOf).Select(Math.Abs));

    /// <summary>A report, with each of its first figures of a kind apart, so that a change can be placed.</summary>
    public static void AddReport(this Recording recording, string line, XElement report)
    {
        var figures = report.Descendants("figure").DistinctBy(figure => figure.Attribute("data-name")?.Value).ToList();
        foreach (var figure in figures)
        {
            recording.AddSkeleton(line, figure.Attribute("data-name")?.Value ?? "figure", figure.Descendants());
        }

        report.Descendants("svg").Remove();
        recording.AddSkeleton(line, "report", report.Descendants());
    }

    private static IEnumerable<double> NumbersOf(XElement element) =>
        element
            .Attributes()
            .Where(attribute => !Wordy.Contains(attribute.Name.LocalName))
            .SelectMany(attribute =>
                Transcript
                    .NumbersIn(attribute.Value.Replace(',', ' '))
                    .Where(number => Math.Abs(number) < 1e7)
                    .Append(Letters(attribute.Value))
            )
            .Prepend(Letters(element.Name.LocalName));

    private static double Letters(string word) => word.Where(char.IsLetter).Sum(letter => letter) % 101;
}
