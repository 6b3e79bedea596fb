using Ogive.Depletion;
using Ogive.Resampling;

namespace Ogive.Tests.Depletion;

/// <summary>Figures said to be R's come from tests/reference/depletion.R.</summary>
public class StockDepletionTests
{
    private const string TwoSites =
        "site,catch,effort\nA,90,1\nA,61,1\nB,210,1\nB,160,1\nA,47,1\nA,28,1\nB,98,1\nB,81,1\nB,50,1\n";

    public static TheoryData<DepletionMethod> Methods => [.. Enum.GetValues<DepletionMethod>()];

    [Fact]
    public void Leslie_matches_R_with_Fiellers_interval() =>
        Workspace
            .Published("depletion simulated-depletion.csv")
            .First.Has(
                1e-6,
                ("N0", 5040.98316),
                ("N0/se", 141.02958),
                ("N0/lower", 4743.88468),
                ("N0/upper", 5400.70843),
                ("q", 0.0186644547),
                ("q/se", 0.000824552868),
                ("r_squared", 0.984626669),
                ("curvature_p_value", 0.943787277),
                ("durbin_watson", 2.66008787)
            );

    [Fact]
    public void DeLury_at_midpoints_matches_R() =>
        Workspace
            .Published("depletion simulated-depletion.csv --method delury --midpoint")
            .First.Has(
                1e-6,
                ("N0", 5073.21413),
                ("N0/se", 128.496283),
                ("N0/lower", 4797.07349),
                ("N0/upper", 5396.95442),
                ("q", 0.0197105737)
            );

    [Fact]
    public void Poisson_matches_R_and_areas_give_the_efficiency() =>
        Workspace
            .Published("depletion simulated-depletion.csv --method poisson --area 4ha --swept-area 2000m2")
            .First.Has(
                1e-6,
                ("N0", 5020.22645),
                ("q", 0.0199644898),
                ("deviance", 6.56547037),
                ("dispersion", 0.84255178),
                ("efficiency", 20 * 0.0199644898)
            );

    [Fact]
    public void Sites_with_one_q_match_R() =>
        Workspace
            .On(TwoSites, "depletion --site site")
            .First.Has(
                1e-6,
                ("N0:A", 301.699343),
                ("N0:A/lower", 274.365134),
                ("N0:A/upper", 332.633911),
                ("N0:B", 726.400553),
                ("q", 0.294348494),
                ("q/se", 0.0115952769)
            );

    /// <summary>In R: with(lm(log(c(180, 72, 30, 11)) ~ I(0:3)), exp(coefficients[1]) / -coefficients[2]).</summary>
    [Fact]
    public void A_line_that_gives_less_than_the_catch_is_weak_and_has_only_a_lower_limit()
    {
        var fit = Fit(DepletionMethod.DeLury, 180, 72, 30, 11);

        Near.Relative(196.977, fit.InitialStock?.Value, 1e-5);
        Assert.Equal((FitStatus.Weak, 293, null), (fit.Status, fit.InitialStock!.Lower, fit.InitialStock.Upper));
    }

    [Fact]
    public void Counts_that_scatter_too_much_are_a_poor_fit() =>
        Assert.Contains("poor-fit", Fit(DepletionMethod.Poisson, 400, 200, 330, 150, 210, 90).Codes());

    [Fact]
    public void Two_passes_give_the_closed_form() =>
        Near.Relative(100.0 * 100 / (100 - 40), Fit(DepletionMethod.Poisson, 100, 40).InitialStock?.Value, 1e-8);

    [Theory]
    [MemberData(nameof(Methods))]
    public void A_stocks_interval_never_falls_below_the_catch(DepletionMethod method)
    {
        var (random, fitted) = (new SeededRandom(1), 0);
        for (var run = 0; run < 200; run++)
        {
            var (decay, scale) = (random.NextDouble(), Math.Pow(10, 4 * random.NextDouble()));
            var periods = Enumerable
                .Range(0, 3 + random.Next(6))
                .Select(i => new FishingPeriod(
                    Math.Round(scale * Math.Exp((0.6 * random.NextNormal()) - (decay * i))),
                    0.5 + random.NextDouble()
                ))
                .ToList();
            var fit = StockDepletion.Fit(periods, new() { Method = method, Midpoint = run % 2 == 0 });
            if (fit.InitialStock is { } stock)
            {
                fitted++;
                Assert.True((stock.Lower ?? stock.Value) >= periods.Sum(period => period.Catch));
                Assert.True(!(stock.Value < stock.Lower) || fit.Status == FitStatus.Weak);
                Assert.True(stock.Upper >= stock.Value || fit.Status == FitStatus.Weak || stock.Lower is null);
            }
        }

        Assert.True(fitted > 100);
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void Flat_or_rising_catches_give_no_stock(DepletionMethod method)
    {
        Assert.All([Fit(method, 80, 65, 190), Fit(method, 7, 7, 7, 7)], fit =>
            Assert.Equal((FitStatus.Failed, "no-depletion"), (fit.Status, fit.Warnings[0].Code))
        );
        Assert.Equal("no-fish", Fit(method, 0, 0, 0).Warnings[0].Code);
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void A_doubtful_decline_is_weak_and_has_no_upper_limit(DepletionMethod method)
    {
        var fit = Fit(method, 50, 62, 41, 49);
        Assert.Equal(FitStatus.Weak, fit.Status);
        Assert.Null(fit.InitialStock!.Upper);
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void Easy_animals_that_go_first_are_noticed(DepletionMethod method) =>
        Assert.Contains(Fit(method, 900, 480, 290, 200, 160, 141, 128, 121, 113, 108).Warnings, warning =>
            warning.Code == "changing-catchability"
        );

    [Fact]
    public void Only_DeLury_refuses_a_zero_catch()
    {
        Assert.Equal("zero-catch", Fit(DepletionMethod.DeLury, 20, 9, 0, 2).Warnings[0].Code);
        Assert.NotNull(Fit(DepletionMethod.Poisson, 20, 9, 0, 2).InitialStock);
        Assert.Equal("at-boundary", Fit(DepletionMethod.Poisson, 20, 0, 0).Warnings[0].Code);
    }

    [Fact]
    public void A_perfect_line_claims_no_interval() =>
        Assert.Equal(new(200), Fit(DepletionMethod.Leslie, 100, 50, 25).InitialStock);

    [Fact]
    public void An_efficiency_above_one_is_flagged()
    {
        var answer = Workspace.Published("depletion simulated-depletion.csv --area 100 --swept-area 1").First;
        Assert.Equal(("weak", "efficiency-above-one"), (answer.Status, answer.Codes[0]));
    }

    [Fact]
    public void Rows_are_put_in_the_order_of_their_periods()
    {
        var answer = Workspace
            .On(
                "date;prise;effort\n"
                    + "15/06/2024;47;1\n01/06/2024;90;1\n02/07/2024;28;1\n20/06/2024;0;0\n08/06/2024;61;1\n",
                "depletion"
            )
            .First;
        Near.Relative(Fit(DepletionMethod.Leslie, 90, 61, 47, 28).InitialStock!.Value!.Value, answer["N0"], 1e-12);
        Assert.Equal(["rows-reordered", "rows-skipped"], answer.Codes.Order());
    }

    [Fact]
    public void Bad_input_is_refused_with_its_remedy()
    {
        Workspace.On(TwoSites, "depletion").IsRefused("--site", "--by");
        Workspace.On("catch,effort\n9,1\n5,0\n2,1\n", "depletion").IsRefused("row 3", "effort");
        Workspace.On("catch,effort\n9,1\n-9,1\n2,1\n", "depletion").IsRefused("row 3", "negative");
        Workspace.On("catch,effort\n9,1\n5,2\n2,1\n", "depletion --effort soak").IsRefused("soak");
        Workspace.On("catch,effort\n9,1\n5,1\n2,1\n", "depletion --area 4ha --swept-area 20").IsRefused("unit");
    }

    private static DepletionFit Fit(DepletionMethod method, params double[] catches) =>
        StockDepletion.Fit(catches.Select(caught => new FishingPeriod(caught)), new() { Method = method });
}
