using System.Text.RegularExpressions;
using System.Xml.Linq;
using Ogive.Analyses;
using Ogive.Analyses.Declarations;
using Ogive.Tests.Outputs.Readers;
using Ogive.Tests.Records;
using Ogive.Wording;

namespace Ogive.Tests.Reports;

/// <summary>What a report says to someone who never ran the command, in English and in French.</summary>
public sealed class PlainWordsTests : IDisposable
{
    private readonly Workspace space = new();

    public void Dispose() => space.Dispose();

    [Fact]
    public void Every_choice_of_every_setting_has_its_words() =>
        Assert.Empty(
            from setting in Catalog.All.SelectMany(analysis => analysis.Offered)
            where setting.Kind == SettingKind.Choice
            from choice in setting.Choices
            let words = setting.LabelOf(choice)
            where ReferenceEquals(words.English, words.French)
            select $"{setting.Name} {choice} needs a line in ChoiceNames"
        );

    [Fact]
    public void A_report_has_no_field_name_flag_code_or_folder_and_claims_no_subsampling()
    {
        Directory.CreateDirectory(space.PathOf("private"));
        space.Write("private/cod.csv", Repository.Read("examples/cod-trap-covered.csv") + "130,,4\n");

        var run = space.Run("covered private/cod.csv --curve ceiling --at 40 --block none --report a.html --json");

        var words = Prose();
        Assert.Contains("private/cod.csv", run.First.Json.GetProperty("warnings").ToString());
        Assert.Contains("poor-fit", run.First.Codes);
        Assert.All(["private", "poor-fit", "--", "_", "@", "ubsampl"], raw => Assert.DoesNotContain(raw, words));
        Assert.All(
            [
                "In brief",
                "cod.csv, 26 rows",
                "L50, length at 50% retention",
                "Share kept at 40",
                "Lengths are in the unit of the data",
                "Wileman, D.A.",
            ],
            plain => Assert.Contains(plain, words)
        );
    }

    [Theory]
    [InlineData("simulated-codend.csv --bootstrap 20", "bootstrap", true)]
    [InlineData("simulated-codend.csv --exclude-hauls 4,5,6,7,8,9,10,11,12", "jackknife", true)]
    [InlineData("simulated-codend.csv --bootstrap 0 --subsampling ignore", "delta", false)]
    [InlineData("cod-trap-covered.csv --intervals profile", "profile", false)]
    [InlineData("cod-trap-covered.csv --bootstrap 20", "bootstrap", false)]
    public void Settings_and_captions_say_what_was_done(string command, string intervals, bool isCorrected)
    {
        var run = space.RunOnExamples($"covered {command} --report a.html --json");

        Assert.Equal(intervals, run.First.Json.GetProperty("intervals").ToString());
        Assert.Contains($"Intervals{ChoiceNames.Of(intervals)}", Html.Parse(space.Read("a.html")).Value);
        Assert.Equal(isCorrected, Prose().Contains("corrected for subsampling", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("--currency CAD", "changes by 10.0 CAD (", "Test less control, in a haul (CAD)")]
    [InlineData("", "changes by 10.0 (", "Sums of money are in the currency of the prices.")]
    public void Money_has_its_currency_and_a_weight_its_unit(string option, string summary, string elsewhere)
    {
        space.Write("a.csv", "haul,grade,test (kg),control (kg)\n1,big,9,5\n1,small,1,2\n2,big,11,5\n2,small,1,4\n");

        space.Run($"value a.csv --prices big=2,small=0 {option} --report a.html");

        Assert.All([summary, elsewhere, "change by -2.0 kg", "Oceans Canada (1995). Manuel"], words =>
            Assert.Contains(words, Prose())
        );
    }

    [Theory]
    [InlineData("depletion simulated-depletion.csv --method leslie", "rats on a given area. J. Anim. Ecol. 8: 94–113")]
    [InlineData("depletion simulated-depletion.csv --method delury", "DeLury, D.B. (1947)")]
    [InlineData("gillnet sockeye-gillnets.csv", "Millar, R.B. & Fryer, R.J. (1999)")]
    [InlineData("species simulated-separator.csv", "Korn, E.L.")]
    [InlineData("girth simulated-girths.csv --mesh 10cm", "Sechin, Y.T.")]
    public void A_report_lists_the_work_that_its_method_cites(string command, string work)
    {
        space.RunOnExamples($"{command} --report a.html --lang fr");

        Assert.Contains(work, Prose());
        Assert.DoesNotMatch(" [:;?!%»]|« ", Regex.Replace(Prose(), @"\s*\n\s*", "\n"));
    }

    [Theory]
    [InlineData(
        "covered simulated-meshes.csv --method fryer --covariates mesh,light --predict mesh=110,light=day",
        "Variation de L50 par unité de mesh en plus|et light = night|L50 prédite pour mesh=110,light=day"
    )]
    [InlineData(
        "direct herring-gillnets.csv --range 30: --catch 50.8,57.2",
        "Figure 1. La courbe de chaque filet|Figure 2. Maillage\u00a0: 50,8. |Maillage\u00a0: 57,2 · normale"
    )]
    public void A_row_or_caption_says_which_covariate_or_group_it_is_of(string command, string expected)
    {
        space.RunOnExamples($"{command} --report a.html --lang fr");

        Assert.All(expected.Split('|'), words => Assert.Contains(words, Prose()));
    }

    [Fact]
    public void French_has_its_own_curves_help_and_unbreakable_spaces()
    {
        var console = space.RunOnExamples("covered cod-trap-covered.csv --curve all --lang fr").Output;
        var help = space.Run("covered --help --lang fr").Output;

        Assert.DoesNotMatch("logistic|Ceiling|ceiling +correct", console);
        Assert.All(["Utilisation\u00a0:", "Options\u00a0:", "logistic (logistique)", "Affiche cette aide."], words =>
            Assert.Contains(words, help)
        );
        Assert.Contains("Commandes\u00a0:", space.Run("--lang fr --help").Output);
        space.Run("covered --lang fr --curve").IsRefused("Il manque une valeur après --curve.");
        Assert.Equal(
            "«\u00a0a : b\u00a0»\u00a0; oui\u00a0?",
            Text.Neutral($"« {"a : b"} » ; oui ?").In(Language.French)
        );
    }

    [Fact]
    public void The_workbook_has_words_and_a_CSV_file_with_accents_tells_Excel_so()
    {
        space.RunOnExamples("covered cod-trap-covered.csv --length-unit cm --lang fr --out out");

        using var file = File.OpenRead(space.PathOf("out/result.xlsx"));
        var first = Spreadsheets.Workbook(file)["Estimations"][0];
        Assert.Equal(
            ["Groupe", "Modèle", "État", "Grandeur", "Valeur", "Erreur type", "Limite inférieure", "Limite supérieure"],
            first.Keys
        );
        Assert.Equal(
            ("logistique", "L50, longueur à 50\u00a0% de rétention (cm)"),
            (first["Modèle"], first["Grandeur"])
        );
        Assert.Equal([0xef, 0xbb, 0xbf], File.ReadAllBytes(space.PathOf("out/warnings.csv"))[..3]);
        Assert.Equal("label"u8.ToArray(), File.ReadAllBytes(space.PathOf("out/estimates.csv"))[..5]);
    }

    private string Prose()
    {
        var main = Html.Parse(space.Read("a.html")).Descendants("main").Single();
        main.Descendants("svg").Remove();
        return main.Value;
    }
}
