using System.IO.Compression;
using Ogive.Analyses;
using Ogive.Analyses.Declarations;
using Ogive.Analyses.Studies;
using Ogive.Reports;
using Ogive.Tables;
using Ogive.Wording;

namespace Ogive.Page;

/// <summary>Work for the page to take over, from an example or from a study.</summary>
internal static class StartingPoints
{
    public static StartReply Example(string name, Language language)
    {
        var (analysis, example) = Catalog.Examples.FirstOrDefault(each => each.Example.Name == name);
        if (example is null)
        {
            throw new InputException(ReplyText.NotFound);
        }

        var choices = new Choices(
            analysis.Name,
            [example.File],
            example.Options.ToDictionary(option => option.Name, option => option.Value),
            []
        );
        var note = Text.Neutral($"{example.About.Title}. {example.About.Credit}");
        return new(
            example.Files.Select(file => new PageFile(file.Name, file.ReadAllBytes())),
            [new(example.About.Title.In(language), choices, note.In(language))]
        );
    }

    /// <summary>Each analysis of a study that came as a zip file, or as its files.</summary>
    public static StartReply Study(IReadOnlyList<PageFile> uploaded, Language language)
    {
        var (files, toml) = StudyFiles(uploaded);
        var study = Analyses.Studies.Study.Read(toml.AsInput());
        var hasMore =
            study.Analyses.Count > 1
            || study.Entries.Any(entry => entry.Section != Section.Haul && entry.Values.Count > 0);
        HaulOff[] off = [.. study.InvalidHauls.Select(haul => new HaulOff(haul.Id, haul.Reason.In(language)))];
        return study.Analyses.Count == 0
            ? throw new InputException(StudyReportText.NoAnalyses)
            : new(
                files.Where(file => file != toml),
                study.Analyses.Select(step => new StartingPoint(
                    (step.Title ?? step.Analysis.About.Title).In(language),
                    ChoicesOf(step, step.UsesAllHauls ? [] : off),
                    hasMore ? ReplyText.PartOfStudy(study.Title).In(language) : null
                ))
            );
    }

    /// <summary>The files of a study that came as a zip file or loose, and which of them is the study file.</summary>
    public static (List<PageFile> Files, PageFile Toml) StudyFiles(IReadOnlyList<PageFile> uploaded)
    {
        var files = uploaded.SelectMany(file => HasExtension(file, ".zip") ? Unpack(file) : [file]).ToList();
        var areNamesDistinct = files.DistinctBy(file => file.Name).Count() == files.Count;
        return areNamesDistinct && files.FindAll(file => HasExtension(file, ".toml")) is [var toml]
            ? (files, toml)
            : throw new InputException(ReplyText.NotAStudy);
    }

    private static Choices ChoicesOf(StudyAnalysis step, HaulOff[] off) =>
        new(
            step.Analysis.Name,
            [.. step.Files.Select(PageFile.PlainName)],
            step.Values.ToDictionary(
                pair => pair.Key,
                pair =>
                    step.Analysis.Settings.Any(s => s.Name == pair.Key && s.Kind == SettingKind.File)
                        ? PageFile.PlainName(pair.Value)
                        : pair.Value
            ),
            off
        );

    private static bool HasExtension(PageFile file, string extension) =>
        file.Name.EndsWith(extension, StringComparison.OrdinalIgnoreCase);

    private static List<PageFile> Unpack(PageFile zip)
    {
        try
        {
            using var archive = new ZipArchive(new MemoryStream(zip.Bytes));
            var entries = archive.Entries.Where(entry => entry.Name is [not '.', ..]).ToList();
            if (entries.Count > Upload.MostFiles || entries.Sum(entry => (double)entry.Length) > Upload.MostBytes)
            {
                throw new InputException(Upload.TooLarge);
            }

            // No more is unpacked than each entry declared.
            return entries.ConvertAll(entry =>
            {
                var bytes = new byte[entry.Length];
                using var stream = entry.Open();
                stream.ReadExactly(bytes);
                return new PageFile(PageFile.PlainName(entry.Name), bytes);
            });
        }
        catch (Exception error) when (error is InvalidDataException or IOException or NotSupportedException)
        {
            throw new InputException(ReplyText.NotAStudy);
        }
    }
}
