using Ogive.Analyses;
using Ogive.Analyses.Jobs;
using Ogive.Fitting;
using Ogive.Selectivity;
using Ogive.StaticGear;
using Ogive.Tests.Wording;

namespace Ogive.Tests.Reports;

public class RemedyTests
{
    private const string ThreeHauls = "paired cod-trouser-3-hauls.csv";

    [Fact]
    public void Every_remedy_is_a_setting_that_some_analysis_has()
    {
        var names = Catalog.All.SelectMany(analysis => analysis.Settings).Select(setting => setting.Name).ToHashSet();
        var remedies = Phrases
            .All()
            .Select(phrase => phrase.Value)
            .OfType<FitWarning>()
            .SelectMany(warning => warning.Remedies)
            .ToList();

        Assert.True(remedies.Count > 100);
        Assert.DoesNotContain(remedies, remedy =>
            remedy.Setting is not ("x" or null) && !names.Contains(remedy.Setting)
        );
    }

    [Fact]
    public void The_command_prints_a_flag_the_JSON_holds_data_and_the_report_has_plain_words()
    {
        using var space = new Workspace();
        space.Run("example cod-trap");
        var console = space.Run("covered cod-trap-covered.csv --report report.html").Output;
        var warning = space
            .Run("covered cod-trap-covered.csv --json")
            .First.Json.GetProperty("warnings")
            .EnumerateArray()
            .Single(each => each.GetProperty("code").ToString() == "poor-fit");

        Assert.Contains(
            "Options: --curve all; --overdispersion [poor-fit]",
            string.Join(' ', console.Split((char[])[' ', '\n'], StringSplitOptions.RemoveEmptyEntries))
        );
        Assert.Equal(
            ["curve all", "overdispersion true"],
            warning
                .GetProperty("remedies")
                .EnumerateArray()
                .Select(each => $"{each.GetProperty("setting")} {each.GetProperty("value")}")
        );
        Assert.Contains("widen them for overdispersion.</li>", space.Read("report.html"));
    }

    [Fact]
    public void A_remedy_that_is_in_force_or_that_the_analysis_lacks_is_not_offered()
    {
        var chosen = new Job(
            Catalog.Find("paired")!,
            new([], new Dictionary<string, string> { ["intervals"] = "jackknife" })
        );
        Assert.Empty(chosen.Tailor(HaulWarnings.FewHaulsUnallowedFor(3, areBlocks: false, unpaired: false)).Remedies);
        Assert.Contains(
            "--intervals jackknife",
            Workspace.Published($"{ThreeHauls} --bootstrap 0").First.Message("few-hauls")
        );

        var job = new Job(Catalog.Find("two-gear")!, new([], new Dictionary<string, string>()));
        Assert.Equal(
            [new Remedy("overdispersion", "true")],
            job.Tailor(CurveWarnings.PoorFit(99, 9, isWidened: false)).Remedies
        );
    }

    [Fact]
    public void Leaving_out_a_haul_keeps_out_those_already_left_out()
    {
        var job = new Job(Catalog.Find("paired")!, new([], new Dictionary<string, string> { ["exclude-hauls"] = "2" }));

        Assert.Equal("2;5,1;", job.Tailor(TowedWarnings.OneSidedHauls(["5,1"])).Remedies[0].Value);
    }

    [Theory]
    [InlineData(100, true)]
    [InlineData(10, false)]
    [InlineData(1, true)]
    public void The_library_doubts_a_mesh_in_another_unit(double mesh, bool isDoubted)
    {
        var fit = TowedGear.Covered(Support.Trials.Simulated(1), new() { Mesh = mesh });

        Assert.Equal(isDoubted, fit.Warnings.Any(warning => warning.Code == "check-units"));
    }

    [Theory]
    [InlineData(60, false)]
    [InlineData(200, true)]
    [InlineData(20, true)]
    public void The_library_warns_of_a_mesh_beyond_those_fished(double mesh, bool isBeyond)
    {
        double[] meshes = [50, 60, 70];
        var classes = Enumerable
            .Range(15, 30)
            .Select(length => new CatchAtLength(
                length,
                [
                    .. meshes.Select(each =>
                        Math.Round(100 * Math.Exp(-Math.Pow((length - (each / 2)) / (each / 15), 2) / 2))
                    ),
                ]
            ));

        var fit = Gillnets.Fit([new Haul("1", classes)], new(meshes), new() { Mesh = mesh });

        Assert.Equal(mesh / 2, fit.Estimates["mesh_mode"].Value!.Value, mesh / 200);
        Assert.Equal(isBeyond, fit.Warnings.Any(warning => warning.Code == "extrapolated"));
    }

    [Fact]
    public void A_fit_cannot_be_changed_once_it_is_judged()
    {
        var fit = TowedGear.Covered(Support.Trials.Simulated(1));

        Assert.Throws<InvalidOperationException>(() => fit.Findings.Warn(FitWarnings.NoFish));
        Assert.Equal(FitStatus.Failed, fit.Findings.With(more => more.Warn(FitWarnings.NoFish)).Status);
        Assert.Equal(FitStatus.Ok, fit.Status);
    }
}
