using MathNet.Numerics;
using Ogive.Numerics;

namespace Ogive.Fitting;

/// <summary>How well a fitted model matches the class totals, and how far the hauls differ from one another.</summary>
internal sealed class Goodness
{
    /// <summary>
    /// Pearson's statistic between hauls is erratic in classes where fewer than two compartments hold this many fish.
    /// </summary>
    private const double FewestForDispersion = 3;

    private readonly int compartments;
    private readonly Layout layout;
    private readonly double[] counts;
    private readonly double[] probabilities;
    private readonly double fish;
    private readonly Lazy<PooledTest> pooled;
    private double betweenHauls;
    private double betweenHaulsDf;

    public Goodness(Likelihood likelihood, double[] theta, double parameters)
    {
        var sample = likelihood.Layout.Sample;
        var byHaul = new Likelihood(likelihood.Design, new(sample, likelihood.Layout.Subsampling, byHaul: true));
        (layout, counts, probabilities) = (byHaul.Layout, byHaul.Counts, byHaul.Probabilities(theta));
        (compartments, fish, Parameters) = (sample.Compartments, sample.Fish, parameters);

        var classes = new List<ClassFit>();
        var groups = layout.Groups;
        for (int first = 0, end = 1; first < groups.Length; first = end++)
        {
            while (
                end < groups.Length
                && groups[end].Length == groups[first].Length
                && groups[end].Fished.AsSpan().SequenceEqual(groups[first].Fished)
            )
            {
                end++;
            }

            classes.Add(Summarise(groups[first], groups[end - 1].End));
        }

        Classes = classes;
        Df -= parameters - likelihood.Design.SplitsByHaul;
        pooled = new(() => new(likelihood, theta));
        var df = betweenHaulsDf - (likelihood.Design.DiffersByHaul ? sample.Hauls.Count - 1 : 0);
        Dispersion = df > 0 && sample.Hauls.Count > 1 ? betweenHauls / df : double.NaN;
    }

    public IReadOnlyList<ClassFit> Classes { get; }

    public double Parameters { get; }

    public double Deviance { get; private set; }

    public double Pearson { get; private set; }

    public double Df { get; private set; }

    /// <summary>The test that a judgement rests on, as near-empty cells mislead both of the statistics above.</summary>
    public PooledTest Pooled => pooled.Value;

    /// <summary>A spline through every class leaves a sliver of a degree of freedom, which tests nothing.</summary>
    public double PValue => Df < 0.5 ? double.NaN : Tails.ChiSquared(Deviance, Df);

    /// <summary>
    /// Of the counts in each haul and class, with the multinomial coefficients, as R's <c>glm</c> has it.
    /// </summary>
    public double LogLikelihood { get; private set; }

    public double Aic => 2 * (Parameters - LogLikelihood);

    /// <summary>
    /// Pearson's statistic over its degrees of freedom between hauls, about shares that are free in each class, so that
    /// a poor curve does not enter (Millar et al. 2004). NaN without replicate hauls.
    /// </summary>
    public double Dispersion { get; }

    /// <summary>AIC corrected for a small number of fish.</summary>
    public static double Corrected(double aic, double parameters, double fish) =>
        fish > parameters + 1 ? aic + (2 * parameters * (parameters + 1) / (fish - parameters - 1)) : double.NaN;

    public void Report(Findings findings)
    {
        findings.Add(Counts());
        findings.Add(FitTerms.Classes, Classes.Count);
        findings.Add(FitTerms.Parameters, Parameters);
        findings.Add(FitTerms.Deviance, Deviance);
        findings.Add(FitTerms.Df, Df);
        findings.Add(FitTerms.PValue, PValue);
        findings.Add(FitTerms.Pearson, Pearson);
        Pooled.Report(findings);
        findings.Add(FitTerms.LogLikelihood, LogLikelihood);
        findings.Add(FitTerms.Aic, Aic);
        findings.Add(FitTerms.Aicc, Corrected(Aic, Parameters, fish));
        findings.Add(FitTerms.Dispersion, Dispersion);
    }

    private static double[] Normalise(double[] parts)
    {
        var sum = 0.0;
        foreach (var part in parts)
        {
            sum += part;
        }

        for (var j = 0; j < parts.Length; j++)
        {
            parts[j] /= sum;
        }

        return parts;
    }

    private IEnumerable<FittedCount> Counts()
    {
        foreach (var fit in Classes)
        {
            foreach (var j in Enumerable.Range(0, compartments).Where(j => fit.Fished[j]))
            {
                yield return new(fit.Length, j, fit.Observed[j], fit.Expected[j], fit.CellResidual(j));
            }
        }
    }

    private ClassFit Summarise(Layout.Group group, int end)
    {
        var (observed, expected, raised) = (
            new double[compartments],
            new double[compartments],
            new double[compartments]
        );
        for (var row = group.First; row < end; row++)
        {
            var total = Total(row);
            LogLikelihood += SpecialFunctions.GammaLn(total + 1);
            for (int j = 0, cell = row * compartments; j < compartments; j++, cell++)
            {
                observed[j] += counts[cell];
                expected[j] += total * probabilities[cell];
                raised[j] += group.Fished[j]
                    ? total * Math.Max(probabilities[cell], 1e-100) / layout.Fractions[cell]
                    : 0;
                LogLikelihood +=
                    counts[cell] > 0
                        ? (counts[cell] * Math.Log(Math.Max(probabilities[cell], 1e-300)))
                            - SpecialFunctions.GammaLn(counts[cell] + 1)
                        : 0;
            }
        }

        var adjustments = Saturate(group, end, observed);
        var free = new double[compartments];
        for (var j = 0; j < compartments; j++)
        {
            free[j] = raised[j] * adjustments[j];
            Df += group.Fished[j] ? 1 : 0;
            Pearson += group.Fished[j]
                ? (observed[j] - expected[j]) * (observed[j] - expected[j]) / Math.Max(expected[j], 1e-300)
                : 0;
        }

        var fit = new ClassFit(group.Length, group.Fished, observed, expected, Normalise(free), Normalise(raised));
        Deviance += fit.Deviance;
        Df--;
        AddDispersion(group, end, observed, adjustments);
        return fit;
    }

    /// <summary>
    /// The factors on the fitted probabilities that make a class's expected totals equal the observed, by iterative
    /// scaling.
    /// </summary>
    private double[] Saturate(Layout.Group group, int end, double[] observed)
    {
        var (adjustments, sums, shares) = (
            new double[compartments],
            new double[compartments],
            new double[compartments]
        );
        Array.Fill(adjustments, 1);
        for (var (round, error) = (0, 1.0); round < 500 && error > 1e-9; round++)
        {
            Array.Clear(sums);
            for (var row = group.First; row < end; row++)
            {
                Adjust(row, group, adjustments, shares);
                for (var j = 0; j < compartments; j++)
                {
                    sums[j] += Total(row) * shares[j];
                }
            }

            error = 0;
            for (var j = 0; j < compartments; j++)
            {
                adjustments[j] *= observed[j] > 0 ? observed[j] / sums[j] : 0;
                error = Math.Max(error, Math.Abs(observed[j] - sums[j]) / (1 + observed[j]));
            }
        }

        return adjustments;
    }

    private void AddDispersion(Layout.Group group, int end, double[] observed, double[] adjustments)
    {
        var (occupied, wellFilled) = (0, 0);
        foreach (var count in observed)
        {
            (occupied, wellFilled) = (
                occupied + (count > 0 ? 1 : 0),
                wellFilled + (count >= FewestForDispersion ? 1 : 0)
            );
        }

        if (wellFilled < 2)
        {
            return;
        }

        var shares = new double[compartments];
        betweenHaulsDf += (end - group.First - 1) * (occupied - 1);
        for (var row = group.First; row < end; row++)
        {
            Adjust(row, group, adjustments, shares);
            for (var j = 0; j < compartments; j++)
            {
                var expected = Total(row) * shares[j];
                betweenHauls += expected > 0 ? Math.Pow(counts[(row * compartments) + j] - expected, 2) / expected : 0;
            }
        }
    }

    private void Adjust(int row, Layout.Group group, double[] adjustments, double[] shares)
    {
        for (var j = 0; j < compartments; j++)
        {
            shares[j] = group.Fished[j]
                ? adjustments[j] * Math.Max(probabilities[(row * compartments) + j], 1e-100)
                : 0;
        }

        Normalise(shares);
    }

    private double Total(int row)
    {
        var total = 0.0;
        foreach (var count in counts.AsSpan(row * compartments, compartments))
        {
            total += count;
        }

        return total;
    }
}
