using Ogive.Fitting;
using Ogive.Inference;

namespace Ogive.Selectivity.Trouser;

/// <summary>
/// The share of the catch of each part of a three-part trial, and of the whole gear, that is under a size.
/// </summary>
internal static class UndersizedShares
{
    /// <summary>Adds the shares to the findings.</summary>
    public static void Report(
        FittedModel model,
        ThreePartDesign design,
        double size,
        UncertaintyOptions options,
        Findings findings
    )
    {
        var totals = SizeTotals.Of(model, size, options);

        var (parts, split) = (model.Sample.Compartments, design.SplitAt(model.Theta));

        // The forepart met all the fish and the test codend only its split, so a gear with one such codend would have
        // caught 1/p as many in it.
        double[] forepart = [0, 0, 1, 1];
        Add(FitTerms.Test, [1, 0, 0, 0]);
        Add(FitTerms.Control, [0, 1, 0, 0]);
        Add(DesignTerms.Forepart, forepart);
        Add(DesignTerms.WholeGear, [1 / split, .. forepart[1..]]);

        void Add(Term part, double[] weights)
        {
            var quantity = new Quantity(
                DesignTerms.Undersized.Of(part),
                sums => ShareOf(weights.AsSpan(0, parts), sums),
                Scale.Logit
            );
            totals.Report(quantity, findings);
        }
    }

    private static double ShareOf(ReadOnlySpan<double> weights, ReadOnlySpan<double> totals)
    {
        var (below, all) = (0.0, 0.0);
        for (var part = 0; part < weights.Length; part++)
        {
            (below, all) = (
                below + (weights[part] * SizeTotals.Below(part, totals)),
                all + (weights[part] * SizeTotals.All(part, totals))
            );
        }

        return below / all;
    }
}
