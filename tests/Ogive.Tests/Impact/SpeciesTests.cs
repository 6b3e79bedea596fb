namespace Ogive.Tests.Impact;

public class SpeciesTests
{
    [Fact]
    public void Shares_over_hauls_match_the_formula_worked_in_R_and_hold_the_simulated_truth()
    {
        var answer = Workspace.Published("species simulated-separator.csv").First;
        answer.Has(
            1e-7,
            ("cod_upper_share", 0.346525097),
            ("cod_upper_share/se", 0.044130813),
            ("cod_upper_share/lower", 0.250413619),
            ("cod_upper_share/upper", 0.452797242)
        );
        answer.Has(1e-7, ("cod_lower_share/lower", 1 - 0.452797242));
        Assert.All([("haddock", 0.85), ("cod", 0.3), ("plaice", 0.05)], truth =>
            Assert.InRange(
                truth.Item2,
                answer[$"{truth.Item1}_upper_share/lower"],
                answer[$"{truth.Item1}_upper_share/upper"]
            )
        );
        Assert.Empty(answer.Codes);
    }

    [Fact]
    public void One_haul_gives_the_interval_of_Rs_binom_test_even_when_all_go_one_way()
    {
        var answer = Workspace.On("species,upper,lower\ncod,30,70\nplaice,0,40\nhake,0,0\n", "species").First;
        answer.Has(
            1e-7,
            ("cod_upper_share/lower", 0.21240642),
            ("cod_upper_share/upper", 0.39981468),
            ("plaice_upper_share/upper", 0.088097303),
            ("plaice_lower_share/lower", 1 - 0.088097303)
        );
        Assert.Contains("cod, plaice", answer.Message("few-hauls"));
        Assert.Contains("hake", answer.Message("no-fish"));
    }

    [Fact]
    public void Subsamples_are_raised_but_count_only_as_the_fish_measured()
    {
        var sampled = Workspace.On("species,upper,lower,upper_raising,lower_raising\ncod,30,7,1,10\n", "species").First;
        sampled.Has(
            1e-12,
            ("cod_upper_share", 0.3),
            ("cod_upper_share/se", 0.3 * 0.7 * Math.Sqrt((1 / 30.0) + (1 / 7.0)))
        );
        Assert.DoesNotContain("columns-unused", sampled.Codes);
    }

    [Fact]
    public void Weights_give_the_same_interval_in_any_unit_and_none_from_one_haul()
    {
        var (kilos, grams) = (
            Workspace
                .On(
                    "haul,species,a (kg),b (kg)\n1,cod,3,7\n2,cod,4,5\n3,cod,1,6\n1,hake,2,2\n",
                    "species --compartments a,b"
                )
                .First,
            Workspace
                .On(
                    "haul,species,a,b\n1,cod,3000,7000\n2,cod,4000,5000\n3,cod,1000,6000\n",
                    "species --compartments a,b --weights"
                )
                .First
        );
        Assert.Equal(grams["cod_a_share/lower"], kilos.Column("shares", "lower")[0], 1e-9);
        Assert.Equal(double.NaN, kilos.Column("shares", "lower")[2]);
    }

    [Fact]
    public void A_row_for_each_fish_gives_three_compartments() =>
        Workspace
            .On("haul,species,part\n1,cod,top\n1,cod,mid\n2,cod,low\n2,Cod,top\n", "species --gear part")
            .First.Has(1e-12, ("cod_top_share", 0.5), ("cod_mid_share", 0.25), ("cod_low_share", 0.25));

    [Fact]
    public void Columns_are_never_guessed_in_silence()
    {
        Workspace.On("species,depth,a,b\ncod,90,3,4\n", "species").IsRefused("--compartments", "depth, a, b");
        Workspace.On("species,a,b\ncod,3,4\n", "species --compartments a,a").IsRefused("different compartments");
        Assert.Contains(
            "side",
            Workspace.On("species,upper,lower,side\ncod,3,4,5\n", "species").First.Message("columns-unused")
        );
    }

    [Fact]
    public void No_catch_is_no_result() =>
        Assert.Equal(1, Workspace.On("species,upper,lower\ncod,0,0\n", "species").Exit);

    [Fact]
    public void Unused_subsampling_is_noticed_though_it_leaves_the_first_species_alone()
    {
        var rows = "1,cod,9,30,1 2,cod,12,25,1 1,dab,20,10,0.25 2,dab,24,9,0.25".Replace(' ', '\n');

        var answer = Workspace.On($"haul,species,upper,lower,upper part\n{rows}", "species").First;

        Assert.Contains("upper part", answer.Message("subsampling-unused"));
    }

    [Fact]
    public void Each_group_finds_the_compartments()
    {
        var rows = "1,day,cod,10,30 2,day,cod,10,30 3,night,cod,30,20 4,night,cod,30,20".Replace(' ', '\n');

        var run = Workspace.On($"haul,light,species,upper,lower\n{rows}", "species --by light");

        Assert.Equal([0.25, 0.6], run.Results.Select(answer => answer["cod_upper_share"]));
    }
}
