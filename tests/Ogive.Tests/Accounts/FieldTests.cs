using Ogive.Tests.Outputs.Readers;

namespace Ogive.Tests.Accounts;

/// <summary>Files shaped like real ones that went wrong. The expected figures are from R or by hand.</summary>
public class FieldTests
{
    private const string Survey = "--efficiency 1 --survey-area";

    [Theory]
    [InlineData("compare hauls-without-cod.csv --where species=cod --unpaired", "catch_ratio", 0.5812)]
    [InlineData("compare hauls-without-cod.csv --where species=cod", "catch_ratio", 0.5812)]
    [InlineData("compare hauls-without-cod.csv --by species --unpaired", "hauls", 15)]
    [InlineData("compare unusual-count-header.csv", "catch_ratio", 1.9104)]
    [InlineData("compare counted-not-measured.csv", "catch_ratio", 0.21259)]
    [InlineData(
        "compare measured-and-total.csv --test meas_a --control meas_b --totals total_a,total_b",
        "catch_ratio",
        2.5152
    )]
    [InlineData("compare measured-and-total.csv --test meas_a --control meas_b", "catch_ratio", 2.5152)]
    [InlineData("compare three-gears-rotated.csv --test A --control B", "hauls", 3)]
    [InlineData("compare three-gears-rotated.csv --test A --control B --where gear=A,B", "hauls", 3)]
    [InlineData("compare three-gears-rotated.csv --test A --control B --unpaired", "hauls", 9)]
    [InlineData("compare three-gears-rotated.csv --gear gear --test A --control B,C", "hauls", 6)]
    [InlineData("compare lifts-by-trap-and-date.csv --haul trap,date --unpaired", "hauls", 12)]
    [InlineData(
        "compare lifts-by-trap-and-date.csv --haul trap,date --exclude-hauls trap=T1,date=2020-05-02,T2",
        "hauls",
        9
    )]
    [InlineData("compare effort-columns.csv", "catch_ratio", 0.971795)]
    [InlineData("compare effort-columns.csv --efforts none", "catch_ratio", 0.971795 * 1.5)]
    [InlineData("gillnet gillnet-effort-by-set.csv", "mode", 24.95057)]
    [InlineData($"abundance survey-station-id.csv {Survey} 2km2", "abundance", 20000)]
    [InlineData($"abundance survey-catches.csv --haul-table survey-hauls.csv {Survey} 1km2", "abundance", 6000)]
    [InlineData($"abundance survey-invalid-tows.csv {Survey} 1km2", "abundance", 12000)]
    [InlineData($"abundance survey-invalid-tows.csv {Survey} 1km2 --valid none", "abundance", 7200)]
    [InlineData($"abundance survey-species-and-years.csv {Survey} 1km2 --by species,year", "abundance", 6000)]
    [InlineData(
        $"abundance survey-species-and-years.csv {Survey} 1km2 --where species=cod --by year --fill-zeros",
        "abundance",
        6000
    )]
    [InlineData($"abundance survey-row-a-crab.csv {Survey} 100km2 --catch none", "abundance", 3533.333)]
    [InlineData("warp depth-in-fathoms.csv --effect 1", "multiplier", 3.876)]
    public void The_trial_that_was_run_is_fitted_and_its_ledger_balances(string command, string name, double expected)
    {
        var results = Run(command).Results;

        Near.Relative(expected, results[0][name], 2e-4, name);
        Assert.All(results, result => result.Balances());
    }

    [Theory]
    [InlineData("kg-and-lb.csv")]
    [InlineData("unequal-tow-times.csv")]
    public void Equal_catches_in_other_units_or_times_are_equal(string file) =>
        Assert.InRange(Run($"value {file} --prices a=1").First["relative_difference"], -0.01, 0.01);

    [Theory]
    [InlineData("covered one-haul-swapped.csv", "odd-haul", "swapped: 5.")]
    [InlineData("covered one-odd-fish.csv", "odd-fish", "length 120 in “cover” (row 40 of one-odd-fish.csv)")]
    [InlineData("covered one-odd-fish.csv", "odd-fish", "SR would be 5.7")]
    [InlineData("abundance survey-odd-area.csv --efficiency 1", "odd-haul", "haul 6 is 3.6, where 0.05 is usual")]
    [InlineData(
        $"abundance survey-two-species.csv {Survey} 1km2",
        "groups-pooled",
        "from 5000 (cod) to 80000 (capelin)"
    )]
    [InlineData(
        $"abundance survey-catches.csv --haul-table survey-hauls.csv {Survey} 1km2",
        "empty-hauls",
        "would be 12000 and not 6000"
    )]
    public void What_does_not_belong_is_named_with_the_other_answer(string command, string code, string words) =>
        Assert.Contains(words, Run(command).First.Message(code));

    [Fact]
    public void The_console_and_the_report_give_the_account()
    {
        using var space = Copy("counted-not-measured.csv");

        var console = space
            .Run("compare counted-not-measured.csv --exclude-hauls 4 --bootstrap 0 --report report.html")
            .Output.Replace('\n', ' ');

        Assert.Contains(
            "Fitted: 166 animals and 3 hauls. Counted and not measured, to raise them: 300. Left out: 150 "
                + "animals and 1 haul (at your request).",
            console
        );
        Assert.Contains("The gears are taken to have fished equally hard.", console);
        var cells = string.Join(
            '|',
            Html.Parse(space.Read("report.html")).Descendants("td").Select(cell => cell.Value)
        );
        Assert.Contains(
            "In the file|36|4|616|Fitted|24|3|166|Counted and not measured|3|0|300|Left out: at your request|9|1|150",
            cells
        );
        Assert.Contains("2|test, control|150|yes", cells);
    }

    private static Run Run(string command)
    {
        using var space = Copy([.. command.Split(' ').Where(word => word.EndsWith(".csv", StringComparison.Ordinal))]);
        var resamples = command.Split(' ')[0] is "compare" or "covered" or "gillnet";
        return space.Run($"{command} --json{(resamples ? " --bootstrap 0" : "")}");
    }

    private static Workspace Copy(params string[] files)
    {
        var space = new Workspace();
        Array.ForEach(files, file => space.Write(file, Repository.Read($"tests/Ogive.Tests/Accounts/Field/{file}")));
        return space;
    }
}
