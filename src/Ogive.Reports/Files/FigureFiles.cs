using Ogive.Analyses.Results;
using Ogive.Reports.Plots;
using Ogive.Reports.Printing;
using Ogive.Tables;
using Ogive.Wording;

namespace Ogive.Reports.Files;

/// <summary>A figure as a file of any kind.</summary>
internal static class FigureFiles
{
    /// <summary>The file is named after its figure. Nothing is drawn until it is written.</summary>
    public static OutputFile Of(Figure figure, FigureFormat format, Language language) =>
        format switch
        {
            FigureFormat.Pdf => new($"{figure.Name}.pdf", stream =>
                FigurePdf.Write(FigureLayout.Draw(figure, language), figure.Caption.In(language), stream)
            ),
            FigureFormat.Png => new($"{figure.Name}.png", stream =>
                FigurePng.Write(FigureLayout.Draw(figure, language), FigurePng.PrintResolution, stream)
            ),
            _ => OutputFile.FromText($"{figure.Name}.svg", () => FigureSvg.Document(figure, language)),
        };
}
