using MathNet.Numerics;
using Ogive.Counts;
using Ogive.Fitting;
using Ogive.Numerics;
using Ogive.Selectivity;

namespace Ogive.Mixed;

/// <summary>Turns the parameters that are normal between hauls into a design's own, which are as many.</summary>
/// <param name="parameters">A haul's parameters.</param>
/// <param name="theta">Receives the design's.</param>
/// <param name="slopes">Receives the slope of each of the design's, a row, by each of the haul's.</param>
internal delegate void Coordinates(ReadOnlySpan<double> parameters, Span<double> theta, Span<double> slopes);

/// <summary>
/// The fitter's likelihood for one haul of any design, with its constant terms, as a function of the parameters that
/// are normal between hauls. It serves one thread.
/// </summary>
internal sealed class HaulLikelihood : IObjective
{
    private readonly Likelihood likelihood;
    private readonly Coordinates coordinates;
    private readonly double constant;
    private readonly double[] designTheta;
    private readonly double[] designScore;
    private readonly double[] designInformation;
    private readonly double[] slopes;

    private HaulLikelihood(Likelihood likelihood, Coordinates coordinates)
    {
        (this.likelihood, this.coordinates, constant) = (likelihood, coordinates, Constant(likelihood));
        var size = likelihood.Design.Bounds.Length;
        (designTheta, designScore) = (new double[size], new double[size]);
        (designInformation, slopes) = (new double[size * size], new double[size * size]);
    }

    /// <summary>One for each haul of a sample. The design is that of a single haul, and has no penalty.</summary>
    public static HaulLikelihood[] Of(Sample sample, Design design, Subsampling subsampling, Coordinates coordinates)
    {
        var hauls = new HaulLikelihood[sample.Hauls.Count];
        var overall = subsampling == Subsampling.Raise ? MeasuredShare(sample) : 1;
        for (var i = 0; i < hauls.Length; i++)
        {
            var haul = new Sample([sample.Hauls[i]], sample.Compartments);
            var likelihood = new Likelihood(design, new(haul, subsampling, byHaul: false, design.Compartments));
            if (subsampling == Subsampling.Raise)
            {
                // It is the whole trial that is scaled back to the number measured, not each haul.
                var factor = overall / MeasuredShare(haul);
                likelihood.Load(Array.ConvertAll(haul.Counts, count => factor * count));
            }

            hauls[i] = new(likelihood, coordinates);
        }

        return hauls;
    }

    public double Evaluate(ReadOnlySpan<double> theta, Span<double> score, Span<double> information)
    {
        var size = designTheta.Length;
        coordinates(theta, designTheta, slopes);
        var value = likelihood.Evaluate(designTheta, designScore, designInformation);
        score.Clear();
        information.Clear();
        for (var i = 0; i < size; i++)
        {
            for (var a = 0; a < size; a++)
            {
                var turned = 0.0;
                for (var k = 0; k < size; k++)
                {
                    turned += designInformation[(i * size) + k] * slopes[(k * size) + a];
                }

                score[a] += designScore[i] * slopes[(i * size) + a];
                for (var b = 0; b < size; b++)
                {
                    information[(a * size) + b] += turned * slopes[(i * size) + b];
                }
            }
        }

        return value + constant;
    }

    private static double MeasuredShare(Sample sample) =>
        sample.Fish / Enumerable.Range(0, sample.Counts.Length).Sum(sample.Raised);

    /// <summary>The multinomial coefficients and the fractions, which the fitter leaves out.</summary>
    private static double Constant(Likelihood likelihood)
    {
        var (counts, compartments) = (likelihood.Counts, likelihood.Layout.Sample.Compartments);
        var sum = 0.0;
        for (var first = 0; first < counts.Length; first += compartments)
        {
            var total = 0.0;
            for (var cell = first; cell < first + compartments; cell++)
            {
                total += counts[cell];
                sum +=
                    counts[cell] > 0
                        ? (counts[cell] * Math.Log(likelihood.Layout.Fractions[cell]))
                            - SpecialFunctions.GammaLn(counts[cell] + 1)
                        : 0;
            }

            sum += SpecialFunctions.GammaLn(total + 1);
        }

        return sum;
    }
}
