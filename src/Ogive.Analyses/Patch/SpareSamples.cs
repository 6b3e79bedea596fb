using Ogive.Analyses.Trials;
using Ogive.Tables;

namespace Ogive.Analyses.Patch;

/// <summary>Looks among the unused columns for the baskets that were sorted, beside those that were caught.</summary>
internal static class SpareSamples
{
    private const string SampleWords =
        "sample sampled samples subsampled sorted counted measured echantillon echantillonnes tries mesures";

    public static IEnumerable<FitWarning> Check(Review review)
    {
        var data = review.Data;
        var amounts = data.FreeColumns.Where(column => column.HasOnly(data.Rows, number => number >= 0)).ToList();
        bool IsWhole(Column whole, Column sample) =>
            whole != sample
            && (whole.SaysTotal() || HeaderSense.WordsOf(whole.Name).Intersect(HeaderSense.WordsOf(sample.Name)).Any())
            && Array.TrueForAll(data.Rows, row => whole.AmountOrZero(row) >= sample.AmountOrZero(row));
        var doubts =
            from sample in amounts
            where sample.SaysAny(SampleWords)
            from whole in amounts
            where IsWhole(whole, sample)
            let remedy = new Remedy(CatchSettings.Fractions.Name, $"{sample.Name}/{whole.Name}")
            let shift = review.Try(remedy)
            where shift?.Matters != false
            select AccountWarnings.SubsamplingUnused([sample.Name, whole.Name], shift, remedy);

        // A saved result is used again by its status alone.
        return doubts
            .Take(1)
            .Select(doubt => new FitWarning(doubt.Code, FitStatus.Weak, doubt.Text).With(doubt.Remedies));
    }
}
