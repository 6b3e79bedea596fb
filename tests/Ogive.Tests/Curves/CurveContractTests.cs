using Ogive.Counts;
using Ogive.Curves;
using Ogive.Fitting;
using Ogive.Resampling;
using Ogive.Selectivity;

namespace Ogive.Tests.Curves;

/// <summary>What every curve must do.</summary>
public class CurveContractTests
{
    public static TheoryData<string> Names => [.. Curve.All.Select(curve => curve.Name)];

    [Theory]
    [MemberData(nameof(Names))]
    public void It_rises_and_sums_to_one_with_its_complement_far_into_the_tails(string name)
    {
        var curve = Named(name);
        foreach (var shape in Shapes(curve))
        {
            var before = double.NegativeInfinity;
            foreach (var score in (double[])[-5000, -100, -30, -3, -0.5, 0, 0.5, 3, 30, 100, 5000])
            {
                var (kept, lost) = curve.At(
                    Ogive.Numerics.Dual.Variable(score, 0),
                    Ogive.Numerics.Dual.Variable(shape, 1)
                );
                Assert.True(
                    double.IsFinite(kept.Value + lost.Value + kept[0] + lost[0] + kept[1] + lost[1]),
                    $"at {score} with shape {shape}"
                );
                Assert.Equal(1, Math.Exp(kept.Value) + Math.Exp(lost.Value), 1e-9);
                Assert.True(kept.Value >= before - 1e-12);
                before = kept.Value;
            }
        }
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void Its_inverse_undoes_it(string name)
    {
        var curve = Named(name);
        foreach (var shape in curve.Shape?.Starts ?? [0])
        {
            Assert.All((double[])[0.45, 0.5, 0.55], share =>
                Assert.Equal(share, Math.Exp(curve.At(curve.ScoreAt(share, shape), shape).LogKept.Value), 1e-10)
            );
        }
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void Its_derivatives_agree_with_finite_differences_in_every_design(string name)
    {
        var random = new SeededRandom(3);
        var sample = new Sample(
            Trials
                .Simulated(1, hauls: 3)
                .Change(classes =>
                    classes.Select(c => new CatchAtLength(c.Length, c.Counts, [0.5, 0.2 + (0.8 * random.NextDouble())]))
                ),
            2
        );
        var curve = new SelectionCurve(Named(name), sample.Axis);
        Design[] designs =
        [
            new CoveredDesign(curve),
            .. new[] { Split.Estimated, Split.PerHaul, Split.Fixed(0.4) }.Select(split => new PairedDesign(
                curve,
                split,
                sample
            )),
        ];
        foreach (var design in designs)
        {
            var likelihood = new Likelihood(design, new(sample, Subsampling.Offset, design.DiffersByHaul));
            Assert.All(design.Starts().Take(6), start =>
                Derivatives.Agree(likelihood, [.. start.Select(value => value - (0.05 * random.NextDouble()) - 0.01)])
            );
        }
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void Its_own_expected_counts_give_it_back(string name)
    {
        var curve = Named(name);
        var shape = name == "richards" ? 0.7 : 0.85;
        double Kept(double length) => Math.Exp(curve.At((length - 30) / 3, shape).LogKept.Value);
        Haul[] hauls =
        [
            new(
                "1",
                Enumerable
                    .Range(15, 31)
                    .Select(length => new CatchAtLength(length, [200 * Kept(length), 200 * (1 - Kept(length))]))
            ),
        ];

        var fit = TowedGear.Covered(hauls, new() { Curve = curve });

        Assert.Equal(FitStatus.Ok, fit.Status);
        Assert.Equal(0.5, Kept(fit.L50!.Value!.Value), 1e-6);
        Assert.Equal(Kept(26), fit.RetentionAt(26).Value!.Value, 1e-6);
        Assert.Equal(0, fit.Statistics["deviance"]!.Value, 1e-6);
    }

    [Fact]
    public void Special_cases_coincide()
    {
        foreach (var score in (double[])[-4, -1, 0.3, 5])
        {
            var logistic = Curve.Logistic.At(score, 0).Logit;
            Assert.All(Curve.All.Where(curve => curve.Shape is not null), curve =>
                Assert.Equal(logistic, curve.At(score, curve.Shape!.Logistic).Logit, 1e-9)
            );
        }

        // Richards near s = 0 puts its deciles where Gompertz does, once both are scaled to the same quartiles.
        static double Decile(Curve curve, double shape) =>
            (curve.ScoreAt(0.9, shape) - curve.ScoreAt(0.5, shape))
            / (curve.ScoreAt(0.75, shape) - curve.ScoreAt(0.25, shape));
        Assert.Equal(Decile(Curve.Gompertz, 0), Decile(Curve.Richards, Math.Log(1e-4)), 1e-4);
    }

    private static Curve Named(string name) => Curve.All.Single(curve => curve.Name == name);

    private static double[] Shapes(Curve curve) =>
        curve.Shape is { } shape ? [shape.Bounds.Lower, shape.Bounds.Upper, .. shape.Starts] : [0];
}
