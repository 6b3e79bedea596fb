using Ogive.Counts;

namespace Ogive.Efficiency;

/// <summary>A stratified survey's catches, raised to the whole ground but not corrected for efficiency.</summary>
internal sealed class Survey
{
    private readonly Dictionary<double, int> places;
    private readonly double[] ratios;

    public Survey(IReadOnlyList<Stratum> strata, GearCalibration? calibration = null)
    {
        static bool IsAmount(double number) => number is >= 0 and < double.PositiveInfinity;
        static bool IsSound(SurveyTow tow) =>
            IsAmount(tow.SweptArea)
            && tow.SweptArea > 0
            && tow.Catch.All(size => IsAmount(size.Length) && IsAmount(size.Count));
        if (
            strata.FirstOrDefault(stratum =>
                !(IsAmount(stratum.Area) && stratum.Area > 0 && stratum.Tows.Count > 0 && stratum.Tows.All(IsSound))
            ) is
            { } unsound
        )
        {
            throw new ArgumentException(
                $"Stratum {unsound.Name} needs an area and a tow, swept areas above 0, and no negative length "
                    + $"or count.",
                nameof(strata)
            );
        }

        Strata = strata;
        Lengths =
        [
            .. strata
                .SelectMany(stratum => stratum.Tows)
                .SelectMany(tow => tow.Catch)
                .Where(size => size.Count > 0)
                .Select(size => size.Length)
                .Distinct()
                .Order(),
        ];
        places = Lengths.Index().ToDictionary(each => each.Item, each => each.Index);
        ratios = Array.ConvertAll(Lengths, length => calibration?.At(length) ?? 1);
        (Caught, OldBySize) = (new double[Lengths.Length], new double[Lengths.Length]);
        BySize = Array.ConvertAll(Lengths, _ => new StratifiedTotal());
        foreach (var stratum in strata)
        {
            AddSizes(stratum);
        }
    }

    public IReadOnlyList<Stratum> Strata { get; }

    /// <summary>The sizes that were caught, in rising order.</summary>
    public double[] Lengths { get; }

    /// <summary>The animals of each size in all the tows.</summary>
    public double[] Caught { get; }

    public StratifiedTotal[] BySize { get; }

    /// <summary>The part of each size's total that comes from the old gear, once calibrated.</summary>
    public double[] OldBySize { get; }

    public int OldTows => Strata.Sum(stratum => stratum.Tows.Count(tow => tow.IsOldGear));

    /// <summary>The size of the middle animal caught.</summary>
    public double MiddleLength => new LengthAxis(Lengths, Caught).Quantile(0.5);

    /// <summary>
    /// The total when each animal counts for its size's weight. Sizes are summed within a tow first, as they rise and
    /// fall together.
    /// </summary>
    public StratifiedTotal Total(double[] weights, IEnumerable<Stratum>? strata = null)
    {
        var total = new StratifiedTotal();
        foreach (var stratum in strata ?? Strata)
        {
            var (sum, squares, cubes) = (0.0, 0.0, 0.0);
            foreach (var tow in stratum.Tows)
            {
                var density = 0.0;
                for (var i = 0; i < tow.Catch.Count; i++)
                {
                    density += tow.Catch[i] is { Count: > 0 } size
                        ? Calibrated(tow, size) * weights[places[size.Length]] / tow.SweptArea
                        : 0;
                }

                (sum, squares, cubes) = (
                    sum + density,
                    squares + (density * density),
                    cubes + (density * density * density)
                );
            }

            total.Add(stratum, sum, squares, cubes);
        }

        return total;
    }

    private double Calibrated(SurveyTow tow, SizeCount size) =>
        tow.IsOldGear ? size.Count * ratios[places[size.Length]] : size.Count;

    private void AddSizes(Stratum stratum)
    {
        var (sums, squares, cubes, inTow) = (
            new double[Lengths.Length],
            new double[Lengths.Length],
            new double[Lengths.Length],
            new double[Lengths.Length]
        );
        var met = new List<int>();
        foreach (var tow in stratum.Tows)
        {
            met.Clear();
            for (var i = 0; i < tow.Catch.Count; i++)
            {
                if (tow.Catch[i] is { Count: > 0 } size)
                {
                    met.Add(places[size.Length]);
                    Caught[met[^1]] += size.Count;
                    var density = Calibrated(tow, size) / tow.SweptArea;
                    inTow[met[^1]] += density;
                    OldBySize[met[^1]] += tow.IsOldGear ? density * stratum.Area / stratum.Tows.Count : 0;
                }
            }

            // A size that the tow lists twice adds nothing the second time round.
            foreach (var place in met)
            {
                var density = inTow[place];
                (sums[place], squares[place], cubes[place], inTow[place]) = (
                    sums[place] + density,
                    squares[place] + (density * density),
                    cubes[place] + (density * density * density),
                    0
                );
            }
        }

        for (var place = 0; place < sums.Length; place++)
        {
            BySize[place].Add(stratum, sums[place], squares[place], cubes[place]);
        }
    }
}
