namespace Ogive.BrowserTests;

/// <summary>
/// The rules of the page's scripts that journeys cannot cover case by case. They are imported from a server.
/// </summary>
public sealed class ScriptTests(BrowserFixture fixture) : PageTest(fixture)
{
    protected override string? OneFile => null;

    [Fact]
    public async Task Changes_to_one_trial_are_joined_and_no_typed_count_is_left_without_its_haul()
    {
        var merged = await Page.EvaluateAsync<string[]>(
            """
            async () => {
              const { mergeTrials } = await import("./merge.js");
              const trialOf = text => {
                const hauls = text.split(" ").filter(Boolean).map(haul => haul.split(":"));
                const catches = hauls.map(([key, a, b]) => [key, { a, b }]);
                const records = { haul: hauls.map(([key]) => ({ key })) };
                return { records, book: { catches: Object.fromEntries(catches) } };
              };
              return [
                ["p:1:1", "p:2:1", "p:1:3"],
                ["p:1:1", "p:2:1", "p:3:1"],
                ["p:1:1", "p:1:1 q:4:4", "p:1:1 r:5:5"],
                ["p:1:1 q:1:1", "q:1:1", "p:1:1 q:1:7"],
                ["p:1:1 q:1:1", "p:1:1", "p:1:1 q:1:7"],
                ["q:1:1", "p:1:1 q:1:1", "q:1:1 r:2:2"],
              ].map(three => {
                const { value: { records, book }, hasConflict } = mergeTrials(...three.map(trialOf));
                const hauls = records.haul.map(({ key }) => [key, book.catches[key].a, book.catches[key].b].join(":"));
                return hauls.join(" ") + (hasConflict ? " conflict" : "");
              });
            }
            """
        );

        Assert.Equal(
            ["p:2:3", "p:2:1 conflict", "p:1:1 q:4:4 r:5:5", "q:1:7", "p:1:1 q:1:7 conflict", "p:1:1 q:1:1 r:2:2"],
            merged
        );
    }

    [Fact]
    public async Task A_comma_is_read_as_each_language_means_it_and_a_doubtful_count_is_refused()
    {
        string[] typed = ["30,5", "50,60,70", "30,5;35", "30, 35", "30,5 35,5", "0.5,1.2", "large=5,06 ; small=1"];
        await Expect(Page.Locator("h1")).ToBeVisibleAsync();

        var read = await Page.EvaluateAsync<string[]>(
            """
            async typed => {
              const { state } = await import("./state.js");
              const { keptList, numberOf } = await import("./numbers.js");
              const lists = ["fr", "en"].map(language => {
                state.language = language;
                return typed.map(keptList).join(" | ");
              });
              return [...lists, ["12,5", "0,125", "1,250", "-9", "1e3", ""].map(text => numberOf(text)).join(" ")];
            }
            """,
            typed
        );

        Assert.Equal(
            [
                "30.5 | 50,60,70 | 30.5,35 | 30,35 | 30.5,35.5 | 0.5,1.2 | large=5.06,small=1",
                "30,5 | 50,60,70 | 30.5,35 | 30,35 | 30,5,35,5 | 0.5,1.2 | large=5.06,small=1",
                "12.5 0.125 NaN NaN NaN NaN",
            ],
            read
        );
    }

    [Fact]
    public async Task Editing_a_cell_changes_nothing_else_in_a_file_however_it_is_parted()
    {
        string[] files =
        [
            "a,b,c\n\"x,y\",2,3\n",
            "a;b;c\r\n1,5;2;\"p;q\"\r\n",
            "a\tb\tc\n5\" mesh\t2\t\n",
            "Length (cm)  b  c\n20,5 2 3\n",
        ];

        var edited = await Page.EvaluateAsync<string[]>(
            """
            async files => {
              const { TextTable } = await import("./text-table.js");
              return files.map(text => `${new TextTable(text).with(1, 1, [["9"], ["a, b"]])}`);
            }
            """,
            files
        );

        Assert.Equal(
            [
                "a,b,c\n\"x,y\",9,3\n,\"a, b\",\n",
                "a;b;c\r\n1,5;9;\"p;q\"\r\n;a, b;\r\n",
                "a\tb\tc\n5\" mesh\t9\t\n\ta, b\t\n",
                "Length (cm)  b  c\n20,5 9 3\n\"\" \"a, b\" \"\"\n",
            ],
            edited
        );
    }
}
