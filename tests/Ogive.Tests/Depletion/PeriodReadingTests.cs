using System.Globalization;

namespace Ogive.Tests.Depletion;

/// <summary>One made-up depletion, written in the ways that people write them, must give the same periods.</summary>
public class PeriodReadingTests
{
    private static readonly int[] Catches = [210, 150, 115, 70, 52, 33];
    private static readonly int[] Shuffled = [3, 0, 5, 1, 4, 2];
    private static readonly DateTime[] Days =
    [
        .. new[] { 0, 2, 3, 9, 20, 41 }.Select(day => new DateTime(2023, 12, 28, 14, 30, 0).AddDays(day)),
    ];

    [Theory]
    [InlineData("yyyy-MM-dd")]
    [InlineData("d/M/yy")]
    [InlineData("M/d/yy")]
    [InlineData("yy/MM/dd")]
    [InlineData("dd.MM.yyyy HH:mm")]
    [InlineData("M-d-yyyy h:mm tt")]
    [InlineData("d-MMM-yy")]
    [InlineData("MMM d yyyy")]
    [InlineData("dddd, MMMM d\\t\\h, yyyy")]
    [InlineData("ddMMMyyyy")]
    [InlineData("yyyyMMdd")]
    [InlineData("ddMMyyyy")]
    [InlineData("ddMMyy")]
    [InlineData("d-MMM")]
    [InlineData("MMMM d")]
    [InlineData("d/M")]
    public void Dates_in_any_usual_spelling_put_the_rows_in_order(string format) =>
        IsInOrder("Sample date", i => Days[i].ToString(format, CultureInfo.InvariantCulture));

    [Theory]
    [InlineData(
        "date",
        "28 déc. 2023|30 décembre 2023|dim. 31 déc 23|samedi 6 janvier 2024 à 9h30|mar. 16 janv. 2024|1er février 2024"
    )]
    [InlineData("date", "45288|45290.6|2023-12-31|45297|45308|45329")]
    [InlineData(
        "date",
        "2024-06-01 08:00|2024-06-01 09:30|2024-06-01 13:00|2024-06-02 08:00|2024-06-02 10:00|2024-06-03 07:00"
    )]
    [InlineData("Datum", "28.12.2023|30.12.2023|31.12.2023|6.1.2024|17.1.2024|7.2.2024")]
    [InlineData("month", "Oct|Nov|Dec|Jan|Feb|Mar")]
    [InlineData("mois", "10|11|12|1|2|3")]
    [InlineData("period", "Oct-74|Nov-74|Dec-74|Jan-75|Feb-75|Mar-75")]
    [InlineData("week", "2023-W50|2023-W51|2023-W52|2024-W01|2024-W02|2024-W10")]
    [InlineData("Week no.", "50|51|52|1|2|3")]
    [InlineData("pass", "Pass 1|Pass 2|Pass 3|Pass 4|Pass 5|Pass 6")]
    [InlineData("passage", "premier|deuxième|troisième|quatrième|cinquième|sixième")]
    [InlineData("run", "I|II|III|IV|V|VI")]
    [InlineData("year", "2018|2019|2020|2021|2022|2023")]
    public void Other_periods_put_the_rows_in_order(string header, string cells) =>
        IsInOrder(header, i => cells.Split('|')[i]);

    [Theory]
    [InlineData("year,week", "2023,51|2023,52|2024,1|2024,2|2024,3|2024,20")]
    [InlineData("Mois,Année", "nov,2023|déc,2023|janv,2024|févr,2024|mars,2024|août,2024")]
    [InlineData("day,month,year", "30,11,2023|1,12,2023|31,12,2023|1,1,2024|2,1,2024|1,2,2024")]
    [InlineData(
        "day,date",
        "Thu,2023-12-28|Sat,2023-12-30|Sun,2023-12-31|Sat,2024-01-06|Wed,2024-01-17|Wed,2024-02-07"
    )]
    public void A_period_may_take_several_columns(string headers, string cells)
    {
        var table =
            $"{headers},catch,effort\n"
            + string.Concat(Shuffled.Select(i => $"{cells.Split('|')[i]},{Catches[i]},1\n"));
        Assert.Equal(string.Join(' ', Catches), CatchesOf(Workspace.On(table, "depletion").First));
    }

    [Fact]
    public void Every_group_is_put_in_order_and_has_its_efforts()
    {
        const string Table = "lake,when,catch,soak\nA,2/6/24,60,3\nA,1/6/24,90,2\nB,14/6/24,30,4\nB,13/6/24,80,4\n";
        var results = Workspace.On(Table, "depletion --by lake --method poisson").Results;
        Assert.Equal(["90 60", "80 30"], results.Select(CatchesOf));
        Assert.Equal([4, 4], results[1].Column("fitted", "effort"));
    }

    [Fact]
    public void Days_of_the_month_may_start_again() =>
        Assert.Equal(
            "90 60 41 30",
            CatchesOf(Workspace.On("day,catch,effort\n29,90,1\n30,60,1\n1,41,1\n2,30,1\n", "depletion").First)
        );

    [Fact]
    public void An_order_of_day_and_month_that_changes_the_answer_is_refused_or_warned_of()
    {
        const string Top = "date,catch,effort\n";
        const string Unsorted = Top + "02/06/2024,60,1\n01/07/2024,41,1\n01/06/2024,90,1\n";
        Workspace.On(Unsorted, "depletion").IsRefused("row 2", "--date-order");
        Assert.Equal("90 60 41", CatchesOf(Workspace.On(Unsorted, "depletion --date-order dmy").First));
        Assert.Equal("90 41 60", CatchesOf(Workspace.On(Unsorted, "depletion --date-order mdy").First));
        Assert.Contains(
            "--date-order dmy",
            Workspace
                .On(Top + "01/06/2024,90,1\n02/06/2024,60,1\n01/07/2024,41,1\n", "depletion")
                .First.Message("date-order")
        );
        Assert.DoesNotContain(
            "date-order",
            Workspace.On(Top + "02/06/2024,60,1\n01/06/2024,90,1\n03/06/2024,41,1\n", "depletion").First.Codes
        );
    }

    [Theory]
    [InlineData("2024-06-01||2024-06-03|2024-06-04", "row 3", "--period none")]
    [InlineData("2024-06-01|2024-06-02|soon|2024-06-04", "row 4", "soon")]
    [InlineData("2024-06-01|2024-06-31|2024-07-01|2024-07-04", "row 3", "2024-06-31")]
    [InlineData("13/06/2024|14/06/2024|15/06/2024|06/16/2024", "row 5", "other way round")]
    [InlineData("1 June 2024|2 June|3 June 2024|4 June 2024", "row 3", "no year")]
    [InlineData("2024-11-06|2024-12-06|13/06/2024|14/06/2024", "row 2", "swapped")]
    public void A_date_that_cannot_be_placed_names_its_row(string dates, params string[] words)
    {
        var table =
            "date,catch,effort\n" + string.Concat(dates.Split('|').Select((date, i) => $"{date},{Catches[i]},1\n"));
        Workspace.On(table, "depletion").IsRefused(words);
        Assert.Equal("210 150 115 70", CatchesOf(Workspace.On(table, "depletion --period none").First));
    }

    [Theory]
    [InlineData("effort", "1:30|0:45|2:00", "1.5 0.75 2")]
    [InlineData("effort (min)", "1:30|45|2h", "90 45 120")]
    [InlineData("Soak time (h)", "1.5|0.75|2", "1.5 0.75 2")]
    public void Efforts_may_be_lengths_of_time(string header, string cells, string efforts)
    {
        var table =
            $"pass,catch,{header}\n"
            + string.Concat(cells.Split('|').Select((cell, i) => $"{i + 1},{Catches[i]},{cell}\n"));
        Assert.Equal(efforts, Joined(Workspace.On(table, "depletion").First.Column("fitted", "effort")));
    }

    [Fact]
    public void A_bare_number_among_hours_and_minutes_is_refused() =>
        Workspace.On("catch,effort\n90,1:30\n60,45\n40,1:00\n", "depletion").IsRefused("row 3", "unit");

    [Fact]
    public void A_spare_column_is_put_forward_as_effort_only_if_its_header_or_the_catches_suggest_it()
    {
        Answer With(string header, string options = "", string values = "4 8 2 9 3 6") =>
            Workspace
                .On(
                    $"pass,catch,{header}\n"
                        + string.Concat(
                            "400 640 110 420 95 160"
                                .Split(' ')
                                .Select((caught, i) => $"{i + 1},{caught},{values.Split(' ')[i]}\n")
                        ),
                    $"depletion {options}"
                )
                .First;

        Assert.Contains("--effort Aufwand", With("Aufwand").Message("columns-unused"));
        Assert.Contains("--effort time", With("time", values: "5 6 6 7 5 6").Message("columns-unused"));
        Assert.DoesNotContain("columns-unused", With("conductivity", values: "55 41 62 48 50 44").Codes);
        Assert.DoesNotContain("columns-unused", With("time", values: "8:00 9:00 10:30 12:00 14:00 15:00").Codes);
        Assert.Empty(With("Aufwand", "--effort none").Codes.Intersect(["columns-unused", "columns-assumed"]));
    }

    [Theory]
    [InlineData("pass1,pass2,pass3", "")]
    [InlineData("Pass 1,Pass 2,Pass 3", "")]
    [InlineData("first,second,third", "")]
    [InlineData("1st run,2nd run,3rd run", "")]
    [InlineData("1er passage,2e passage,3ème passage", "")]
    [InlineData("premier,deuxième,troisième", "")]
    [InlineData("C1,C2,C3", "")]
    [InlineData("am,noon,pm", "--passes am,noon,pm")]
    public void Passes_may_go_across(string headers, string options)
    {
        var results = Workspace
            .On(
                $"reach,width,{headers},total\nA,3.5,60,27,11,98\nB,4,44,21,,65\n",
                $"depletion --by reach --method poisson {options}"
            )
            .Results;
        Assert.Equal(["60 27 11", "44 21"], results.Select(CatchesOf));

        // With two passes the stock is c1² ÷ (c1 − c2).
        results[1].Has(1e-6, ("N0", 44.0 * 44 / 23));
    }

    [Fact]
    public void Passes_across_may_have_their_own_efforts_and_size_classes()
    {
        Assert.Equal(
            "600 500 450",
            Joined(
                Workspace
                    .On("pass1,seconds1,pass2,seconds2,pass3,seconds3\n60,600,27,500,11,450\n", "depletion")
                    .First.Column("fitted", "effort")
            )
        );
        Assert.Equal(
            "60 27 11",
            CatchesOf(Workspace.On("length,p1,p2,p3\n10,25,15,11\n12,30,12,\n14,5,,\n", "depletion").First)
        );
        Workspace.On("stream,p1,p2,p3\nA,60,27,11\nB,44,21,9\n", "depletion").IsRefused("stream", "--by");
        Workspace.On("mean length,p1,p2,p3\n12,60,27,11\n14,44,21,9\n", "depletion").IsRefused("--by");
        Workspace.On("stream,p1,p2,p3\nA,60,,11\n", "depletion").IsRefused("row 2", "p2");
    }

    [Theory]
    [InlineData("length_mm,weight_g", "")]
    [InlineData("length_mm,count", "--catch none")]
    public void A_row_may_be_an_animal(string headers, string options)
    {
        var answer = Workspace
            .On($"site,pass,{headers}\n" + Fish("A", 22, 10, 4), $"depletion --method poisson {options}")
            .First;
        Assert.Equal("22 10 4", CatchesOf(answer));
        Assert.Empty(answer.Codes);
    }

    [Fact]
    public void Classes_with_their_counts_under_an_unusual_header_are_not_taken_for_animals_in_silence()
    {
        const string Table = "pass,length,truites\n1,10,30\n1,12,21\n1,14,9\n2,10,12\n2,12,12\n3,10,7\n";
        Assert.Contains("--catch truites", Workspace.On(Table, "depletion").First.Message("counts-unused"));
        Assert.Equal("60 24 7", CatchesOf(Workspace.On(Table, "depletion --catch truites").First));
    }

    [Fact]
    public void A_pass_that_caught_nothing_has_no_rows()
    {
        const string Top = "site,pass,length_mm,weight_g\n";
        const string Poisson = "depletion --method poisson";
        var gap = Workspace.On(Top + Fish("A", 22, 0, 4), Poisson).First;
        Assert.Equal(("22 0 4", true), (CatchesOf(gap), gap.Codes.Contains("empty-passes")));
        Assert.Equal("22 9 0", CatchesOf(Workspace.On(Top + Fish("A", 22, 9), $"{Poisson} --passes 3").First));
        Assert.Equal("22 9 0", CatchesOf(Workspace.On(Top + Fish("A", 22, 9) + "A,3,,\n", Poisson).First));
        Assert.Equal("22 4", CatchesOf(Workspace.On(Top + Fish("A", 22, 9, 4), $"{Poisson} --where pass=1,3").First));
        Assert.Contains(
            "--passes 3",
            Workspace
                .On(Top + Fish("A", 22, 9) + Fish("B", 30, 12, 5), $"{Poisson} --by site")
                .First.Message("empty-passes")
        );
        Assert.Equal("weak", Workspace.On("pass,catch,effort\n1,90,2\n2,40,1.5\n4,9,1\n", Poisson).First.Status);
        Workspace.On(Top + Fish("A", 22, 9, 4), $"{Poisson} --passes 2").IsRefused("pass 3");
    }

    [Fact]
    public void Species_share_the_effort_of_a_period_and_one_that_is_absent_from_it_is_a_zero()
    {
        const string Table =
            "day,species,catch,effort\n1,trout,40,2\n1,eel,9,2\n2,trout,30,3\n2,eel,4,3\n3,trout,5,1\n";
        var (pooled, eel) = (
            Workspace.On(Table, "depletion --method poisson").First,
            Workspace.On(Table, "depletion --method poisson --where species=eel").First
        );

        Assert.Equal(("49 34 5", "2 3 1"), (CatchesOf(pooled), Joined(pooled.Column("fitted", "effort"))));
        Assert.Contains("--by species", pooled.Message("groups-pooled"));
        Assert.Equal(("9 4 0", "2 3 1"), (CatchesOf(eel), Joined(eel.Column("fitted", "effort"))));
    }

    [Fact]
    public void Sites_and_years_are_not_pooled_in_silence()
    {
        const string Passes = "site,year,pass,catch\nA,2020,1,60\nA,2020,2,27\nA,2021,1,44\nA,2021,2,21\n";
        Workspace.On(Passes, "depletion --by site").IsRefused("year", "--by");
        Assert.Equal(
            ["60 27", "44 21"],
            Workspace.On(Passes, "depletion --by site,year --method poisson").Results.Select(CatchesOf)
        );

        const string Blocks =
            "Gewässer,catch,effort\nA,300,1\nA,190,1\nA,120,1\nA,70,1\nB,200,1\nB,110,1\nB,60,1\nB,40,1\n";
        Assert.Contains("--by Gewässer", Workspace.On(Blocks, "depletion").First.Message("groups-pooled"));
        var years = Blocks.Replace("Gewässer", "year").Replace("A,", "2020,").Replace("B,", "2021,");
        Assert.Contains("--by year", Workspace.On(years, "depletion").First.Message("groups-pooled"));
        Assert.DoesNotContain("groups-pooled", Workspace.On(Blocks, "depletion --site none").First.Codes);
        Assert.DoesNotContain(
            "groups-pooled",
            Workspace.On(Blocks.Replace("B,200", "B,55").Replace("B,110", "B,50"), "depletion").First.Codes
        );
    }

    [Fact]
    public void Clean_depletions_with_irrelevant_columns_are_seldom_doubted()
    {
        var (random, doubted) = (new Random(1), 0);
        for (var trial = 0; trial < 100; trial++)
        {
            var (left, table) = (random.Next(100, 900), "pass,catch,crew,conductivity,cloud,weather\n");
            foreach (var pass in Enumerable.Range(1, random.Next(3, 9)))
            {
                var caught = Enumerable.Range(0, left).Count(_ => random.NextDouble() < 0.3);
                left -= caught;
                var (crew, weather) = (pass < 3 ? "early" : "late", random.Next(2) == 0 ? "sun" : "rain");
                table += $"{pass},{caught},{crew},{random.Next(90, 130)},{random.Next(1, 9)},{weather}\n";
            }

            doubted += Workspace
                .On(table, "depletion --method poisson")
                .First.Codes.Intersect(["columns-unused", "groups-pooled", "counts-unused", "empty-passes"])
                .Any()
                ? 1
                : 0;
        }

        Assert.InRange(doubted, 0, 5);
    }

    private static string Fish(string site, params int[] catches) =>
        string.Concat(
            catches.SelectMany(
                (count, pass) =>
                    Enumerable
                        .Range(0, count)
                        .Select(i => $"{site},{pass + 1},{90 + (i * 37 % 50)},{8 + (i * 37 % 50 / 3)}\n")
            )
        );

    private static string Joined(double[] numbers) =>
        string.Join(' ', numbers.Select(number => number.ToString(CultureInfo.InvariantCulture)));

    private static string CatchesOf(Answer answer) =>
        answer.Json.GetProperty("tables").TryGetProperty("fitted", out _)
            ? Joined(answer.Column("fitted", "catch"))
            : answer.Codes[0];

    private static void IsInOrder(string header, Func<int, string> cell)
    {
        var answer = Workspace
            .On(
                $"{header};catch;effort\n" + string.Concat(Shuffled.Select(i => $"{cell(i)};{Catches[i]};1\n")),
                "depletion"
            )
            .First;
        Assert.Equal(string.Join(' ', Catches), CatchesOf(answer));
        Assert.Contains("rows-reordered", answer.Codes);
    }

    [Fact]
    public void A_table_of_days_is_joined_by_the_header_that_it_shares()
    {
        using var space = new Workspace();
        space.Write("catches.csv", "day,catch\n1,200\n2,80\n3,144\n");
        space.Write("days.csv", "day,effort\n3,2\n1,2\n2,1\n");
        space.Write("other.csv", "when,effort\n1,2\n");

        // The catch rates of 100, 80 and 72 fall by a tenth of what was caught before.
        space.Run("depletion catches.csv --haul-table days.csv --json").First.Has(1e-9, ("N0", 1000));
        space.Run("depletion catches.csv --haul-table other.csv").IsRefused("other.csv", "as in the data");
    }
}
