using Ogive.Analyses.Declarations;
using Ogive.Analyses.Results;
using Ogive.Analyses.Shared;
using Ogive.Analyses.Trials;
using Ogive.Wording;

namespace Ogive.Analyses.Selection;

/// <summary>
/// Describes a covered trial of a grid in a grid's words. The fish that its bars stop stand where a codend's catch
/// does, though a Nordmøre grid sets them free. Names and numbers stay as they are.
/// </summary>
internal static class GridWording
{
    private static readonly string[] StoppedWords = ["excluded", "exclus", "stopped", "arretes", "deflected", "devies"];

    private static readonly string[] ThroughWords = ["passed", "through", "passes", "traverses"];

    public static Setting<bool> Flag => Setting.Flag("grid", GridWordsText.Flag);

    /// <summary>Reads the two compartments, as a grid's if the option or the first one's name says so.</summary>
    public static Catches Read(Dataset data)
    {
        var isNamedSo = HeaderSense.WordsOf(data.Job.Given(CatchSettings.Codend) ?? "").Any(StoppedWords.Contains);
        if (!(data.Job.Has(Flag) ? data.Job.Get(Flag) : isNamedSo))
        {
            return CatchReader.Read(data, CatchSettings.Codend, CatchSettings.Cover);
        }

        var stopped = CatchSettings.Codend.Called(GridWordsText.Stopped, StoppedWords);
        return CatchReader.Read(data, stopped, CatchSettings.Cover.Called(GridWordsText.Through, ThroughWords)) with
        {
            IsGrid = true,
        };
    }

    /// <summary>The title of an axis of retention.</summary>
    public static Text RetentionAxis(this Catches catches) =>
        catches.IsGrid ? GridWordsText.StoppedAxis : FitText.RetentionAxis;

    /// <summary>A curve under the name that suits the catches.</summary>
    public static Inference.Trace Worded(this Inference.Trace curve, Catches catches) =>
        catches.IsGrid ? curve with { Term = Relabel(curve.Term) } : curve;

    public static Outcome Apply(Outcome outcome) =>
        outcome.Relabelled(Relabel).Reworded(Reword) with
        {
            Curve = outcome.Curve is { } curve
                ? curve with
                {
                    Retention = curve.Retention with { Term = Relabel(curve.Retention.Term) },
                    Quantities = [.. curve.Quantities.Select(each => each with { Term = Relabel(each.Term) })],
                }
                : null,
        };

    public static Term Relabel(Term term) => term with { Label = GridWordsText.LabelOf(term.Name) ?? term.Label };

    private static FitWarning Reword(FitWarning warning) =>
        warning.Code == "empty-compartment" ? new(warning.Code, warning.Status, GridWordsText.OneSideEmpty) : warning;
}
