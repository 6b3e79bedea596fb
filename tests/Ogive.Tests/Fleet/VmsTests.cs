using System.Globalization;
using System.IO.Compression;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using Ogive.Analyses;
using Ogive.Depletion;
using Ogive.Fleet;
using Ogive.Tables;
using Parquet;
using Parquet.Schema;
using Parquet.Serialization;
using static Ogive.Tests.Fleet.SmallFleet;

namespace Ogive.Tests.Fleet;

/// <summary>The same fleet, written in the ways that pings really come, must give the library's answer.</summary>
public sealed class VmsTests : IDisposable
{
    private const string Settings =
        "--tows tows.csv --gear-width 60m --min-effort 1500 --min-span 4000 --min-tows 25 --effort-runs 0 "
        + "--bootstrap 50 --json";
    private const string Header = "vessel,time,lat,lon,speed";

    private readonly Workspace space = new();

    public VmsTests() =>
        WriteTows("trip,time,lat,lon,catch,minutes", tow =>
            $"{tow.Trip},{tow.Time:s},{tow.Latitude},{tow.Longitude},{tow.Catch},{tow.Minutes}"
        );

    public void Dispose() => space.Dispose();

    [Fact]
    public void Gzip_is_read_and_hashed_and_a_cut_one_is_refused()
    {
        using (var gzip = new GZipStream(File.Create(space.PathOf("pings.gz")), CompressionLevel.Fastest))
        {
            gzip.Write(Encoding.UTF8.GetBytes(Table(Header, Pings, Plain)));
        }

        var (bytes, input) = (
            File.ReadAllBytes(space.PathOf("pings.gz")),
            Agrees("pings.gz").Json.GetProperty("inputs")[0]
        );
        Assert.Equal(
            (Convert.ToHexStringLower(SHA256.HashData(bytes)), Pings.Length),
            (input.GetProperty("sha256").GetString(), input.GetProperty("rows").GetInt32())
        );

        File.WriteAllBytes(space.PathOf("pings.gz"), bytes[..^2000]);
        Run("pings.gz").IsRefused("pings.gz", "cut short");
    }

    [Fact]
    public async Task Parquet_is_read_in_row_groups_and_a_damaged_one_is_refused()
    {
        var rows = Pings
            .Select(ping => new ParquetPing
            {
                Vessel = ping.Vessel,
                Time = ping.Time.UtcDateTime,
                Lat = ping.Latitude,
                Lon = ping.Longitude,
                Speed = (float?)ping.Speed,
            })
            .ToList();
        rows.Add(new() { Vessel = null, Time = rows[0].Time });
        await ParquetSerializer.SerializeAsync(
            rows,
            space.PathOf("pings.parquet"),
            new() { RowGroupSize = 1500 },
            cancellationToken: TestContext.Current.CancellationToken
        );
        Assert.Contains("rows-skipped", Agrees("pings.parquet").First.Codes);

        File.WriteAllBytes(space.PathOf("pings.parquet"), File.ReadAllBytes(space.PathOf("pings.parquet"))[..^50]);
        Run("pings.parquet").IsRefused("damaged");
    }

    [Fact]
    public async Task Parquet_may_hold_dates_and_times_of_day_apart()
    {
        DataField[] fields =
        [
            new DataField<int>("vessel"),
            new DateTimeDataField("date", DateTimeFormat.Date),
            new TimeDataField("time", TimeUnitPrecision.Micros),
            new DataField<double>("lat"),
            new DataField<double>("lon"),
            new DataField<double>("speed"),
        ];
        await using (var file = File.Create(space.PathOf("pings.parquet")))
        {
            await using var writer = await ParquetWriter.CreateAsync(
                new(fields),
                file,
                cancellationToken: TestContext.Current.CancellationToken
            );
            using var group = writer.CreateRowGroup();
            async Task Write<T>(int column, Func<Ping, T> value)
                where T : struct =>
                await group.WriteAsync(
                    fields[column],
                    new ReadOnlyMemory<T>([.. Pings.Select(value)]),
                    cancellationToken: TestContext.Current.CancellationToken
                );
            await Write(0, ping => (int)ping.Vessel[1]);
            await Write(1, ping => ping.Time.Date);
            await Write(2, ping => (long)ping.Time.TimeOfDay.TotalMicroseconds);
            await Write(3, ping => ping.Latitude);
            await Write(4, ping => ping.Longitude);
            await Write(5, ping => ping.Speed!.Value);
        }

        Agrees("pings.parquet");
    }

    [Fact]
    public void Several_files_may_overlap_and_come_in_any_order()
    {
        space.Write("late.csv", Table(Header, Pings[2000..], Plain));
        space.Write(
            "early.csv",
            Table("Speed;Vessel;Lat;Lon;Time", Pings[..2500].Reverse(), ping =>
                $"{ping.Speed};{ping.Vessel};{ping.Latitude};{ping.Longitude};{ping.Time.ToUnixTimeSeconds()}"
            )
        );
        Assert.Equal(500, Agrees("late.csv early.csv").First.Column("pings", "pings")[0]);
    }

    [Fact]
    public void Tacsat_is_known_by_its_headers() =>
        Agrees(
            WritePings("\"VE_COU\",\"VE_REF\",\"SI_LATI\",\"SI_LONG\",\"SI_DATE\",\"SI_TIME\",\"SI_SP\",\"SI_HE\"", p =>
                $"\"NLD\",\"{p.Vessel}\",{Place(p)},\"{p.Time:dd/MM/yyyy}\",\"{p.Time:HH:mm}\",{p.Speed},NA"
            )
        );

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    [InlineData("latin1")]
    public void A_French_export_has_titles_semicolons_and_decimal_commas(string encoding)
    {
        var table = Table("Navire;Date;Heure;Latitude;Longitude;Vitesse (km/h)", Pings, ping =>
            $"Étoile {ping.Vessel};{ping.Time:dd/MM/yyyy;HH:mm:ss};{Place(ping, ';')};{ping.Speed * 1.852}"
        );
        File.WriteAllText(
            space.PathOf("pings.csv"),
            ("Extrait du 3 août;;;;;\n\n" + table.Replace('.', ',')).Replace("\n", "\r\n"),
            Encoding.GetEncoding(encoding)
        );
        Agrees("pings.csv");
    }

    [Fact]
    public void Columns_may_be_padded_with_spaces_and_have_no_header() =>
        Agrees(
            WritePings("# no header", ping =>
                $"  {ping.Vessel}   {ping.Time:s} {ping.Latitude, 12} {ping.Longitude, 12}  {ping.Speed} "
            ) + " --vessel 1 --time 2 --lat 3 --lon 4 --speed 5"
        );

    [Fact]
    public void Elapsed_time_stands_in_for_the_last_ping_and_even_for_the_vessel()
    {
        var gaps = Pings
            .GroupBy(ping => ping.Vessel)
            .SelectMany(track => track.Zip(track.Skip(1), (last, ping) => (ping, (ping.Time - last.Time).TotalHours)))
            .ToDictionary();
        double? Gap(Ping ping) => gaps.TryGetValue(ping, out var hours) ? hours : null;
        FormattableString Row(Ping ping) =>
            $"{Place(ping)},{ping.Time:M/d/yyyy,h:mm tt},{ping.Speed},{Gap(ping)},{ping.Vessel}";

        Agrees(WritePings("lat,lon,date,time,speed,elapsed,permit", Row));
        Run(WritePings("lat,lon,date,time,speed,elapsed,note", Row)).IsRefused("--elapsed-unit");
        Agrees("pings.csv --elapsed-unit h");
        Agrees(WritePings("lat,lon,date,time,speed,elapsed_hours,note", Row));
    }

    [Fact]
    public void Pings_and_tows_may_keep_different_clocks()
    {
        WriteTows("trip,time,lat,lon,catch,minutes", tow =>
            $"{tow.Trip},{tow.Time.AddHours(-4):s},{tow.Latitude},{tow.Longitude},{tow.Catch},{tow.Minutes}"
        );
        Agrees(WritePings(Header, Plain) + " --tow-time-zone UTC-4");
        Agrees(
            WritePings(Header, ping =>
                $"{ping.Vessel},{ping.Time.ToOffset(TimeSpan.FromHours(9)):O},{Place(ping)},{ping.Speed}"
            ) + " --time-zone -04:00"
        );
    }

    [Fact]
    public void The_order_of_dates_is_settled_by_the_last_row_or_asked_for()
    {
        const string Early = Header + "\nA,07/01/2024 10:00,41,-67,4\nA,07/02/2024 10:00,41,-67,4\n";
        double AfterGap(string table, string options = "")
        {
            space.Write("pings.csv", table);
            return Run($"pings.csv --max-gap 2d {options}")
                .First.Table("pings")
                .Count(row => row.GetProperty("fate").GetString() == "after a long gap");
        }

        Assert.Equal(0, AfterGap(Early + "B,07/13/2024 10:00,41,-67,4\n"));
        Assert.Equal(1, AfterGap(Early + "B,13/07/2024 10:00,41,-67,4\n"));
        Assert.Equal(1, AfterGap(Early, "--date-order dmy"));
        Run("pings.csv").IsRefused("row 2", "--date-order");
        space.Write("pings.csv", Early + "B,07/13/2024 10:00,41,-67,4\nB,14/07/2024 10:00,41,-67,4\n");
        Run("pings.csv").IsRefused("row 5", "other way round");
    }

    [Fact]
    public void Catches_may_be_bushels_and_failed_tows_are_left_out()
    {
        static string PerBushel(SampledTow tow) => tow.Minutes == 40 ? "" : "128";
        WriteTows("trip,time,lat,lon,bushels,per bushel,minutes,failed", tow =>
            $"{tow.Trip},{tow.Time:s},{Place(tow)},{tow.Catch / 128},{PerBushel(tow)},{tow.Minutes},no"
        );
        File.AppendAllText(space.PathOf("tows.csv"), "T1,2024-06-20T10:00,41.07,-67.1,0.1,,40,yes\n");
        var answer = Agrees(WritePings(Header, Plain)).First;
        Assert.Contains("bushels-filled", answer.Codes);
        Assert.Contains("failed", answer.Message("rows-skipped"));
    }

    [Theory]
    [InlineData("A,2024-06-15 10:00,north,-67,4", "row 3, column “lat”")]
    [InlineData("A,yesterday,41,-67,4", "row 3, column “time”")]
    [InlineData("A,2024-06-15 10:00,41,-67,fast", "row 3, column “speed”")]
    [InlineData("A,2024-06-15 10:00,41,5,-67,4", "row 3: there are 6 cells")]
    [InlineData("\"A,2024-06-15 10:00,41,-67,4", "row 3: a quotation mark")]
    public void A_bad_row_is_named(string row, string words)
    {
        space.Write("pings.csv", Table(Header, Pings[..1], Plain) + row + "\n" + Table(Header, Pings[1..9], Plain));
        Run("pings.csv").IsRefused(words);
    }

    [Fact]
    public void A_few_unreadable_pings_are_counted_and_skipped_and_more_are_refused()
    {
        string[] faulty =
        [
            "A,2024-06-15 10:00,north,-67,4",
            "A,yesterday,41,-67,4",
            "\"A\",\"2024-06-",
            "A,2024-06-15 10:00,41,5,-67,4",
        ];
        void WriteWithFaultEvery(int rows) =>
            File.WriteAllLines(
                space.PathOf("pings.csv"),
                Pings
                    .Select(ping =>
                        FormattableString.Invariant($"\"{ping.Vessel}\",\"{ping.Time:s}\",{Place(ping)},{ping.Speed}")
                    )
                    .Chunk(rows)
                    .SelectMany((chunk, i) => chunk.Append(faulty[i % 4]))
                    .Prepend(Header)
            );

        WriteWithFaultEvery(110);
        var answer = Agrees("pings.csv").First;
        Assert.Contains($"{Pings.Chunk(110).Count()} of ", answer.Message("rows-skipped"));
        Assert.Contains("row 334: a quotation mark", answer.Message("rows-skipped"));
        WriteWithFaultEvery(90);
        Run("pings.csv").IsRefused("row 274", "under 1%");
    }

    [Fact]
    public void A_bare_date_is_midnight_unless_most_dates_are_bare()
    {
        space.Write("pings.csv", Table(Header, Pings, Plain).Replace("T00:00:00", ""));
        Assert.Contains("V1,2024-06-16,", space.Read("pings.csv"));
        Agrees("pings.csv");
        Run(WritePings(Header, ping => $"{ping.Vessel},{ping.Time:yyyy-MM-dd},{Place(ping)},4"))
            .IsRefused("row 2", "no time of day");
    }

    [Theory]
    [InlineData(1, "0")]
    [InlineData(1, "0.0")]
    [InlineData(100, "0")]
    public void Times_of_day_may_be_numbers_that_have_lost_their_leading_zeros(int scale, string format)
    {
        string Clock(Ping ping) =>
            (scale * ((100 * ping.Time.Hour) + ping.Time.Minute)).ToString(format, CultureInfo.InvariantCulture);
        WriteTows("trip,date,time,lat,lon,catch,minutes", tow =>
            $"{tow.Trip},{tow.Time:yyyyMMdd},{tow.Time:Hmmss},{Place(tow)},{tow.Catch},{tow.Minutes}"
        );
        Agrees(
            WritePings("vessel,date,time,lat,lon,speed", ping =>
                $"{ping.Vessel},{ping.Time:dd-MMM-yy},{Clock(ping)},{Place(ping)},{ping.Speed}"
            )
        );
    }

    [Fact]
    public void A_folder_from_Spark_has_markers_empty_parts_and_columns_in_the_names_of_its_folders()
    {
        foreach (var track in Pings.GroupBy(ping => ping.Vessel))
        {
            var folder = $"pings/year=2024/vessel={track.Key}";
            Directory.CreateDirectory(space.PathOf(folder));
            space.Write($"{folder}/part-00000-c000.csv", "time,lat,lon,speed\n");
            space.Write(
                $"{folder}/part-00001-c000.csv",
                Table("time,lat,lon,speed", track, ping => $"{ping.Time:s},{Place(ping)},{ping.Speed}")
            );
            space.Write($"{folder}/.part-00001-c000.csv.crc", "crc");
        }

        space.Write("pings/_SUCCESS", "");
        space.Write("pings/_committed_123", "{}");
        Agrees("pings --where year=2024");
    }

    [Fact]
    public void No_output_names_a_vessel_or_shows_where_a_lone_one_went()
    {
        var lone = Pings[..300]
            .Select(
                (ping, i) =>
                    ping with
                    {
                        Vessel = "SECRET",
                        Time = Tows[0].Time.AddHours(i),
                        Latitude = 41.61234,
                        Longitude = -67.01234,
                    }
            );
        space.Write(
            "pings.csv",
            Table(Header, Pings.Select(ping => ping with { Vessel = "SECRET" + ping.Vessel }).Concat(lone), Plain)
        );
        string Where(SampledTow tow) => tow == Tows[9] ? Place(lone.First()) : Place(tow);
        WriteTows("trip,time,lat,lon,catch,minutes", tow =>
            $"SECRET{tow.Trip},{tow.Time:s},{Where(tow)},{tow.Catch},{tow.Minutes}"
        );
        var latitudes = Run("pings.csv --out out --report out/report.html").First.Column("selection", "lat");

        Assert.All(Directory.GetFiles(space.PathOf("out")), file =>
            Assert.DoesNotContain("SECRET", File.ReadAllText(file))
        );
        Assert.Contains(double.NaN, latitudes);
        Assert.DoesNotContain(latitudes, latitude => latitude > 41.3);
        Assert.Equal(latitudes.Count(double.IsFinite), Features().Length);
        Assert.DoesNotContain(
            "41.6",
            space
                .Read("out/map.svg")
                .Split('>')
                .Where(text => text.Contains("Latitude", StringComparison.Ordinal))
                .Aggregate(string.Concat)
        );
    }

    [Fact]
    public void Cells_on_the_date_line_are_cut_there_and_keep_their_area()
    {
        WriteTows("trip,time,lat,lon,catch,minutes", tow =>
            $"{tow.Trip},{tow.Time:s},{tow.Latitude},{tow.Longitude + 247},{tow.Catch},{tow.Minutes}"
        );
        Run(
            WritePings(Header, ping => Plain(ping with { Longitude = GeoGrid.Wrap(ping.Longitude + 247) }))
                + " --out out"
        );
        var geometries = Features()
            .Select(feature => feature.GetProperty("geometry").GetProperty("coordinates"))
            .Select(shape =>
                shape.GetArrayLength() == 1
                    ? shape.Deserialize<double[][][]>()!
                    : [.. shape.Deserialize<double[][][][]>()!.Select(part => part[0])]
            )
            .ToList();

        Assert.Contains(geometries, rings => rings.Length == 2);
        Assert.All(geometries.SelectMany(rings => rings).SelectMany(ring => ring), point =>
            Assert.InRange(point[0], -180, 180)
        );
        Assert.All(geometries, rings =>
            Near.Relative(
                Math.PI * 1.9 * 1.9,
                rings.Sum(ring => ring.Zip(ring.Skip(1), (a, b) => (a[0] - b[0]) * (a[1] + b[1]) / 2).Sum())
                    * 3600
                    * Math.Cos(double.DegreesToRadians(41.1)),
                0.01
            )
        );
    }

    [Fact]
    public void Sweeps_do_not_read_the_pings_again_and_progress_is_reported()
    {
        var example = Catalog.Find("vms")!.Examples[0].Request();
        var (opened, progress) = (0, new Recorder());
        var counted = new InputFile("pings", () =>
        {
            opened++;
            return example.Files[0].Open();
        });
        var result = Catalog.Find("vms")!.Run(example with { Files = [counted], Progress = progress });

        // Its kind and its layout are sniffed twice, beside one look at its first date and one reading.
        Assert.Equal((6, example.Files[0].Sha256()), (opened, result.Inputs[0].Sha256));
        Assert.InRange(progress.First, 0.3, 0.6);
    }

    [Fact]
    public void A_simulated_fleet_is_repeatable_and_its_efficiency_is_recovered()
    {
        space.Run("simulate fleet --efficiency 0.6 --behaviour even --vessels 10 --seed 3 --out a");
        space.Run("simulate fleet --efficiency 0.6 --behaviour even --vessels 10 --seed 3 --out b");
        var answer = space
            .Run("vms a/pings.csv --tows b/tows.csv --gear-width 30ft --correct-area --effort-runs 0 --json")
            .First;

        Assert.Equal(space.Read("a/pings.csv"), space.Read("b/pings.csv"));
        Assert.InRange(0.6, answer["efficiency/lower"], answer["efficiency/upper"]);
        Assert.Equal(answer["efficiency_corrected"], answer["efficiency"]);
    }

    private static string Place(Ping ping, char mark = ',') =>
        FormattableString.Invariant($"{ping.Latitude}{mark}{ping.Longitude}");

    private static string Place(SampledTow tow) => FormattableString.Invariant($"{tow.Latitude},{tow.Longitude}");

    private static FormattableString Plain(Ping ping) =>
        $"{ping.Vessel},{ping.Time:s},{ping.Latitude},{ping.Longitude},{ping.Speed}";

    private static string Table<T>(string header, IEnumerable<T> items, Func<T, FormattableString> row) =>
        string.Concat(
            items
                .Select(item => row(item).ToString(CultureInfo.InvariantCulture))
                .Prepend(header)
                .Select(line => line + "\n")
        );

    private string WritePings(string header, Func<Ping, FormattableString> row)
    {
        space.Write("pings.csv", Table(header, Pings, row));
        return "pings.csv";
    }

    private void WriteTows(string header, Func<SampledTow, FormattableString> row) =>
        space.Write("tows.csv", Table(header, Tows, row));

    private Run Run(string arguments) => space.Run($"vms {arguments} {Settings}");

    private Run Agrees(string arguments)
    {
        var run = Run(arguments);
        run.First.Has(
            1e-12,
            ("efficiency", Standard.Efficiency!.Value!.Value),
            ("efficiency/se", Standard.Efficiency.StandardError!.Value),
            ("effort", Standard.Statistics["effort"]!.Value)
        );
        return run;
    }

    private JsonElement[] Features() =>
        [.. JsonDocument.Parse(space.Read("out/cells.geojson")).RootElement.GetProperty("features").EnumerateArray()];

    private sealed class ParquetPing
    {
        public string? Vessel { get; set; }

        public DateTime Time { get; set; }

        public double Lat { get; set; }

        public double Lon { get; set; }

        public float? Speed { get; set; }
    }

    private sealed class Recorder : IProgress<double>
    {
        public double First { get; private set; }

        public void Report(double value) => First = First > 0 ? First : value;
    }
}
