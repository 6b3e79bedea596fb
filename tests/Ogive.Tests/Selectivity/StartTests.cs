using Ogive.Counts;
using Ogive.Curves;
using Ogive.Selectivity;

namespace Ogive.Tests.Selectivity;

public class StartTests
{
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void The_search_for_a_curve_starts_evenly_on_both_sides_of_the_middle_of_the_fish(bool mayFall)
    {
        var fish = new LengthAxis(
            [.. Enumerable.Range(0, 401).Select(step => 20 + (step / 10.0))],
            [.. Enumerable.Repeat(1.0, 401)]
        );
        var curve = new SelectionCurve(Curve.Logistic, fish, mayFall: mayFall);
        var (l50, range) = (curve.Quantities().First().Value, curve.Quantities().ElementAt(1).Value);

        var starts = curve.Starts().Select(theta => (L50: l50(theta), Slope: theta[1])).ToList();

        Assert.Distinct(starts);
        Assert.Equal(40, starts[0].L50, 1e-9);
        Assert.Equal(fish.Spread, range(curve.Starts().First()), 1e-9);
        Assert.Equal(40, starts.Average(start => start.L50), 0.05);
        Assert.All(starts, start => Assert.InRange(start.L50, 20.1, 59.9));
        Assert.Equal(mayFall, Math.Abs(starts.Sum(start => start.Slope)) < 1e-9);
    }
}
