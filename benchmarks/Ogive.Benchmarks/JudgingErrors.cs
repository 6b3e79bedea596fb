using Ogive.Curves;
using Ogive.Fitting;
using Ogive.Resampling;
using Ogive.Selectivity;
using Ogive.StaticGear;

namespace Ogive.Benchmarks;

internal sealed class JudgingErrors()
    : Benchmark("judging", "how often a right model is faulted, a wrong one caught, or a needless curve preferred")
{
    private static UncertaintyOptions Plain => new() { Bootstrap = 0 };

    private static HaulMaker Erratic =>
        new(random =>
        {
            var l50 = VaryingGears.L50 + (3 * random.NextNormal());
            return length => HaulMaker.Logistic(length, l50, VaryingGears.Range) is var kept ? [kept, 1 - kept] : [];
        });

    public override void Run(Bench bench)
    {
        var runs = bench.Runs(300);
        var options = new SelectionOptions { Uncertainty = Plain };
        void Right(string name, HaulMaker maker, Func<List<Haul>, Fit> fit)
        {
            var shares = HaulMaker.Shares(runs, 1, random => Verdicts(fit(maker.Draw(random))));
            bench.Target(
                $"{name}: poor-fit in {shares[0]:0%} (at most 10%), better-curve in {shares[1]:0%}",
                shares[0] <= 0.1
            );
        }

        foreach (var (hauls, fish) in ((int, int)[])[(1, 400), (3, 400), (12, 40), (12, 400)])
        {
            var size = $"{hauls} hauls of {fish}";
            Right($"covered, {size}", VaryingGears.Covered with { Hauls = hauls, Fish = fish }, each =>
                TowedGear.Covered(each, options)
            );
            Right($"gillnet, {size}", VaryingGears.Gillnet() with { Hauls = hauls, Fish = fish }, Gillnet);
        }

        Right("covered, 12 unequal hauls of 400", VaryingGears.Covered with { Hauls = 12, Inequality = 1.2 }, each =>
            TowedGear.Covered(each, options)
        );
        Right("paired, a split for each of 20 hauls", VaryingGears.Paired with { Hauls = 20 }, each =>
            TowedGear.Paired(each, Split.PerHaul, options)
        );

        foreach (var (sets, fish) in ((int, int)[])[(1, 400), (1, 1000), (5, 200), (10, 200)])
        {
            var shares = HaulMaker.Shares(runs, 2, random =>
                Verdicts(Gillnet((Unequal(random) with { Hauls = sets, Fish = fish }).Draw(random)))
            );
            bench.Target(
                $"nets' powers differ by 30%, {sets} sets of {fish}: poor-fit in {shares[0]:0%} (most)",
                shares[0] > 0.5
            );
        }

        var needless = HaulMaker.Shares(runs / 2, 3, random =>
        {
            var hauls = (Erratic with { Hauls = 12, Fish = 1000, Inequality = 0.8 }).Draw(random);
            var ranked = Ranking.ByAic(
                Curve.All.Select(curve => TowedGear.Covered(hauls, options with { Curve = curve }))
            );
            var contest = Ranking.Against(ranked[0], ranked.Single(fit => fit.Model == Curve.Logistic.Name));
            return [contest?.Lead > Contest.FarBetter ? 1 : 0, contest?.IsInDoubt == false ? 1 : 0];
        });
        Console.WriteLine(
            $"  12 logistic hauls: another curve leads by 10 in AIC in {needless[0]:0%}; the hauls bear out a "
                + $"lead in {needless[1]:0%}"
        );
    }

    private static HaulMaker Unequal(SeededRandom random) =>
        VaryingGears.Gillnet([.. VaryingGears.Gang.Meshes.Select(_ => Math.Exp(0.3 * random.NextNormal()))]);

    private static GillnetFit Gillnet(List<Haul> sets) =>
        Gillnets.Fit(sets, VaryingGears.Gang, new() { Uncertainty = Plain });

    private static double[] Verdicts(Fit fit) =>
        [
            .. ((string[])["poor-fit", "better-curve"]).Select(code =>
                fit.Warnings.Any(warning => warning.Code == code) ? 1.0 : 0
            ),
        ];
}
