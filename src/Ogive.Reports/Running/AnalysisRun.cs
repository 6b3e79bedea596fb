using System.Text;
using Ogive.Analyses;
using Ogive.Analyses.Jobs;
using Ogive.Analyses.Results;
using Ogive.Reports.Files;
using Ogive.Reports.Html;
using Ogive.Reports.Word;
using Ogive.Tables;
using Ogive.Wording;

namespace Ogive.Reports;

/// <summary>Any analysis of the <c>ogive</c> command, run on a file, with its result, figures and report.</summary>
public sealed class AnalysisRun
{
    private const string LanguageOption = "lang";

    private readonly Result result;
    private readonly Language language;
    private readonly bool makesData;

    private AnalysisRun(Result result, Language language, bool makesData) =>
        (this.result, this.language, this.makesData) = (result, language, makesData);

    /// <summary>The first result, which is the only one unless there are groups or several curves.</summary>
    public Fit Fit => Results[0].Fit;

    /// <summary>
    /// Every result, in the order of the JSON. A label is <c>all</c>, or a group's <c>COLUMN=VALUE</c>.
    /// </summary>
    public IReadOnlyList<(string Label, Fit Fit)> Results =>
        field ??= [.. result.Outcomes.Select(outcome => (outcome.Label, new Fit(outcome.Model, outcome.Findings)))];

    /// <summary>Runs an analysis as the command does.</summary>
    /// <param name="analysis">Its name, such as <c>covered</c> or <c>simulate gillnet</c>.</param>
    /// <param name="file">A file, folder or pattern; <see langword="null"/> for an analysis that needs none.</param>
    /// <param name="options">The command's options, without their dashes. A flag has the value <c>true</c>, and
    /// <c>lang</c> is <c>en</c> or <c>fr</c>.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <returns>The run. Data that support no result give a failed <see cref="Fit"/>.</returns>
    /// <exception cref="ArgumentException">There is no such analysis or option, or an option cannot take its value.
    /// </exception>
    /// <exception cref="InvalidDataException">A file cannot be read, or does not suit the analysis and its options. The
    /// message names the place and the remedy.</exception>
    public static AnalysisRun Of(
        string analysis,
        string? file,
        IReadOnlyDictionary<string, string>? options = null,
        CancellationToken cancellation = default
    )
    {
        var names = Catalog.All.Select(each => each.Name);
        var chosen = Catalog.Find(analysis)
            ?? throw new ArgumentException(
                $"There is no analysis “{analysis}”. There are: {string.Join(", ", names)}.",
                nameof(analysis)
            );
        var values = new Dictionary<string, string>(options ?? new Dictionary<string, string>());
        var language = (values.Remove(LanguageOption, out var code) ? code : "en") switch
        {
            "en" => Language.English,
            "fr" => Language.French,
            _ => throw new ArgumentException("The language is en or fr.", nameof(options)),
        };
        try
        {
            _ = new Job(chosen, new Presenter(new([], values)).Rest);
        }
        catch (InputException error)
        {
            throw new ArgumentException(error.Text.In(language), nameof(options), error);
        }

        try
        {
            static InputFile Open(string path) => InputFile.FromPath(path, Environment.CurrentDirectory);
            var request = new Request(file is null ? [] : [Open(file)], values)
            {
                Open = Open,
                Cancellation = cancellation,
            };
            return new(chosen.Run(request), language, chosen.MakesData);
        }
        catch (InputException error)
        {
            throw new InvalidDataException(error.Text.In(language), error);
        }
    }

    /// <summary>What <c>--json</c> prints, with every table and the account of the file.</summary>
    /// <returns>The JSON.</returns>
    public string ToJson() => TextOf(stream => JsonReport.Write(result, language, stream));

    /// <summary>The report, as one page that needs no other file.</summary>
    /// <returns>The HTML.</returns>
    public string ToHtml() => HtmlReport.Render(result, language);

    /// <summary>What the command prints.</summary>
    /// <returns>Plain text.</returns>
    public override string ToString() => new ConsoleReport(language).Render(result);

    /// <summary>Draws every figure.</summary>
    /// <returns>SVG documents by the names that <c>--out</c> gives them, such as <c>curve.svg</c>.</returns>
    public IReadOnlyDictionary<string, string> Figures() =>
        Exports
            .Files(result with { Presentation = result.Presentation with { Formats = [FigureFormat.Svg] } }, language)
            .Where(file => file.Name.EndsWith(".svg", StringComparison.Ordinal))
            .ToDictionary(file => file.Name, file => TextOf(file.Write));

    /// <summary>
    /// Writes the report, as <c>--report</c> does. It replaces only a report of Ogive's that is unedited.
    /// </summary>
    /// <param name="path">A name that ends in .html or .docx.</param>
    /// <exception cref="IOException">It cannot be written, or would replace another file.</exception>
    public void SaveReport(string path) =>
        Deliver(delivery =>
        {
            switch (Path.GetExtension(path)?.ToLowerInvariant())
            {
                case ".docx":
                    delivery.AddWordReport(path, stream => WordReport.Write(result, language, stream, default));
                    break;
                case ".html" or ".htm":
                    delivery.AddReport(path, ToHtml);
                    break;
                default:
                    throw new ArgumentException("A report's name ends in .html or .docx.", nameof(path));
            }
        });

    /// <summary>Writes the tables and figures, or the simulated data, as <c>--out</c> does.</summary>
    /// <param name="folder">The folder, which is made if need be.</param>
    /// <exception cref="IOException">A file cannot be written, or would replace one that is not Ogive's.</exception>
    public void SaveFolder(string folder)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(folder);
        var files = makesData
            ? result.Outcomes.SelectMany(outcome => outcome.Attachments)
            : Exports.Files(result, language);
        Deliver(delivery => delivery.AddFolder(folder, files, makesData ? OutputKind.Data : OutputKind.Result));
    }

    private static string TextOf(Action<Stream> write)
    {
        using var stream = new MemoryStream();
        write(stream);
        return Encoding.UTF8.GetString(stream.ToArray());
    }

    private void Deliver(Action<Delivery> add)
    {
        try
        {
            var delivery = new Delivery(Environment.CurrentDirectory, [.. result.Inputs.Select(input => input.File)]);
            add(delivery);
            delivery.Write(CancellationToken.None);
        }
        catch (InputException error)
        {
            throw new IOException(error.Text.In(language), error);
        }
    }
}
