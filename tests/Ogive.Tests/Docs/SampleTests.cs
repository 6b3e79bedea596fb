using Ogive.Curves;
using Ogive.Reports;
using Ogive.Selectivity;
using Ogive.Simulation;

namespace Ogive.Tests.Docs;

/// <summary>The samples of the packages' readme are this code.</summary>
public class SampleTests
{
    [Fact]
    public void A_curve_from_counts()
    {
        double[] lengths = [20, 22, 24, 26, 28];
        double[] codend = [1, 5, 10, 15, 19];
        double[] cover = [19, 15, 10, 5, 1];
        var haul = new Haul("1", lengths.Select((length, i) => new CatchAtLength(length, [codend[i], cover[i]])));

        SelectionFit fit = TowedGear.Covered([haul], new() { Curve = Curve.Probit });

        var answer = fit.Status == FitStatus.Ok ? $"L50 is {fit.L50?.Value:0.0}" : fit.Warnings[0].Message;

        Assert.Equal("L50 is 24.0", answer);
    }

    [Fact]
    public void More_of_a_fit()
    {
        var hauls = new TrawlTrial { Hauls = 8, L50 = 30 }.Simulate(seed: 1);
        var fit = TowedGear.Covered(hauls);

        FittedCount? worst = fit.Counts.MaxBy(count => Math.Abs(count.Residual));
        double? covariance = fit.Covariance("L50", "SR");
        IReadOnlyList<double> replicates = fit.Replicates("L50");
        Estimate undersized = fit.Indicators(minSize: 28).Estimates["undersized"];

        Assert.InRange(Math.Abs(worst!.Residual), 1, 4);
        Assert.InRange(Math.Abs(covariance!.Value), 1e-6, 1);
        Assert.Equal(1000, replicates.Count);
        Assert.InRange(undersized.Value!.Value, 0.05, 0.2);
    }

    [Fact]
    public void Curves_and_groups()
    {
        var small = new TrawlTrial { Hauls = 6, L50 = 28 }.Simulate(seed: 1);
        var large = new TrawlTrial { Hauls = 6, L50 = 34 }.Simulate(seed: 2);

        Curve[] curves = [Curve.Logistic, Curve.Gompertz];
        Fit best = FitRanking.ByAic(curves.Select(curve => TowedGear.Covered(small, new() { Curve = curve })))[0];

        Fit change = TowedGear.Covered(large).Minus(TowedGear.Covered(small));
        Estimate shift = change.Estimates["L50_difference"];

        Assert.Equal("logistic", best.Model);
        Assert.InRange(6, shift.Lower!.Value, shift.Upper!.Value);
    }

    [Fact]
    public void A_file()
    {
        using var space = new Workspace();
        space.Run("example simulated-codend");
        var (folder, cancellation) = (space.Folder, TestContext.Current.CancellationToken);

        var options = new Dictionary<string, string> { ["mesh"] = "100mm", ["bootstrap"] = "200" };
        var run = AnalysisRun.Of("covered", Path.Combine(folder, "simulated-codend.csv"), options, cancellation);

        Estimate l50 = run.Fit.Estimates["L50"];
        string svg = run.Figures()["curve.svg"];
        run.SaveReport(Path.Combine(folder, "trial.docx"));
        run.SaveFolder(Path.Combine(folder, "tables"));

        Assert.InRange(30, l50.Lower!.Value, l50.Upper!.Value);
        Assert.Contains("<svg", svg);
        Assert.StartsWith("PK", space.Read("trial.docx"));
        Assert.Equal(run.ToJson(), space.Read("tables/result.json"));
    }

    [Fact]
    public void Every_sample_is_run_here()
    {
        var samples = Repository
            .Read("docs/library.md")
            .Split("```csharp\n")
            .Skip(1)
            .Select(rest => rest.Split("```")[0])
            .ToList();
        var tests = Repository.Read("tests/Ogive.Tests/Docs/SampleTests.cs").Replace("\n        ", "\n");

        Assert.Equal(4, samples.Count);
        Assert.All(samples, sample => Assert.Contains(sample, tests));
    }
}
