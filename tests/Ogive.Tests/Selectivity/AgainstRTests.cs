namespace Ogive.Tests.Selectivity;

/// <summary>The expected figures are printed by tests/reference/towed.R.</summary>
public class AgainstRTests
{
    private const string Covered = "covered simulated-codend.csv";

    [Fact]
    public void Subsampled_hauls_match_glm_with_an_offset() =>
        Workspace
            .Published($"{Covered} --bootstrap 0 --at 28 --mesh 100mm")
            .First.Has(
                1e-5,
                ("L50", 30.13850337),
                ("SR", 5.73757957),
                ("L50/se", 0.10678737),
                ("aic", 1020.12918529),
                ("SF", 3.013850337),
                ("retention@28", 0.30598728),
                ("retention@28/se", 0.008419405),
                ("dispersion", 1.7007446)
            );

    [Theory]
    [InlineData("ignore", 29.1060041, 5.7609481)]
    [InlineData("raise", 29.8217099, 5.8215873)]
    public void The_other_treatments_of_subsampling_match_glm(string treatment, double l50, double range) =>
        Workspace
            .Published($"{Covered} --bootstrap 0 --subsampling {treatment}")
            .First.Has(1e-6, ("L50", l50), ("SR", range));

    [Theory]
    [InlineData("probit", 30.187463, 6.272571, -510.49689)]
    [InlineData("gompertz", 29.503513, 7.0296866, -552.62682)]
    [InlineData("cloglog", 31.153975, 6.6523436, -590.41813)]
    [InlineData("richards", 30.061667, 5.8069221, -507.57583)]
    public void The_other_curves_match_a_direct_search(string curve, double l50, double range, double logLikelihood) =>
        Workspace
            .Published($"{Covered} --bootstrap 0 --curve {curve}")
            .First.Has(1e-5, ("L50", l50), ("SR", range), ("log_likelihood", logLikelihood));

    [Fact]
    public void The_double_bootstrap_matches_within_its_own_noise()
    {
        var result = Workspace.Published($"{Covered} --bootstrap 10000").First;
        result.Has(0.03, ("L50/se", 0.41824588), ("SR/se", 0.1916665));
        Assert.Equal(29.16863732, result["L50/lower"], 0.07);
        Assert.Equal(31.05441396, result["L50/upper"], 0.07);
    }

    [Fact]
    public void Profile_limits_and_observed_information_match() =>
        Workspace
            .Published("paired trouser-trawl.csv --intervals profile --information observed")
            .First.Has(2e-4, ("L50/lower", 35.6644239), ("L50/upper", 42.9891811), ("L50/se", 1.6507418));
}
