using Ogive.Tables;

namespace Ogive.Analyses.Trials;

/// <summary>How much of a catch its counts are: by stated fractions or, failing those, by totals.</summary>
internal sealed class MeasuredShare
{
    private readonly SamplingFractions? fractions;

    /// <param name="data">The rows.</param>
    /// <param name="compartments">The compartments.</param>
    /// <param name="measured">The number measured, by compartment and row; null where no totals are to be
    /// sought.</param>
    /// <param name="counts">Each compartment's column of counts, if it has one.</param>
    public MeasuredShare(
        Dataset data,
        IReadOnlyList<Compartment> compartments,
        Func<int, int, double>? measured,
        Column?[] counts
    )
    {
        data.Job.Exclude(CatchSettings.Totals, CatchSettings.Fractions);
        data.Job.Exclude(CatchSettings.Totals, CatchSettings.Raising);
        var hasTotals = measured is not null && data.Job.Has(CatchSettings.Totals) && !CatchTotals.AreRefused(data.Job);
        fractions = hasTotals ? null : new(data, compartments);
        var areStated = fractions is { AreStated: true };
        Totals = areStated || measured is null ? null : CatchTotals.Find(data, compartments, measured);
        string[] raised =
        [
            .. counts.OfType<Column>().Distinct().Where(column => column.SaysRaised()).Select(column => column.Name),
        ];
        if (areStated && raised.Length > 0)
        {
            var option = data.Job.Has(CatchSettings.Raising) ? CatchSettings.Raising : CatchSettings.Fractions;
            var asTheyAre = Remedy.Of(option.Name, [.. compartments.Select(_ => "1")]);
            data.Checks.Add(review =>
                review.Try(asTheyAre) is { Matters: true } shift
                    ? [ColumnWarnings.RaisedTwice(raised, shift, asTheyAre)]
                    : []
            );
        }
    }

    public CatchTotals? Totals { get; }

    /// <summary>The fraction measured; NaN when the row has no fish there and does not say.</summary>
    public double Of(int compartment, int row, double fish) =>
        Totals is { AreByClass: true } totals
            ? totals.Fraction(compartment, row, fish)
            : fractions?.Read(compartment, row, fish > 0) ?? 1;
}
