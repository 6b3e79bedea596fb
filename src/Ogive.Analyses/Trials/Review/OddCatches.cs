using MathNet.Numerics.Statistics;
using Ogive.Screening;
using Ogive.Wording;

namespace Ogive.Analyses.Trials;

/// <summary>A haul, its effort or area, and which rows are its.</summary>
internal sealed record HaulEffort(string Name, double Effort, Predicate<int> Holds);

/// <summary>
/// Names the haul or fish that does not belong, and says what the answer is without it. Nothing is left out.
/// </summary>
internal sealed class OddCatches(Review review, Catches catches)
{
    private const int MostNamed = 3;

    /// <summary>An effort or area this many times the usual one, or less, is more likely a slip than a tow.</summary>
    private const double OddFactor = 5;

    /// <summary>The hauls whose effort or area is far from the others'.</summary>
    public static IEnumerable<FitWarning> Efforts(Review review, Text what, IReadOnlyList<HaulEffort> hauls)
    {
        var usual = hauls.Select(haul => haul.Effort).Median();
        var odd = hauls.Where(haul => haul.Effort > OddFactor * usual || haul.Effort < usual / OddFactor).ToList();

        // Where many hauls are far from the middle one, they are simply of all sizes.
        var areFew = hauls.Count >= 4 && odd.Count <= Math.Max(1, hauls.Count / 10);
        return !areFew
            ? []
            : from haul in odd.Take(MostNamed)
            let shift = review.Without(haul.Holds)
            where shift?.Matters != false
            select AccountWarnings.OddEffort(haul.Name, what, haul.Effort, usual, shift);
    }

    public IEnumerable<FitWarning> Hauls(Lazy<List<HaulScore>> levels)
    {
        if (catches.Hauls.Count < 2 || review.Data.HaulColumn is null)
        {
            yield break;
        }

        foreach (var (first, second) in Oddities.Twins(catches.Hauls).Take(MostNamed))
        {
            yield return AccountWarnings.HaulTwice(
                catches.NameInFile(first),
                catches.NameInFile(second),
                Without([second])
            );
        }

        var isPaired = catches is { Sources.Count: 2, IsUnpaired: false };
        var far = Oddities.FarFromRest(levels.Value);
        string[] reversed = isPaired
            ? [.. Oddities.Reversed(HaulContrasts.Slopes(catches.Hauls)).Union(MirroredGears(far))]
            : [];
        if (reversed.Length > 0)
        {
            yield return AccountWarnings.Reversed(
                reversed,
                catches.Sources[0].Name,
                catches.Sources[1].Name,
                Without(reversed)
            );
        }
        else if (far is not null && Without([far]) is { Matters: true } shift)
        {
            yield return AccountWarnings.FarHaul(catches.NameInFile(far), shift);
        }
    }

    public IEnumerable<FitWarning> Fish(Func<LoneFish, IEnumerable<int>> rowsOf)
    {
        foreach (var fish in Oddities.LoneFish(catches.Hauls).Take(MostNamed))
        {
            int[] rows = [.. rowsOf(fish)];
            if (rows.Length > 0 && review.Ignoring(rows, fish.Compartment) is { Share: > 0.1, Errors: > 1 } shift)
            {
                var place = review.Data.Table.PlaceOf(rows[0]);
                return
                [
                    AccountWarnings.OddFish(
                        place.Source,
                        place.Line,
                        fish.Length,
                        catches.Sources[fish.Compartment].Name,
                        shift
                    ),
                ];
            }
        }

        return [];
    }

    /// <summary>
    /// Between gears a swap may show only in the ratio of their catches. Under a cover, that goes with the sizes on the
    /// ground.
    /// </summary>
    private IEnumerable<string> MirroredGears(string? far) =>
        review.Data.Job.Takes(CatchSettings.Unpaired)
            ? Oddities.Reversed(HaulContrasts.Ratios(catches.Hauls)).Where(haul => haul == far)
            : [];

    private Shift? Without(string[] hauls)
    {
        var (column, names) = (review.Data.Require(TableSettings.Haul), Array.ConvertAll(hauls, catches.NameInFile));
        return review.Without(row => names.Contains(column[row]));
    }
}
