using Ogive.Counts;
using Ogive.Inference;

namespace Ogive.Fitting;

/// <summary>Refits a model without each of its hauls or blocks in turn.</summary>
internal static class Jackknife
{
    /// <summary>Whether these options give a sample the jackknife, by choice or by default.</summary>
    public static bool Applies(Sample sample, UncertaintyOptions options) =>
        sample.IsReplicated
        && (
            options.Jackknife
            || (options is { Bootstrap: null, Profile: false } && sample.Units < UncertaintyOptions.FewestToBootstrap)
        );

    /// <summary>Runs the jackknife, and reports the fits that failed.</summary>
    public static JackknifeUncertainty Run(
        FirstFit first,
        DeltaUncertainty model,
        UncertaintyOptions options,
        Findings findings
    )
    {
        var sample = first.Sample;
        var fits = LeaveOut(first, options.Cancellation);
        var description = IntervalText.Jackknife(options.Level, fits.Length, sample.Blocks > 1, sample.IsUnpaired);
        return Report(new(model, fits, options.Level, description), sample.Blocks > 1, findings);
    }

    /// <summary>Adds a jackknife's degrees of freedom, and names the units without which there is no fit.</summary>
    public static JackknifeUncertainty Report(JackknifeUncertainty jackknife, bool areBlocks, Findings findings)
    {
        string[] needed = [.. jackknife.Fits.Where(fit => fit.Theta is null).Select(fit => fit.Unit.Name)];
        findings.Add(FitTerms.JackknifeDf, jackknife.Df);
        findings.Warn(needed.Length > 0 ? [HaulWarnings.NoFitWithout(needed, areBlocks)] : []);
        return jackknife;
    }

    public static FitWithout[] LeaveOut(FirstFit first, CancellationToken cancellation)
    {
        var (design, sample) = (first.Design, first.Sample);
        var refitter = first.CreateRefitter(Refitting.Exact);
        return [.. sample.SamplingUnits.Select(unit => new FitWithout(unit, Without(unit)))];

        double[]? Without(SamplingUnit unit)
        {
            cancellation.ThrowIfCancellationRequested();
            if (sample.Without(unit) is not var (rest, counts))
            {
                return null;
            }

            var own =
                rest == sample
                    ? refitter
                    : first.CreateRefitter(
                        Refitting.Exact with
                        {
                            Layout = new(rest, first.Subsampling, false, design.Compartments),
                        }
                    );
            var theta = new double[first.Theta.Length];
            if (!own.Fit(counts, theta) || design.IsStep(theta))
            {
                return null;
            }

            design.Forget([.. sample.Hauls.Select((_, haul) => unit.Hauls.Contains(haul) ? 0 : 1)], theta);
            return theta;
        }
    }
}
