using Ogive.Counts;
using Ogive.Fitting;
using Ogive.Selectivity;

namespace Ogive.StaticGear;

/// <summary>Selection curves from several meshes, or hook sizes, that fished one unknown population.</summary>
public static class Gillnets
{
    /// <summary>Fits the meshes' shares of each length class by maximum likelihood.</summary>
    /// <param name="sets">The catches, with a count for each net of the gang. A fraction of 0 marks a net that was not
    /// fished.</param>
    /// <param name="gang">The nets.</param>
    /// <param name="options">The choices; a normal curve by default.</param>
    /// <returns>The fit. Look at its <see cref="Ogive.Fit.Status"/> before its numbers.</returns>
    public static GillnetFit Fit(IEnumerable<Haul> sets, Gang gang, GillnetOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(gang);
        var (nets, sorted) = gang.Sorted(sets);
        var (sample, chosen, findings) = (new Sample(sorted, nets.Count), options ?? new(), new Findings());
        if (chosen is { HasTangling: true, Curve.Bells: 1 } && IsModelBased(sample, chosen.Uncertainty))
        {
            // The floor puts corners in the likelihood, whose curvature at one place then says little.
            chosen = chosen with { Uncertainty = chosen.Uncertainty with { Profile = true } };
        }

        var fitted = FittedModel.Fit(
            sample,
            () => new GillnetDesign(nets, sample, chosen),
            chosen.Subsampling,
            chosen.Uncertainty,
            findings
        );
        if (fitted is { Solution.Likelihood.Design: GillnetDesign { Family: var family } })
        {
            var quantities = family.Curve.Quantities(family.Fish, fitted.Theta).ToList();
            var mode = quantities[0];
            quantities.Add(mode with { Term = StaticTerms.K, Value = theta => mode.Value(theta) / nets.Meshes[0] });
            if (chosen.Mesh is { } mesh)
            {
                var bell = family.Of(mesh, fitted.Theta);
                quantities.AddRange(
                    bell.Mode with
                    {
                        Term = StaticTerms.MeshMode,
                    },
                    bell.Sd with
                    {
                        Term = chosen.Curve == BellCurve.Pearson ? StaticTerms.MeshWidth : StaticTerms.MeshSd,
                    }
                );
                findings.Warn(nets.Reach(mesh));
            }

            quantities.ForEach(quantity => fitted.Uncertainty.Report(quantity, findings));
            fitted.Uncertainty.Supplement(quantities.Take(2), findings);
            Rival.Challenge(fitted, BellCurve.All.Where(curve => curve != chosen.Curve).Select(RivalWith), findings);
        }

        return new(chosen.Curve.Name, findings, nets, sample, fitted);

        // Only the mode is set against another curve's: the spread of one of two bells is not that of a whole curve.
        Rival RivalWith(BellCurve curve)
        {
            var design = new GillnetDesign(nets, sample, chosen with { Curve = curve });
            return new(curve.Name, design) { Headlines = theta => curve.Quantities(design.Family.Fish, theta).Take(1) };
        }
    }

    /// <summary>
    /// Holt's method: regressions of the log ratio of the catches of neighbouring meshes on length. It gives no
    /// intervals.
    /// </summary>
    /// <param name="sets">The catches, with a count for each net of the gang.</param>
    /// <param name="gang">The nets.</param>
    /// <returns>The fit, with <c>k</c>, and the <c>mode</c> and <c>sd</c> of the smallest mesh.</returns>
    public static Fit Holt(IEnumerable<Haul> sets, Gang gang)
    {
        ArgumentNullException.ThrowIfNull(gang);
        return HoltFit.Of(sets, gang);
    }

    private static bool IsModelBased(Sample sample, UncertaintyOptions options) =>
        FittedModel.ReplicatesFor(sample, options) == 0 && !Jackknife.Applies(sample, options);
}
