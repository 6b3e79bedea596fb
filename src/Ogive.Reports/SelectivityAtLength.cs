using MathNet.Numerics.Interpolation;
using Ogive.Analyses.Results;
using Ogive.Tables;
using Ogive.Wording;

namespace Ogive.Reports;

/// <summary>An outcome's selection curves as an assessment model wants them: a plain file for each, at round lengths.</summary>
internal static class SelectivityAtLength
{
    private const string Name = "selectivity-at-length";
    private const int FewestPoints = 20;

    public static IEnumerable<Sheet> Sheets(Outcome outcome) => outcome.Findings.Failed ? [] : outcome.Tables.Where(IsSelectionCurve).Select(table => SheetOf(table, outcome)).OfType<Sheet>();

    /// <summary>A share of two gears' catch, their ratio or a difference is a curve too, but no selectivity.</summary>
    private static bool IsSelectionCurve(ResultTable table) =>
        table is { Prominence: Prominence.Export, Columns: [{ IsLength: true }, var height, ..] } && table.Columns.Any(column => column.Name == FitTerms.SimultaneousLower.Name)
        && height.Name.Split('_')[^1] is "retention" or "efficiency" or "gang";

    private static Sheet? SheetOf(ResultTable table, Outcome outcome)
    {
        var rows = table.Rows.ToList();
        double[] ColumnOf(int place) => [.. rows.Select(row => row.ElementAtOrDefault(place) as double? ?? double.NaN)];
        int PlaceOf(Term column) => table.Columns.ToList().FindIndex(other => other.Name == column.Name);

        var known = ColumnOf(0);
        if (known.Length < FewestPoints || !known.Zip(known.Skip(1), (first, next) => first < next).All(rises => rises))
        {
            return null;
        }

        var curves = Array.ConvertAll([1, PlaceOf(FitTerms.Lower), PlaceOf(FitTerms.Upper)], place => Between(known, ColumnOf(place)));
        return new(
            string.Join('-', table.Term.Name.Split('_').Where(word => word != FitTerms.CurveTable.Name).Append(Name)),
            [FitTerms.Length.Name, "selectivity", FitTerms.Lower.Name, FitTerms.Upper.Name, FitTerms.Status.Name],
            RoundLengths(known[0], known[^1]).Select(object?[] (length) => [length, .. curves.Select(object (curve) => curve(length)), JsonReport.Plain(ReportText.Status(outcome.Findings.Status))]));
    }

    /// <summary>Half a power of ten apart, so that both the ends and the middles of the usual classes are among them.</summary>
    private static IEnumerable<double> RoundLengths(double smallest, double largest)
    {
        var step = Math.Pow(10, Math.Floor(Math.Log10((largest - smallest) / FewestPoints))) / 2;
        var first = Math.Ceiling((smallest / step) - 1e-6);
        return Enumerable.Range(0, (int)(Math.Floor((largest / step) + 1e-6) - first) + 1).Select(i => Math.Round((first + i) * step, 10));
    }

    /// <summary>A cubic through the tabled points. The range of its four neighbours holds it, so that it cannot ring round a step.</summary>
    private static Func<double, double> Between(double[] lengths, double[] heights)
    {
        if (!Array.TrueForAll(heights, double.IsFinite))
        {
            return _ => double.NaN;
        }

        var spline = CubicSpline.InterpolateNaturalSorted(lengths, heights);
        return length =>
        {
            var above = Math.Clamp(Array.FindIndex(lengths, known => known >= length - 1e-9), 2, lengths.Length - 2);
            var near = heights[(above - 2)..(above + 2)];
            return Math.Round(Math.Clamp(spline.Interpolate(length), near.Min(), near.Max()), 4);
        };
    }
}
