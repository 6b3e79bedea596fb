using Ogive.Counts;
using Ogive.Efficiency;
using Ogive.Fitting;
using Ogive.Selectivity;
using Ogive.Selectivity.BetweenHauls;

namespace Ogive.Tests.Mixed;

/// <summary>The figures are printed by tests/reference/mixed.R. All the data are simulated.</summary>
public class MixedAgainstRTests
{
    [Fact]
    public void Subsampled_hauls_whose_L50_varies_match_Laplace_and_quadrature()
    {
        var result = Workspace.Published("covered simulated-codend.csv --method mixed --random L50").First;

        result.Has(
            1e-4,
            ("L50", 30.250851),
            ("L50/se", 0.37162874),
            ("SR", Math.Exp(1.7277084)),
            ("L50_between_sd", 1.1761138)
        );
        result.Has(1e-3, ("SR/se", Math.Exp(1.7277084) * 0.025548055));
        Assert.Equal(-443.40164, result["log_likelihood"], 1e-4);
        Assert.Equal(-443.40089, result["log_likelihood"], 1e-3);
        Assert.Equal(27.907754, result.Column("haul_curves", "L50")[0], 1e-3);
        Assert.Throws<KeyNotFoundException>(() => result["logSR_between_sd"]);
    }

    [Fact]
    public void Another_curve_matches_with_a_correlation_of_one_and_no_fault()
    {
        var result = Workspace.Published("covered simulated-codend.csv --method mixed --curve gompertz").First;

        result.Has(1e-4, ("L50", 29.644952), ("SR", Math.Exp(1.939878)), ("between_correlation", 1));
        result.Has(1e-3, ("L50/se", 0.38205903), ("logSR_between_sd", 0.043223898));
        Assert.Equal(-489.62956, result["log_likelihood"], 1e-4);
        Assert.DoesNotContain("at-boundary", result.Codes);
    }

    [Fact]
    public void A_number_a_category_and_a_prediction_match()
    {
        var result = Workspace
            .Published(
                "covered simulated-meshes.csv --method mixed --covariates mesh,light --predict mesh=110,light=day"
            )
            .First;

        result.Has(
            1e-4,
            ("L50", 29.55911),
            ("L50:mesh", 0.29371257),
            ("L50:light=night", -1.4015277),
            ("L50:intercept", 29.55911 - 29.371257 + (1.4015277 / 2)),
            ("L50@mesh=110,light=day", 29.55911 + 2.9371257 + (1.4015277 / 2)),
            ("SR@mesh=110,light=day", Math.Exp(1.7945221 - 0.020527053 + (0.017415833 / 2))),
            ("between_correlation", -1)
        );
        result.Has(
            1e-3,
            ("logSR:mesh", -0.0020527053),
            ("logSR:mesh/se", 0.0016027322),
            ("L50:mesh/se", 0.012010038),
            ("L50_between_sd", 0.63645319)
        );

        // 18 equal hauls less three coefficients leave 15 degrees of freedom.
        result.Has(1e-4, ("L50/upper", 29.55911 + (2.1314495 * 0.19445368)));
        Assert.Equal("ok", result.Status);
    }

    [Fact]
    public void Paired_hauls_match_with_everything_varying()
    {
        var pairs = Repository.Read("tests/Ogive.Tests/Mixed/simulated-pairs.csv");

        var result = Workspace.On(pairs, "paired --method mixed").First;

        result.Has(
            1e-3,
            ("L50", 31.383055),
            ("L50/se", 0.35595889),
            ("SR", Math.Exp(1.9524932)),
            ("split", 1 / (1 + Math.Exp(-0.1676606))),
            ("L50_between_sd", 0.7752265),
            ("logSR_between_sd", 0.41795988),
            ("logit_split_between_sd", 0.34607695)
        );
        Assert.Equal(-315.44196, result["log_likelihood"], 1e-4);
        Assert.Equal(1 / (1 + Math.Exp(-0.34845336)), result.Column("haul_curves", "split")[0], 1e-4);
    }

    [Fact]
    public void A_dredge_is_fitted_by_the_same_engine_with_its_ceiling_common_to_all_dives()
    {
        var rows = Repository.Read("examples/simulated-dives.csv").TrimEnd().Split('\n').Skip(1);
        var dives = rows.Select(row => Array.ConvertAll(row.Split(','), double.Parse))
            .GroupBy(row => row[0], row => new CatchAtLength(row[1], row[2..]))
            .Select(dive => new Haul($"{dive.Key}", dive));
        var sample = new Sample(dives, 2);
        var design = new DredgeDesign(sample.Axis);
        var pooled = Solution.Find(new(design, new(sample, Subsampling.Offset, byHaul: false)), false, Cancellation)!;
        var varying = new VaryingCurve(design, design.Curve, falls: false);

        var fit = MixedCurve.Fit(
            sample,
            varying,
            varying.Parameters(Varying.L50),
            new([], sample.Hauls),
            [pooled.Theta],
            new()
        )!;

        var estimates = fit.At([]).Quantities.ToDictionary(quantity => quantity.Term.Name, fit.Uncertainty.Of);
        Assert.Equal(-333.7972, fit.Solution.LogLikelihood, 1e-3);
        Near.Relative(59.417408, estimates["L50"].Value, 1e-4);
        Near.Relative(0.67267273, estimates["emax"].Value, 1e-4);
        Near.Relative(0.028578088, estimates["emax"].StandardError, 2e-3);
        Near.Relative(4.5479882, fit.Solution.Sd(VaryingCurve.L50) * sample.Axis.Spread, 1e-3);
    }

    private static CancellationToken Cancellation => TestContext.Current.CancellationToken;
}
