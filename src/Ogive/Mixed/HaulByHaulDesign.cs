using Ogive.Fitting;
using Ogive.Inference;
using Ogive.Numerics;

namespace Ogive.Mixed;

/// <summary>
/// A design whose hauls keep the departures from the mean that a mixed model gave them. Its parameters are that mean.
/// With it the fitter can judge a mixed model as it does any fit: by its class totals, and against other curves.
/// </summary>
/// <param name="design">The design of one haul.</param>
/// <param name="coordinates">From a haul's parameters to that design's.</param>
/// <param name="bounds">The range of the mean.</param>
/// <param name="mean">Where to search from.</param>
/// <param name="departures">What each haul adds to the mean.</param>
internal sealed class HaulByHaulDesign(
    Design design,
    Coordinates coordinates,
    Bounds[] bounds,
    double[] mean,
    IReadOnlyList<double[]> departures
) : Design
{
    public override Bounds[] Bounds => bounds;

    public override bool DiffersByHaul => true;

    public override int Compartments => design.Compartments;

    public override IEnumerable<Quantity> Quantities =>
        design.Quantities.Select(quantity => quantity with { Value = theta => quantity.Value(ToDesign(theta)) });

    public override void Weigh(double length, int haul, ReadOnlySpan<double> theta, Weights weights)
    {
        var size = theta.Length;
        Span<double> space = stackalloc double[size * (size + 3)];
        Span<double> own = space[..size],
            inner = space.Slice(size, size),
            turned = space.Slice(2 * size, size),
            slopes = space[(3 * size)..];
        for (var k = 0; k < size; k++)
        {
            own[k] = theta[k] + departures[haul][k];
        }

        coordinates(own, inner, slopes);
        design.Weigh(length, 0, inner, weights);
        for (var first = 0; first < weights.Slopes.Length; first += size)
        {
            for (var k = 0; k < size; k++)
            {
                turned[k] = 0;
                for (var i = 0; i < size; i++)
                {
                    turned[k] += weights.Slopes[first + i] * slopes[(i * size) + k];
                }
            }

            turned.CopyTo(new(weights.Slopes, first, size));
        }
    }

    public override IEnumerable<double[]> Starts() =>
        [
            [.. mean],
        ];

    public override IEnumerable<FitWarning> Judge(Solution solution) => [];

    private double[] ToDesign(ReadOnlySpan<double> parameters)
    {
        var theta = new double[parameters.Length];
        coordinates(parameters, theta, new double[theta.Length * theta.Length]);
        return theta;
    }
}
