using Ogive.Counts;
using Ogive.StaticGear;

namespace Ogive.Tests.StaticGear;

/// <summary>Where the search for a bell starts, and which of its ends say anything.</summary>
public class BellSearchTests
{
    public static TheoryData<string> Curves => [.. BellCurve.All.Select(curve => curve.Name)];

    [Theory]
    [MemberData(nameof(Curves))]
    public void Every_start_is_new_and_puts_its_bells_among_the_fish_from_one_tail_to_the_other(string name)
    {
        var curve = BellCurve.All.Single(each => each.Name == name);
        var fish = new LengthAxis(
            [.. Enumerable.Range(0, 4001).Select(step => 20 + (step / 100.0))],
            [.. Enumerable.Repeat(1.0, 4001)]
        );

        var starts = curve.Starts(fish).ToList();

        var modes = starts
            .SelectMany(start => start.Chunk(2).Take(curve.Bells))
            .Select(bell => 40 * Math.Exp(bell[0]))
            .ToList();
        Assert.Distinct(starts.Select(start => string.Join(' ', start)));
        Assert.All(modes, mode => Assert.InRange(mode, 20.005, 59.995));
        Assert.InRange(modes.Min(), 20, curve.Bells == 1 ? 25 : 20.1);
        Assert.InRange(modes.Max(), curve.Bells == 1 ? 55 : 59.9, 60);
    }

    [Theory]
    [InlineData(0, 0.1, true)]
    [InlineData(0, 0.004, true)]
    [InlineData(2.9, 2.9, true)]
    [InlineData(3, 0.1, false)]
    [InlineData(-3, 0.1, false)]
    [InlineData(0, 3, false)]
    public void A_lone_bell_that_is_flat_or_far_from_any_fish_is_of_no_use_but_one_of_two_may_be(
        double place,
        double width,
        bool isUsable
    )
    {
        var sample = new Sample([new("1", [new(20, [9, 1]), new(24, [5, 5]), new(28, [1, 9])])], 2);
        GillnetDesign With(BellCurve curve) => new(new([50, 60], [1, 1]), sample, new() { Curve = curve });

        Assert.Equal(isUsable, With(BellCurve.Normal).IsUsable([place, Math.Log(width)]));
        Assert.True(With(BellCurve.BiNormal).IsUsable([place, Math.Log(width), 0, -2, 0]));
    }
}
