using Ogive.Fitting;

namespace Ogive.Selectivity;

/// <summary>Selection curves of trawls, and of traps and grids that were tried in the same ways.</summary>
public static class TowedGear
{
    /// <summary>Fits a trial in which a cover caught what escaped.</summary>
    /// <param name="hauls">Hauls whose counts are the codend's, then the cover's.</param>
    /// <param name="options">The choices; a logistic curve by default.</param>
    /// <returns>The fit. Look at its <see cref="Fit.Status"/> before its numbers.</returns>
    public static SelectionFit Covered(IEnumerable<Haul> hauls, SelectionOptions? options = null)
    {
        var (sample, chosen) = (new Sample(hauls, 2), options ?? new());
        return SelectionFit.Of(sample, chosen, () => new CoveredDesign(new(chosen.Curve, sample.Axis, mayFall: true), chosen.Mesh));
    }

    /// <summary>Fits a test gear against a control that keeps every size. When no haul has fish in both, the hauls are taken as unpaired.</summary>
    /// <param name="hauls">Hauls whose counts are the test gear's, then the control's.</param>
    /// <param name="split">The share of the fish that enters the test gear; estimated by default.</param>
    /// <param name="options">The choices; a logistic curve by default.</param>
    /// <returns>The fit. Look at its <see cref="Fit.Status"/> before its numbers.</returns>
    public static SelectionFit Paired(IEnumerable<Haul> hauls, Split? split = null, SelectionOptions? options = null)
    {
        var (sample, chosen) = (new Sample(hauls, 2, mayBeUnpaired: true), options ?? new());
        return SelectionFit.Of(sample, chosen, () => new PairedDesign(new(chosen.Curve, sample.Axis), split ?? Split.Estimated, sample, chosen.Mesh));
    }
}
