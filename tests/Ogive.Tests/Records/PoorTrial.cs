using MathNet.Numerics.Distributions;
using Ogive.Depletion;
using Ogive.Selectivity;
using Ogive.StaticGear;

namespace Ogive.Tests.Records;

/// <summary>
/// Made-up trials of every quality: few fish or many, coarse classes or fine, and a curve within the fish or beyond.
/// </summary>
/// <param name="seed">Fixes all of it.</param>
/// <param name="unit">What the lengths are multiplied by.</param>
internal sealed class PoorTrial(int seed, double unit)
{
    private readonly Random random = new((7919 * seed) + 1);

    public static Gang Gang => new([10, 12, 14, 17]);

    public double Unit => unit;

    public T Among<T>(params T[] choices) => choices[random.Next(choices.Length)];

    public List<Haul> Covered(double ceiling = 1, int mostHauls = 3)
    {
        var kept = Sigmoid();
        return Draw(length => [ceiling * kept(length), 1 - (ceiling * kept(length))], mostHauls);
    }

    public List<Haul> Paired()
    {
        var (kept, split) = (Sigmoid(), Between(0.3, 0.7));
        return Draw(length => [split * kept(length), 1 - split]);
    }

    public List<Haul> TwoGears()
    {
        var (first, second) = (Sigmoid(), Sigmoid());
        return Draw(length => [first(length), second(length)]);
    }

    public List<Haul> ThreePart()
    {
        var (kept, meshed) = (Sigmoid(), Bell());
        return Draw(length => [kept(length), 1, 0.6 * meshed(length)]);
    }

    public List<Haul> Nets(double secondBell = 0)
    {
        var bell = Bell();
        return Draw(length =>
            [.. Gang.Meshes.Select(mesh => bell(length * 13 / mesh) + (secondBell * bell(length * 9 / mesh)))]
        );
    }

    public List<ExposedClass> Exposed()
    {
        var (bell, bump, height) = (Bell(), Bell(), Among(0, 0, 0.5));
        double Caught(double length) => Math.Min(0.98, (0.8 * bell(length)) + (height * bump(length)));
        var classes = Draw(length => [Caught(length), 1 - Caught(length)], mostHauls: 1)[0].Classes;
        return
        [
            .. classes
                .Where(c => c.Counts.Sum() > 0)
                .Select(c => new ExposedClass(c.Length, c.Counts[0], c.Counts.Sum())),
        ];
    }

    public List<MeasuredFish> Girths() =>
        [
            .. Enumerable
                .Range(0, Among(3, 4, 5, 20))
                .Select(_ => unit * Between(25, 40))
                .Select(length => new MeasuredFish(length, length * Between(0.3, 0.4), length * Between(0.35, 0.5))),
        ];

    public List<FishingPeriod> Periods()
    {
        var (stock, q, scatter) = (Math.Exp(Between(3, 8)), Math.Exp(Between(-4.5, -0.5)), Among(0, 0.1, 0.4));
        return
        [
            .. Enumerable
                .Range(0, Among(2, 3, 4, 6, 10))
                .Select(_ =>
                {
                    var effort = Between(0.5, 1.5);
                    var caught = Count(stock * (1 - Math.Exp(-q * effort)) * Math.Exp(Between(-scatter, scatter)));
                    stock = Math.Max(0, stock - caught);
                    return new FishingPeriod(caught, effort);
                }),
        ];
    }

    private double Between(double least, double most) => double.Lerp(least, most, random.NextDouble());

    private double Count(double mean) => mean > 1e-9 ? Poisson.Sample(random, mean) : 0;

    private Func<double, double> Sigmoid()
    {
        var (l50, range) = (Between(16, 44), Math.Exp(Between(0, 3)) * Among(1, 1, 1, 1, 1, -1));
        return length => 1 / (1 + Math.Pow(9, (l50 - length) / range));
    }

    private Func<double, double> Bell()
    {
        var (mode, sd) = (Between(17, 43), Math.Exp(Between(0, 2.5)));
        return length => Math.Exp(-Math.Pow((length - mode) / sd, 2) / 2);
    }

    private List<Haul> Draw(Func<double, double[]> weigh, int mostHauls = 3)
    {
        var (width, fish) = (Among(1, 2, 2, 4), Math.Exp(Between(0, 5.5)));
        var lengths = Enumerable.Range(0, (20 / width) + 1).Select(step => 20.0 + (step * width)).ToList();
        return
        [
            .. Enumerable
                .Range(1, 1 + random.Next(mostHauls))
                .Select(haul =>
                {
                    var shift = Between(-1, 1);
                    return new Haul(
                        $"{haul}",
                        lengths.Select(length => new CatchAtLength(
                            unit * length,
                            [.. weigh(length + shift).Select(share => Count(fish * share))]
                        ))
                    );
                }),
        ];
    }
}
