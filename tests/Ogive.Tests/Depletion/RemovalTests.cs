using Ogive.Depletion;
using Ogive.Resampling;

namespace Ogive.Tests.Depletion;

/// <summary>The figures from R are those of tests/reference/removals.R.</summary>
public class RemovalTests
{
    [Theory]
    [InlineData("carle1", "removal", 92.150563, 79.658408, 135.20958, 0.4356507, 0.2448565, 0.5848957)]
    [InlineData("cowx3", "removal", 339.15993, 237.55539, 1131.3591, 0.2128493, 0.0542972, 0.3465783)]
    [InlineData("seber", "removal", 120.24097, 109.97833, 147.37521, 0.6626128, 0.4852496, 0.7857672)]
    [InlineData("mahon", "removal", 900.40152, 822.58137, 1021.2401, 0.1747201, 0.1414761, 0.2070577)]
    [InlineData("mahon", "schnute", 1025.3892, 877.13057, 1353.5893, 0.1327385, 0.0857564, 0.1777143)]
    [InlineData("cowx5", "schnute", 292.29134, 254.82664, 401.26207, 0.2638856, 0.1499172, 0.3649299)]
    public void Estimates_and_profile_intervals_match_R(string site, string method, params double[] expected)
    {
        string[] names =
        [
            "N0",
            "N0/lower",
            "N0/upper",
            "capture_probability",
            "capture_probability/lower",
            "capture_probability/upper",
        ];

        Of(site, method).Has(5e-6, [.. names.Zip(expected)]);
    }

    [Fact]
    public void The_tests_of_the_decline_match_R()
    {
        Of("mahon", "removal").Has(1e-5, ("first_pass_chi_squared", 7.488612), ("deviance", 8.933265), ("df", 5));
        Of("mahon", "schnute")
            .Has(1e-5, ("first_pass_chi_squared", 7.488612), ("first_capture_probability", 180 / 1025.3892), ("df", 4));
    }

    [Theory]
    [InlineData("carle1", 91)]
    [InlineData("carle2", 44)]
    [InlineData("cowx3", 317)]
    [InlineData("cowx5", 298)]
    [InlineData("mahon", 897)]
    [InlineData("seber", 120)]
    public void Carle_and_Strubs_whole_number_matches_R(string site, double stock) =>
        Assert.Equal(stock, Of(site, "carle-strub")["N0"]);

    [Fact]
    public void Errors_are_Zippins_and_the_summary_gives_the_density()
    {
        var answer = Of("carle1", "carle-strub --area 0.02ha");

        // The first is FSA's. The second is p √(u (1 − u³) ÷ (91 ((1 − u³)² − 9 p² u²))), with p = 4/9 and u = 5/9.
        answer.Has(
            1e-5,
            ("N0/se", 9.68704),
            ("capture_probability/se", 0.0851608),
            ("density", 0.455),
            ("exploitation", 76 / 91.0)
        );
        Assert.Equal([40.444, 22.469, 12.483], answer.Column("fitted", "fitted").Select(mean => Math.Round(mean, 3)));
        Assert.Equal(
            "The stock before fishing was 91.0 (95% interval 79.7 to 135.2). The capture probability of a "
                + "pass was 0.444 (95% interval 0.245 to 0.585). The density for each m² was 0.455 (95% interval "
                + "0.398 to 0.676).",
            answer.Summary
        );
    }

    [Fact]
    public void A_tie_of_Carle_and_Strubs_goes_to_the_larger_stock()
    {
        // The ratio of one stock's weight to the last one's, for two passes, in whole numbers.
        var ties = 0;
        for (var first = 0; first <= 12; first++)
        {
            for (var second = first == 0 ? 1 : 0; second <= 12; second++)
            {
                var (left, taken) = (1L, first + second);
                long Excess() =>
                    ((left + taken) * (second + (2 * left) - 1) * (second + (2 * left)))
                    - (left * (second + (2 * left) + taken) * (second + (2 * left) + taken + 1));
                for (; Excess() >= 0; left++)
                {
                    ties += Excess() == 0 ? 1 : 0;
                }

                Assert.Equal(
                    taken + left - 1,
                    Removals.Fit([first, second], new() { Method = RemovalMethod.CarleStrub }).InitialStock?.Value
                );
            }
        }

        Assert.True(ties > 0);
    }

    [Fact]
    public void Any_catches_give_a_failure_or_an_estimate_within_its_interval_and_never_the_end_of_a_search()
    {
        var random = new SeededRandom(1);
        for (var run = 0; run < 3000; run++)
        {
            var most = (int)Math.Pow(10, 0.5 + (6 * Math.Pow(random.NextDouble(), 3)));
            int[] catches =
            [
                .. Enumerable.Range(0, 2 + random.Next(4)).Select(pass => random.Next(most) / (1 + (pass * (run % 4)))),
            ];

            var fit = Removals.Fit(catches, new() { Method = (RemovalMethod)(run % 3) });

            var isSound =
                fit.Status == FitStatus.Failed
                || (
                    fit is { InitialStock: { } n, CaptureProbability: { } p }
                    && catches.Sum() <= n.Lower
                    && n.Lower <= n.Value
                    && !(n.Upper < n.Value)
                    && (n.Upper is not null || fit.Status == FitStatus.Weak)
                    && p.Lower >= 0
                    && p.Lower <= p.Value
                    && p.Value <= p.Upper
                    && p.Upper <= 1
                );
            Assert.True(
                isSound,
                $"{fit.Model} of {string.Join(' ', catches)}: {fit.InitialStock} {fit.CaptureProbability}"
            );
        }
    }

    [Fact]
    public void A_first_pass_that_took_everything_gives_the_catch()
    {
        var fit = Removals.Fit([12, 0, 0]);

        Assert.Equal((FitStatus.Ok, 12, 1), (fit.Status, fit.InitialStock?.Value, fit.CaptureProbability?.Value));
        Assert.InRange(fit.InitialStock!.Upper!.Value, 12.1, 12.3);
    }

    [Fact]
    public void A_large_stock_keeps_its_digits() =>
        Near.Relative(2e9, Removals.Fit([20_000_000, 19_800_000, 19_602_000]).InitialStock?.Value, 1e-5);

    [Fact]
    public void Impossible_arguments_are_the_callers_mistake()
    {
        Assert.Throws<ArgumentException>(() => Removals.Fit([5, -1]));
        Assert.Throws<ArgumentOutOfRangeException>(() => new RemovalOptions { Area = 0 });
        Assert.Throws<ArgumentOutOfRangeException>(() => Removals.Fit([5, 1], new() { Method = (RemovalMethod)7 }));
    }

    private static Answer Of(string site, string method) =>
        Workspace.Published($"depletion removals.csv --where site={site} --method {method}").First;
}
