using Microsoft.Playwright;
using Ogive.Tables;

namespace Ogive.BrowserTests;

/// <summary>Every remedy is a button or a menu, and never a flag to type.</summary>
public class RemedyTests(BrowserFixture fixture) : PageTest(fixture)
{
    [Fact]
    public async Task A_warnings_button_applies_its_value_or_leads_to_its_option_even_a_folded_one()
    {
        await PasteAsync("covered", Repository.Read("examples/cod-trap-covered.csv"));
        await Remedy("overdispersion", "true").First.ClickAsync();
        await Expect(Command).ToHaveTextAsync("ogive covered pasted.txt --overdispersion");
        await Expect(Page.Locator("#option-overdispersion")).ToBeVisibleAsync();
        await Expect(Remedy("overdispersion", "true")).ToHaveCountAsync(0);

        await Page.ClickAsync("#to-start");
        await PasteAsync("covered", Trip.Table.Replace("28,", "285,"));
        await Remedy("range").First.ClickAsync();
        await Page.Keyboard.TypeAsync(":30");
        await Expect(Command).ToHaveTextAsync("ogive covered pasted.txt --range :30");
    }

    [Fact]
    public async Task A_bad_cell_is_marked_and_corrected_in_the_grid_and_the_rest_of_the_file_is_untouched()
    {
        const string Cells =
            "Sortie de "
            + "mai\r\nLongueur;Cul;Housse;Note\r\n20;1;19;\"a;b\"\r\n22;5;-9;\r\n24;10;10;\r\n26;15;5;\r\n28;19;1;\r\n";
        Space.Write("mai.csv", Cells);
        await ChooseAsync("covered");
        await PickAsync("#choose", "mai.csv");

        await Expect(Problem).ToContainTextAsync("row 4, column “Housse”");
        await Expect(Page.Locator("td.fault input")).ToHaveValueAsync("-9");
        await Expect(Page.Locator("#download-report")).ToBeDisabledAsync();
        await Page.ClickAsync("#repair");
        await Page.Keyboard.TypeAsync("15");

        await Expect(Summary).ToContainTextAsync("length of 24.0");
        var zip = Space.PathOf(await DownloadAsync("#download-study"));
        await System.IO.Compression.ZipFile.ExtractToDirectoryAsync(
            zip,
            Space.PathOf("saved"),
            TestContext.Current.CancellationToken
        );
        Assert.Equal(Cells.Replace("-9", "15"), Space.Read("saved/mai.csv"));
    }

    [Fact]
    public async Task A_sheet_a_role_and_a_filter_are_chosen_from_menus_and_a_workbook_can_be_edited()
    {
        Sheet SheetOf(string name) =>
            new(
                name,
                ["species", "length", "codend", "outside"],
                from species in (string[])["cod", "hake"]
                from cells in Trip.Table.TrimEnd().Split('\n')[1..].Select(row => row.Split(','))
                select (IReadOnlyList<object?>)[species, .. cells.Select(cell => (object)int.Parse(cell, null))]
            );
        await using (var file = File.Create(Space.PathOf("trial.xlsx")))
        {
            TableWriter.WriteWorkbook([SheetOf("May"), SheetOf("June")], file);
        }

        await ChooseAsync("covered");
        await PickAsync("#choose", "trial.xlsx");
        await ExpectProblemAsync("has several sheets");
        await Page.SelectOptionAsync("#remedy-sheet", "June");
        await ExpectProblemAsync("which column to use for “Cover”");
        await Page.SelectOptionAsync("#remedy-cover", "outside");
        await ExpectProblemAsync("“species” tells them apart");
        await Page.SelectOptionAsync("#remedy-where", "species");
        await Problem.GetByLabel("hake").ClickAsync();
        await Expect(Command)
            .ToHaveTextAsync("ogive covered trial.xlsx --sheet June --cover outside --where species=hake");

        await Page.ClickAsync("#edit-cells");
        await Expect(Command).ToHaveTextAsync("ogive covered trial.csv --cover outside --where species=hake");
        await Expect(Summary).ToContainTextAsync("length of 24.0");
        await Page.FillAsync("#sheet-8-2", "18");
        await Expect(Summary)
            .ToHaveTextAsync(Workspace.On(Trip.Table.Replace("24,10,", "24,18,"), "covered").First.Summary);
    }

    [Fact]
    public async Task Raising_factors_under_a_fractions_name_are_put_right_beside_the_error()
    {
        var rows = Trip.Table.TrimEnd().Split('\n');
        await PasteAsync("covered", string.Join('\n', rows.Select((row, i) => i == 0 ? $"{row},qcover" : $"{row},2")));
        await ExpectProblemAsync("qcover");

        await Page.SelectOptionAsync("#remedy-raising-1", "qcover");
        await Problem.GetByText("Apply").ClickAsync();

        await Expect(Command).ToHaveTextAsync("ogive covered pasted.txt --raising 1,qcover");
        await Expect(Summary).ToContainTextAsync("length of 25.06");
    }

    [Fact]
    public async Task Roles_are_given_over_the_columns_and_markup_in_any_text_stays_text()
    {
        const string Name = "<img src=x onerror=alert(1)><b>kept</b>";
        var rows = Trip.Table.TrimEnd().Split('\n')[1..].Select(row => $"{Name},{row},0.5\n");
        await PasteAsync("covered", $"haul,length,{Name},y,part\n{string.Concat(rows)}");
        await Expect(Problem).ToContainTextAsync(Name);

        await Page.SelectOptionAsync("#role-2", "codend");
        await Page.SelectOptionAsync("#role-3", "cover");
        await Expect(Summary).ToContainTextAsync("length of 24.0");
        await Page.SelectOptionAsync("#role-4", "cover-fraction");
        await Expect(Summary).ToContainTextAsync("length of 25.06");
        await Expect(Page.Locator("#sheet thead")).ToContainTextAsync(Name);
        await Expect(Page.Locator("#result")).ToContainTextAsync(Name);
        await Expect(Page.Locator("main img")).ToHaveCountAsync(0);

        await Page.ClickAsync("#add-haul");
        await Page.ClickAsync("#type-haul");
        await Expect(Page.Locator("#haul-list b").First).ToHaveTextAsync(Name);
        await Page.ClickAsync("#to-records");
        await Page.FillAsync("#study-title", $"</title></style>{Name}");
        await Page.ClickAsync("#to-report");
        await Expect(Page.FrameLocator("#paper").Locator("h1")).ToHaveTextAsync($"</title></style>{Name}");
        await Expect(Page.FrameLocator("#paper").Locator("img")).ToHaveCountAsync(0);
        await Page.ClickAsync("#to-trials");
        await Expect(Page.Locator("#own-trials")).ToContainTextAsync(Name);
        await Expect(Page.Locator("img[src=x]")).ToHaveCountAsync(0);
    }

    private async Task ExpectProblemAsync(string words)
    {
        await Expect(Problem).ToContainTextAsync(words);
        await Expect(Problem).Not.ToContainTextAsync("--");
    }

    /// <summary>Each warning that offers a remedy has its own button for it.</summary>
    private ILocator Remedy(string setting, string value = "") =>
        Page.Locator($"#result .warnings button[data-setting='{setting}'][data-value='{value}']");
}
