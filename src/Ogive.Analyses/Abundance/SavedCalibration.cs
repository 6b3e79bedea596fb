using System.Text.Json;
using Ogive.Analyses.Declarations;
using Ogive.Analyses.Results;
using Ogive.Efficiency;
using Ogive.Tables;
using static Ogive.Analyses.Abundance.SavedJson;

namespace Ogive.Analyses.Abundance;

/// <summary>
/// The catch ratio in the JSON of an earlier <c>compare</c>. Users keep these files, so the names read here are spelt
/// out, and the parts of the error, which the first release did not save, are optional.
/// </summary>
internal sealed class SavedCalibration
{
    /// <summary>
    /// The warnings that leave a comparison standing, and its interval too narrow or its ratio in doubt.
    /// </summary>
    private static readonly string[] Inherited =
    [
        "model-based",
        "failed-replicates",
        "odd-haul",
        "columns-unused",
        "subsampling-unused",
    ];

    private readonly string name;
    private readonly JsonElement[] results;

    public SavedCalibration(InputFile file)
    {
        name = file.Name;
        var root = Parse(file);
        results = Array.FindAll(Items(root, "results"), result => Words(result, "model") != "difference");
        if (Words(root, "analysis") != "compare" || results.Length == 0 || Number(root, "schema") > Result.Schema)
        {
            throw NotSaved();
        }

        var columns = Field(Items(root, "inputs").FirstOrDefault(), "columns");
        (Test, Control) = (Words(columns, "test") ?? "test", Words(columns, "control") ?? "control");
    }

    /// <summary>The column or code of the gear above the line in the ratio.</summary>
    public string Test { get; }

    public string Control { get; }

    public static bool HasCurve(JsonElement result) => Items(Field(result, "tables"), "ratio").Length > 1;

    /// <summary>
    /// The result that the user names; else the one whose group the survey's lies within; else the only one, unless it
    /// is of another value of the same column.
    /// </summary>
    /// <param name="named">Its label, if given.</param>
    /// <param name="own">What sets the survey's rows apart, each as COL=VALUE.</param>
    public JsonElement Choose(string? named, string[] own)
    {
        var same = StringComparer.OrdinalIgnoreCase;
        static string LabelOf(JsonElement result) => Words(result, "label") ?? "";
        string[] labels = [.. results.Select(LabelOf).Distinct()];
        bool Holds(string part) => own.Contains(part, same);
        bool Allows(string part) =>
            Holds(part) || !own.Any(other => same.Equals(other.Split('=')[0], part.Split('=')[0]));
        var label = named is not null
            ? Array.Find(labels, each => same.Equals(each, named))
            : Array.Find(labels, each => each.Split(',').All(Holds))
                ?? (labels is [var only] && only.Split(',').All(Allows) ? only : null);
        var result = label is null
            ? throw new InputException(CalibrationErrors.WhichGroup(name, labels))
            : results.First(each => LabelOf(each) == label);
        return Words(result, "status") == "failed"
            ? throw new InputException(CalibrationErrors.SavedFailed(name))
            : result;
    }

    /// <summary>The test gear's catch over the control's.</summary>
    /// <param name="result">One of the results.</param>
    /// <param name="byLength">Whether to take its curve, and not its ratio of the sums.</param>
    /// <param name="hasLengths">Whether the survey has lengths.</param>
    /// <param name="lengthUnit">Their unit, if known.</param>
    public GearCalibration Read(JsonElement result, bool byLength, bool hasLengths, string? lengthUnit)
    {
        var factor = Units.Length.SizeOf(Words(result, "unit")) / Units.Length.SizeOf(lengthUnit) ?? 1;
        var curve = Curve(result, factor);
        var inAll = EstimateIn(Field(Field(result, "estimates"), "catch_ratio"));
        var points = byLength ? curve : [CalibrationPoint.Of(0, inAll, LevelOf(result))];
        var isSound =
            points.All(point =>
                double.IsFinite(point.LogRatio + point.Parts.Sum()) && point.Parts.Length == points[0].Parts.Length
            ) && curve.Zip(curve.Skip(1)).All(pair => pair.First.Length < pair.Second.Length);
        var changesWithLength = Number(Field(result, "statistics"), "no_length_effect_p_value") < 1 - LevelOf(result);
        return !isSound
            ? throw NotSaved()
            : new(points)
            {
                Measured = hasLengths && curve.Length > 1 ? (curve[0].Length, curve[^1].Length) : null,
                Doubts =
                [
                    .. Doubts(result),
                    .. !byLength && changesWithLength ? [InAll(hasLengths)] : Array.Empty<FitWarning>(),
                ],
            };
    }

    private static FitWarning InAll(bool hasLengths) =>
        hasLengths ? CalibrationWarnings.InAll : CalibrationWarnings.InAll.With([new("length")]);

    private static FitWarning[] Doubts(JsonElement result)
    {
        var isWeak = Words(result, "status") == "weak";
        string[] codes = [.. CodesOf(result).Distinct().Where(code => isWeak || Inherited.Contains(code))];
        return isWeak || codes.Length > 0
            ? [CalibrationWarnings.Doubtful(codes, isWeak ? FitStatus.Weak : FitStatus.Ok)]
            : [];
    }

    /// <summary>Without saved parts, all lengths are taken to err together, which gives the widest interval.</summary>
    private static CalibrationPoint[] Curve(JsonElement result, double toSurveyUnit)
    {
        var (rows, errors) = (Items(Field(result, "tables"), "ratio"), Items(Field(result, "tables"), "ratio_errors"));
        double[]? PartsAt(int place) =>
            errors.Length != rows.Length
                ? null
                :
                [
                    .. Enumerable
                        .Range(1, 100)
                        .Select(k => Number(errors[place], $"part_{k}"))
                        .TakeWhile(double.IsFinite),
                ];
        return
        [
            .. rows.Select(
                (row, i) =>
                    CalibrationPoint.Of(
                        Math.Round(Number(row, "length") * toSurveyUnit, 9),
                        EstimateIn(row, "ratio"),
                        LevelOf(result),
                        PartsAt(i)
                    )
            ),
        ];
    }

    private InputException NotSaved() => new(CalibrationErrors.NotSaved(name));
}
