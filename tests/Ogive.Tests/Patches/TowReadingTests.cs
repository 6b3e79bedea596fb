using Ogive.Patches;
using static Ogive.Tests.Patches.PatchFiles;

namespace Ogive.Tests.Patches;

/// <summary>The example's tows, written down in other ways, give the example's answer.</summary>
public class TowReadingTests
{
    private const string Patch = "patch --gear-width 3m";
    private const string Lane =
        "tow,x1,y1,x2,y2,catch\n1,0,0,100,0,480\n2,0,0,100,0,240\n3,0,0,100,0,120\n4,0,0,100,0,60\n";

    /// <summary>The metres in a degree at 45° on WGS 84, as tables give them.</summary>
    private const double North = 111_131.78;
    private const double East = 78_846.84;

    [Theory]
    [InlineData("fraction,depth", "0.25,40", "0.5,40", "")]
    [InlineData("raising_factor,depth", "4,40", "2,40", "")]
    [InlineData("baskets_sorted,baskets", "1,4", "1.5,3", "--fractions baskets_sorted/baskets")]
    public void Subsampled_catches_are_raised(string header, string quarter, string half, string options) =>
        IsTheExample(Workspace.On(Subsampled(header, quarter, half), $"{Patch} {options}"));

    [Fact]
    public void Baskets_sorted_beside_baskets_caught_make_the_unraised_result_weak()
    {
        var run = Workspace.On(Subsampled("baskets_sampled,baskets_total", "1,4", "1.5,3"), Patch);

        Assert.Equal("weak", run.First.Status);
        Assert.Contains("--fractions baskets_sampled/baskets_total", run.First.Message("subsampling-unused"));
    }

    /// <summary>The example, with a quarter of each early catch counted and half of each later one.</summary>
    private static string Subsampled(string header, string quarter, string half) =>
        Table(
            $"tow,x1,y1,x2,y2,catch,{header}",
            Example.Select(
                object?[] (tow, i) =>
                    [
                        tow.Name,
                        .. tow.Track.SelectMany(end => new object?[] { end.X, end.Y }),
                        tow.Catch / (i < 10 ? 4 : 2),
                        i < 10 ? quarter : half,
                    ]
            )
        );

    [Theory]
    [InlineData("Tow,Start Lat,Start Lon,End Lat,End Lon,Catch", -67, "")]
    [InlineData("tow,lat1,lon1,lat2,lon2,catch", 179.998, "")]
    [InlineData("trait,latitude_debut,longitude_debut,latitude_fin,longitude_fin,captures", 0, "")]
    [InlineData("tow,a,b,c,d,scallops", 3, "--y1 a --x1 b --y2 c --x2 d --positions degrees --catch scallops")]
    public void Ends_in_degrees(string header, double longitude, string options)
    {
        object?[] Place(Position end) => [45 + (end.Y / North), Math.IEEERemainder(longitude + (end.X / East), 360)];

        IsTheExample(
            Workspace.On(
                Table(header, Example.Select(object?[] (tow) => [tow.Name, .. tow.Track.SelectMany(Place), tow.Catch])),
                $"{Patch} {options}"
            )
        );
    }

    [Theory]
    [InlineData("{0}°{1:0.00000}′{2}", "")]
    [InlineData("{3}{0}{1:00.00000}", "--positions ddmm")]
    public void Ends_in_degrees_and_minutes(string format, string options)
    {
        string Angle(double degrees, string side, string sign) =>
            string.Format(
                System.Globalization.CultureInfo.InvariantCulture,
                format,
                Math.Floor(degrees),
                60 * (degrees % 1),
                side,
                sign
            );
        object?[] Place(Position end) => [Angle(45 + (end.Y / North), "N", ""), Angle(67 - (end.X / East), "W", "-")];

        IsTheExample(
            Workspace.On(
                Table(
                    "slat,slon,elat,elon,catch",
                    Example.Select(object?[] (tow) => [.. tow.Track.SelectMany(Place), tow.Catch])
                ),
                $"{Patch} {options}"
            )
        );
    }

    [Fact]
    public void Ends_come_before_a_position_of_the_station() =>
        IsTheExample(Workspace.On(Ends(Example, "lat,lon", _ => "41,-67"), Patch));

    [Fact]
    public void Ends_in_feet_with_a_row_for_each_species_in_no_order()
    {
        var rows =
            from tow in Example.Reverse()
            from species in (string[])["clam", "crab"]
            select (object?[])
                [
                    $"T{tow.Name}",
                    .. tow.Track.SelectMany(end => new object[] { end.X / 0.3048, end.Y / 0.3048 }),
                    species,
                    species == "clam" ? tow.Catch : 3,
                ];

        var run = Workspace.On(
            Table("tow,x1 (ft),y1 (ft),x2 (ft),y2 (ft),species,catch", rows),
            $"{Patch} --by species"
        );

        IsTheExample(run, "rows-reordered");
        Assert.Equal(["species=clam", "species=crab"], run.Results.Select(each => each.Label));
    }

    [Theory]
    [InlineData("date,time", "{0:dd/MM/yyyy},{0:HH:mm}", "", "rows-reordered")]
    [InlineData("start_time", "{0:s}", "", "rows-reordered")]
    [InlineData("when", "{0:MM/dd/yyyy HH:mm}", "--order when")]
    public void Times_order_the_tows_before_their_numbers_do(
        string header,
        string format,
        string options,
        params string[] codes
    )
    {
        var start = new DateTime(2024, 6, 30, 20, 0, 0, DateTimeKind.Utc);
        var tows = Example.Select((tow, i) => tow with { Name = $"{(i * 7 % 30) + 1}" }).Reverse();

        var table = Ends(tows, header, i =>
            string.Format(System.Globalization.CultureInfo.InvariantCulture, format, start.AddMinutes(20 * (29 - i)))
        );

        IsTheExample(Workspace.On(table, $"{Patch} {options}"), codes);
    }

    [Fact]
    public void Logged_tracks_with_the_catches_in_a_table_of_hauls()
    {
        using var space = new Workspace();
        var fixes =
            from tow in Example
            from step in Enumerable.Range(0, 41).Select(i => i * 7 % 41)
            select (object?[])
                [
                    tow.Name,
                    $"10:{step:00}:00",
                    double.Lerp(tow.Track[0].X, tow.Track[1].X, step / 40.0),
                    step == 9 ? null : double.Lerp(tow.Track[0].Y, tow.Track[1].Y, step / 40.0),
                ];
        space.Write("tracks.csv", Table("tow,time,easting,northing", fixes));
        space.Write("catches.csv", Table("tow,catch", Example.Select(object?[] (tow) => [tow.Name, tow.Catch])));

        var run = space.Run($"{Patch} tracks.csv --haul-table catches.csv --json");

        IsTheExample(run, "rows-skipped");
        Assert.StartsWith(
            "Fitted: 5129 animals and 30 hauls.",
            run.First.Json.GetProperty("account").GetProperty("summary").ToString()
        );
    }

    [Theory]
    [InlineData("5,0,0,100,0,,yes\n", "", "rows-skipped")]
    [InlineData("5,0,0,100,0,3,no\n", "", "invalid-hauls")]
    [InlineData("5,0,0,100,0,3,yes\n", "--exclude-hauls 5")]
    public void A_tow_whose_catch_is_blank_not_valid_or_excluded_still_sweeps(
        string fifth,
        string options,
        params string[] codes
    )
    {
        var table = Lane.Replace("\n", ",yes\n").Replace("catch,yes", "catch,valid") + fifth + "6,0,0,100,0,15,yes\n";

        var answer = Workspace.On(table, $"{Patch} {options}").First;

        answer.Has(1e-6, ("efficiency", 0.5), ("tows", 5));
        Assert.Equal(codes, answer.Codes);
    }

    [Fact]
    public void Another_experiments_tows_do_not_sweep_this_one_and_a_tow_without_the_species_caught_none()
    {
        const string Tows = "a,1,clam,8\na,2,clam,4\na,3,clam,2\na,4,clam,1\na,5,crab,2\nb,6,clam,9\n";

        var answer = Workspace
            .On(
                "site,tow,species,catch,x1,y1,x2,y2\n" + Tows.Replace("\n", ",0,0,100,0\n"),
                $"{Patch} --where site=a,species=clam"
            )
            .First;

        Assert.Equal([8, 4, 2, 1, 0], answer.Column("tows", "observed"));
    }

    [Fact]
    public void A_lost_sign_is_named_as_the_cause_and_excluding_its_tow_drops_its_ground()
    {
        var table = Ends(
            Example.Select(tow => tow.Name == "7" ? tow with { Track = [new(-9e6, 0), tow.Track[1]] } : tow)
        );

        var (spoilt, mended) = (
            Workspace.On(table, Patch).First,
            Workspace.On(table, $"{Patch} --exclude-hauls 7").First
        );

        Assert.Equal("failed", spoilt.Status);
        Assert.Equal(["odd-position"], spoilt.Codes);
        Assert.StartsWith("The start of tow 7 lies 89999", spoilt.Message("odd-position"));
        Assert.Contains(
            FormattableString.Invariant($"would be {mended["efficiency"]:0.000}."),
            spoilt.Message("odd-position")
        );
        Assert.Equal(29, mended.Table("tows").Length);
    }

    [Fact]
    public void Degrees_with_four_decimals_are_a_position_error()
    {
        static object?[] Place(Position end) => [Math.Round(45 + (end.Y / North), 4), Math.Round(end.X / East, 4)];

        var answer = Workspace
            .On(
                Table(
                    "lat1,lon1,lat2,lon2,catch",
                    Example.Select(object?[] (tow) => [.. tow.Track.SelectMany(Place), tow.Catch])
                ),
                Patch
            )
            .First;

        Assert.Equal("weak", answer.Status);
        Assert.StartsWith("The positions are uncertain by 3.21 m.", answer.Message("position-error"));
    }

    [Theory]
    [InlineData(Lane + "5,0,,100,0,30\n", "row 6, column “y1”", "tow 5 has no position")]
    [InlineData(Lane + "5,7,7,7,7,30\n", "row 6", "tow 5 ends where it starts")]
    [InlineData(Lane + "4,0,0,100,0,60\n", "row 6, column “tow”", "tow 4 comes twice")]
    [InlineData(Lane + "4,0,1,100,0,30\n", "row 6, column “tow”", "tow 4 comes twice")]
    [InlineData(Lane + ",0,1,100,0,30\n", "row 6, column “tow”")]
    [InlineData(Lane + "5,0,1,100,0,-3\n", "row 6, column “catch”")]
    [InlineData("tow,x,y,catch\n1,0,0,5\n1,100,0,6\n", "row 3, column “catch”", "different catches")]
    [InlineData("x1,y1,x2,y2,catch\n-67.001,41,-67.004,41,9\n", "--positions degrees")]
    [InlineData("lat1,lon1,lat2,lon2,catch\n4130.25,6710.5,4130.4,6710.5,9\n", "row 2", "--positions ddmm")]
    [InlineData("tow,catch\n1,9\n", "--x1, --y1, --x2, --y2")]
    public void Bad_input_is_refused_where_it_stands(string table, params string[] words) =>
        Workspace.On(table, Patch).IsRefused(words);

    private static void IsTheExample(Run run, params string[] codes)
    {
        run.First.Has(1e-3, ("efficiency", 0.609809), ("density", 0.821245));
        Assert.Equal(codes, run.First.Codes);
    }
}
