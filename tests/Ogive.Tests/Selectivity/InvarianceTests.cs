using Ogive.Curves;
using Ogive.Resampling;
using Ogive.Selectivity;

namespace Ogive.Tests.Selectivity;

/// <summary>Changes to the data that must not change the result, bootstrap and all.</summary>
public class InvarianceTests
{
    public static TheoryData<int> Seeds => [.. Enumerable.Range(0, 14)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Millimetres_give_ten_times_centimetres(int seed)
    {
        var (cm, mm) = (
            Fit(seed, hauls => hauls),
            Fit(seed, hauls => hauls.Change(classes => classes.Select(c => new CatchAtLength(10 * c.Length, c.Counts))))
        );

        Assert.Equal(cm.Codes(), mm.Codes());
        Near.Relative(10 * cm.L50!.Value!.Value, mm.L50!.Value, 1e-6);
        Near.Relative(10 * cm.SelectionRange!.Value!.Value, mm.SelectionRange!.Value, 1e-6);
        Near.Relative(10 * cm.L50.Upper!.Value, mm.L50.Upper, 1e-4);
        Near.Relative(cm.Statistics["deviance"]!.Value, mm.Statistics["deviance"], 1e-6);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Row_order_and_empty_classes_change_nothing(int seed)
    {
        var random = new SeededRandom(seed);
        CatchAtLength[] empty = [new(0.5, [0, 0]), new(31.3, [0, 0]), new(900, [0, 0])];
        var shuffled = Fit(seed, hauls =>
            hauls
                .Change(classes => classes.Concat(empty).OrderBy(_ => random.NextDouble()))
                .OrderBy(_ => random.NextDouble())
        );

        var plain = Fit(seed, hauls => hauls);
        Assert.NotEmpty(plain.Estimates);
        Assert.Equal(plain.Estimates, shuffled.Estimates);
        Assert.Equal(plain.Statistics, shuffled.Statistics);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void The_number_of_threads_changes_nothing(int seed) =>
        Assert.Equal(Fit(seed, hauls => hauls, threads: 1).Estimates, Fit(seed, hauls => hauls, threads: 3).Estimates);

    [Fact]
    public void Swapping_codend_and_cover_mirrors_the_curve()
    {
        var hauls = Trials.Simulated(1);
        var rising = TowedGear.Covered(hauls, Trials.ModelBased);
        var falling = TowedGear.Covered(
            hauls.Change(classes => classes.Select(c => new CatchAtLength(c.Length, [c.Counts[1], c.Counts[0]]))),
            Trials.ModelBased
        );

        Assert.Contains("falling-curve", falling.Codes());
        Near.Relative(rising.SelectionRange!.Value!.Value, falling.SelectionRange!.Value, 1e-8);
        Near.Relative(rising.Estimates["L25"].Value!.Value, falling.Estimates["L75"].Value, 1e-8);
    }

    /// <summary>The seeds go through every curve, in the covered design and then the paired.</summary>
    private static SelectionFit Fit(int seed, Func<List<Haul>, IEnumerable<Haul>> change, int threads = 1)
    {
        var options = new SelectionOptions
        {
            Curve = Curve.All[seed % Curve.All.Count],
            Uncertainty = new() { Bootstrap = 60, Threads = threads },
        };
        return seed < Curve.All.Count
            ? TowedGear.Covered(change(Trials.Simulated(seed)), options)
            : TowedGear.Paired(
                change(Trials.Simulated(seed, split: 0.5)),
                options.Curve == Curve.Ceiling ? Split.Fixed(0.5) : Split.Estimated,
                options
            );
    }
}
