using Ogive.Counts;
using Ogive.Fitting;
using Ogive.Numerics;
using Ogive.Resampling;
using Ogive.Selectivity;
using Ogive.Selectivity.Sequence;
using Ogive.Simulation;

namespace Ogive.Tests.Sequence;

/// <summary>The figures called R's come from tests/reference/sequence.R.</summary>
public class TwoStepTests
{
    private const string Grid =
        "covered shrimp-grid-bycatch.csv --codend excluded --cover passed --where species=redfish";

    [Fact]
    public void A_sequential_curve_against_a_control_agrees_with_R()
    {
        var answer = Workspace
            .Published("paired simulated-grid-paired.csv --curve sequential --bootstrap 100 --min-size 44")
            .First;

        answer.Has(
            1e-5,
            ("contact", 0.5891722),
            ("L50_device", 55.60172),
            ("SR_device", 4.852093),
            ("L50_codend", 38.32998),
            ("SR_codend", 6.449166),
            ("split", 0.5509861),
            ("L50", 51.93318),
            ("SR", 16.68356),
            ("kept_below", 15.82598),
            ("kept_above", 72.95383)
        );
        Assert.InRange(answer["L50/se"], 0.4, 2);
        Assert.Equal("ok", answer.Status);
    }

    [Fact]
    public void A_dual_curve_agrees_with_R_and_has_its_upper_step_first() =>
        Workspace
            .Published("covered simulated-steps.csv --curve dual --bootstrap 0")
            .First.Has(
                1e-5,
                ("weight", 0.6671709),
                ("L50_1", 43.32611),
                ("SR_1", 14.18336),
                ("L50_2", 23.94467),
                ("SR_2", 2.463518),
                ("L50", 36.25423),
                ("SR", 22.01049)
            );

    [Theory]
    [InlineData(TwoStepCurve.Escape)]
    [InlineData(TwoStepCurve.Pass)]
    [InlineData(TwoStepCurve.Dual)]
    public void No_random_start_beats_the_search_and_the_slopes_are_exact(TwoStepCurve curve)
    {
        var random = new SeededRandom(3);
        var trial = new TrawlTrial
        {
            Hauls = 1,
            Fish = 3000,
            L50Sd = 0,
            ClassWidth = 2,
        };
        var grid = SimulatedGear.Grid(
            trial with
            {
                L50 = 38,
                SR = 3,
            },
            trial with
            {
                L50 = 24,
            },
            0.7,
            curve == TwoStepCurve.Pass
        );
        var sample = new Sample(
            trial.Draw(random, (length, haul) => SimulatedGear.CaughtOrNot(grid(length, haul)[2])),
            2
        );
        var design = new TwoStepDesign(new(curve, sample.Axis), null, sample);
        var likelihood = new Likelihood(design, new(sample, Subsampling.Offset, false));
        var best = Solution.Find(likelihood, cancellation: TestContext.Current.CancellationToken)!.Best.Value;

        var optimiser = new Optimiser(likelihood, design.Bounds);
        double Draw(double least, double most) => least + ((most - least) * random.NextDouble());
        for (var start = 0; start < 30; start++)
        {
            var theta = design.Steps.Place(Draw(15, 45), Draw(2, 12), Draw(15, 45), Draw(2, 12), Draw(0.1, 0.9));
            var (score, slopes) = (new double[5], new double[5]);
            likelihood.Evaluate(theta, score, new double[25]);
            Inference.Quantity.Differentiate(
                at => likelihood.Evaluate(at, new double[5], new double[25]),
                theta,
                slopes
            );
            Assert.All(score.Zip(slopes), pair =>
                Assert.Equal(pair.Second, pair.First, 1e-3 * (1 + Math.Abs(pair.Second)))
            );
            optimiser.Maximise(theta, 1e-6);
            Assert.True(optimiser.Value < best + 0.01, $"Start {start} reached {optimiser.Value}, beyond {best}.");
        }
    }

    [Theory]
    [InlineData("--curve sequential --method mixed", "pooled hauls only")]
    [InlineData("--curve probit --kind pass", "--kind describes the device")]
    [InlineData("--method logit-regression --min-size 30", "hand methods")]
    public void What_cannot_go_together_is_refused(string options, string words) =>
        Workspace.Published($"covered simulated-codend.csv {options}").IsRefused(words);

    [Fact]
    public void A_grid_with_two_compartments_is_described_in_its_own_words()
    {
        using var space = new Workspace();
        space.Run("example shrimp-grid");

        var console = space.Run($"{Grid} --at 15 --min-size 15 --report grid.html").Output;

        foreach (var text in (string[])[console, space.Read("grid.html")])
        {
            Assert.Contains("The grid stops 23%", text);
            Assert.Contains("length at which 50% are stopped", text);
            Assert.Contains("share stopped at 15", text, StringComparison.OrdinalIgnoreCase);
            Assert.DoesNotMatch(@"(?i)fish (are )?kept|share kept|% retention|>codend<|by the codend", text);
        }
    }

    [Fact]
    public void Its_usual_headers_are_known() =>
        Workspace
            .Published("covered shrimp-grid-bycatch.csv --grid --where species=redfish")
            .First.Has(1e-6, ("L50", 14.41658));

    [Fact]
    public void Its_words_change_no_name_and_no_number()
    {
        var table = Repository.Read("examples/shrimp-grid-bycatch.csv").Replace("passed,excluded", "cover,codend");
        var plain = Workspace.On(table, "covered --where species=redfish").First;

        var worded = Workspace.On(table, "covered --where species=redfish --grid").First;

        Assert.StartsWith("The grid stops half the fish", worded.Summary);
        Assert.StartsWith("Half the fish are kept", plain.Summary);
        Assert.All((string[])["model", "estimates", "statistics", "tables"], field =>
            Assert.Equal(plain.Json.GetProperty(field).ToString(), worded.Json.GetProperty(field).ToString())
        );
    }
}
