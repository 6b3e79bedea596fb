namespace Ogive.Tests.Selectivity;

/// <summary>
/// The 1995 manual's and Sun's (2001) figures. "R" marks one recomputed in R, where the source is wrong or silent.
/// </summary>
public class PublishedTableTests
{
    private const string Grid = "covered shrimp-grid-bycatch.csv --codend excluded --cover passed";

    [Fact]
    public void Manual_figure_7_8_equal_split() =>
        Workspace
            .Published("paired trouser-trawl.csv --split 0.5")
            .First.Has(
                2e-4,
                ("a", -12.880496),
                ("b", 0.3652661),
                ("L25", 32.255616),
                ("L50", 35.263320),
                ("L75", 38.271024),
                ("L50/se", 0.612059),
                ("deviance", 30.560364),
                ("df", 29)
            );

    [Fact]
    public void Manual_figure_7_9_estimated_split()
    {
        var result = Workspace.Published("paired trouser-trawl.csv").First;
        result.Has(
            2e-4,
            ("L50", 38.211517),
            ("SR", 8.423767),
            ("split", 0.584979),
            ("L50/se", 1.34336),
            ("split/se", 0.0298015),
            ("deviance", 21.414469),
            ("df", 28)
        );
        Assert.Equal("ok", result.Status);
    }

    [Fact]
    public void Manual_figure_7_11_each_haul()
    {
        var results = Workspace.Published("paired cod-trouser-3-hauls.csv --by haul --subsampling ignore").Results;
        Assert.Equal(["haul=1", "haul=2", "haul=3"], results.Select(result => result.Label));
        results[1].Has(2e-4, ("L50", 54.28773), ("SR", 5.479389), ("split", 0.907487), ("L50/se", 1.43292));
    }

    [Fact]
    public void Manual_figure_7_12_hauls_pooled_with_the_deviance_from_R() =>
        Workspace
            .Published("paired cod-trouser-3-hauls.csv --subsampling ignore --bootstrap 0")
            .First.Has(
                2e-4,
                ("L50", 54.085147),
                ("SR", 6.60326),
                ("split", 0.880246),
                ("L50/se", 1.045026),
                ("deviance", 29.6061),
                ("df", 33)
            );

    [Fact]
    public void Manual_figure_7_14_Richards_carried_to_its_optimum_in_R() =>
        Workspace
            .Published("paired cod-trouser-3-hauls.csv --subsampling ignore --bootstrap 0 --curve richards")
            .First.Has(
                2e-3,
                ("L50", 54.73293),
                ("SR", 7.376156),
                ("s", 0.799198),
                ("L50/se", 2.45629),
                ("deviance", 29.53467)
            );

    [Fact]
    public void A_split_for_each_cod_haul_as_in_R() =>
        Workspace
            .Published("paired cod-trouser-3-hauls.csv --split per-haul --bootstrap 0")
            .First.Has(2e-4, ("L50", 54.03529), ("SR", 6.444297), ("L50/se", 1.00557));

    [Fact]
    public void Manual_figure_7_15_redfish() =>
        Workspace
            .Published($"{Grid} --where species=redfish")
            .First.Has(2e-4, ("L50", 14.4166), ("SR", 3.11574), ("deviance", 7.23732));

    [Fact]
    public void Manual_figure_7_17_turbot_where_Richards_is_not_in_fact_better()
    {
        var results = Workspace.Published($"{Grid} --where species=turbot --curve all").Results;
        results
            .Single(result => result.Model == "richards")
            .Has(1e-3, ("L50", 19.9377), ("s", 1.673524), ("deviance", 10.07396));
        var test = results[0]
            .Table("tests")
            .Single(row =>
                row.GetProperty("simple").ToString() == "logistic" && row.GetProperty("full").ToString() == "richards"
            );
        Assert.Equal(0.14, test.GetProperty("p_value").GetDouble(), 0.005);
    }

    [Fact]
    public void Manual_case_QB_5_corrected_in_R()
    {
        var results = Workspace.Published("covered cod-trap-covered.csv --curve all").Results;
        var logistic = results.Single(result => result.Model == "logistic");
        logistic.Has(2e-4, ("L50", 44.12828), ("SR", 7.69027), ("deviance", 404.5316), ("df", 23));
        Assert.Contains("poor-fit", logistic.Codes);
        Assert.Contains("at-boundary", results.Single(result => result.Model == "richards").Codes);

        Assert.Equal("ceiling", results[0].Model);
        results[0]
            .Has(2e-4, ("L50_inner", 43.77049), ("SR_inner", 4.368789), ("ceiling", 0.939081), ("deviance", 61.17852));
        Assert.Equal(results.Select(result => result["aic"]).Order(), results.Select(result => result["aic"]), (a, b) =>
            Math.Abs(a - b) < 1e-5
        );
        Assert.Equal(1, results.Sum(result => result["aic_weight"]), 1e-9);
    }

    [Fact]
    public void Sun_table_3_2_alternate_hauls() =>
        Workspace
            .Published("paired turbot-alternate-haul.csv")
            .First.Has(2e-4, ("L50", 46.22315), ("SR", 10.23565), ("split", 0.444883), ("L50/se", 3.44783));
}
