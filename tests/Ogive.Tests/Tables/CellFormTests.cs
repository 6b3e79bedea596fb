using System.Globalization;
using System.Text;
using Ogive.Tables;
using Ogive.Tables.Streaming;

namespace Ogive.Tests.Tables;

/// <summary>The forms that one cell may take, each at the edges of what is read.</summary>
public class CellFormTests
{
    [Theory]
    [InlineData("20-22|20 - 22|20-<22|20 to 22|20 à 22|[20,22)|(20;22]|]20-22[|20–22", 20, 22)]
    [InlineData("0-0.5|[0;0,5)", 0, 0.5)]
    [InlineData("5+|>5|>=5|≥ 5", 5, double.PositiveInfinity)]
    [InlineData("<5|<=5|≤5", double.NegativeInfinity, 5)]
    [InlineData(
        "+|22-20|20-20|a-b|20-22-24|20-|-5+|1000000000000000+|20.000000000000-22.0000000000001",
        double.NaN,
        double.NaN
    )]
    public void A_length_class_has_two_ends_in_order(string cells, double low, double high) =>
        Assert.All(cells.Split('|'), cell =>
            Assert.Equal(
                (low, high),
                (LengthClass.Parse(cell)?.Low ?? double.NaN, LengthClass.Parse(cell)?.High ?? double.NaN)
            )
        );

    [Theory]
    [InlineData("Length (cm)|Length [ cm ]|Length in cm|Length en cm|Length_CM", "Length", "cm")]
    [InlineData("L(mm)|L_mm|L.mm.", "L", "mm")]
    [InlineData("(cm)", "(cm)", null)]
    [InlineData("_cm", "_cm", null)]
    [InlineData("tow_no", "tow_no", null)]
    public void A_header_parts_into_a_name_and_a_unit(string headers, string name, string? unit) =>
        Assert.All(headers.Split('|'), header => Assert.Equal((name, unit), Header.Split(header)));

    [Fact]
    public void Words_for_units_totals_and_missing_values_are_known_and_no_others()
    {
        Assert.All("(x) [x] - % mm cm m km in. ft fm nm g KG t lb s min h n no nb m2 km2 m² km²".Split(' '), cell =>
            Assert.True(Header.IsUnit(cell), cell)
        );
        Assert.All("Total|totals|Sum|Somme|Totaux|Sous-total|haul_3 total|subtotal:".Split('|'), cell =>
            Assert.True(Header.IsTotal(cell), cell)
        );
        Assert.All("NA n/a #N/A N.A. ND n.d. NaN null . - – —".Split(' '), cell =>
            Assert.True(NumberText.IsMissing(cell), cell)
        );
        Assert.All("NA n/a #N/A null . -".Split(' '), cell => Assert.True(CellText.IsMissing(cell), cell));
        Assert.All(["(x", "totally", "summer", "none", "0"], cell =>
            Assert.False(
                Header.IsUnit(cell) || Header.IsTotal(cell) || NumberText.IsMissing(cell) || CellText.IsMissing(cell),
                cell
            )
        );
        Assert.Equal(
            [true, false],
            ((int[])[34, 35]).Select(length => Header.IsTotal("total " + new string('x', length)))
        );
    }

    [Theory]
    [InlineData("01", "1", true)]
    [InlineData("1,5", "1.50", true)]
    [InlineData("Àge-Été.", "age-ete", true)]
    [InlineData("a-b", "a+b", false)]
    [InlineData("1234567890123456", "01234567890123456", false)]
    public void Labels_are_alike_when_they_may_be_one_typed_in_two_ways(string first, string second, bool areAlike) =>
        Assert.Equal(areAlike, Header.Likeness(first) == Header.Likeness(second));

    [Theory]
    [InlineData("0:00", 0)]
    [InlineData("1:05", 3900)]
    [InlineData("02:03:04", 7384)]
    [InlineData("5|1:2:3:4|1:x|1:-1|1:", -1)]
    public void A_duration_is_hours_minutes_and_perhaps_seconds(string cells, double expected) =>
        Assert.All(cells.Split('|'), cell =>
            Assert.Equal(expected, CellText.TryDuration(cell, out var seconds) ? seconds : -1)
        );

    [Theory]
    [InlineData("0 59 59 N", (59 / 60.0) + (59 / 3600.0))]
    [InlineData("W0.5", -0.5)]
    [InlineData("1 60 N|1 0 60 N|N1E|1 30", 999)]
    public void An_angle_has_one_side_and_minutes_and_seconds_under_sixty(string cells, double expected) =>
        Assert.All(cells.Split('|'), cell =>
            Assert.Equal(expected, CellText.TryAngle(cell, out var degrees) ? degrees : 999, 1e-12)
        );

    [Fact]
    public void A_number_in_a_track_is_read_to_the_last_digit_however_long()
    {
        var cells =
            from digits in Enumerable.Range(1, 18)
            from point in Enumerable.Range(1, digits)
            select "-987654321098765432"[..(digits + 1)].Insert(point + 1, ".").TrimEnd('.');

        Assert.All(cells.Concat(["1.5e3", "+2", ".5", "0"]), cell =>
            Assert.Equal(
                double.Parse(cell, CultureInfo.InvariantCulture),
                CellText.TryNumber(cell.Replace('.', ','), out var number) ? number : double.NaN
            )
        );
        Assert.All(["1.2.3", "1x", "1e999", "--1"], cell => Assert.False(CellText.TryNumber(cell, out _)));
    }

    [Theory]
    [InlineData(
        "2024-03-01 00:00|2024-02-29 24:00|2024-03-01 12:00 am|2024-02-29T23:59:60|2024-03-01_0000|1-Mar-2024:00:00",
        "2024-03-01T00:00:00"
    )]
    [InlineData(
        "2024-12-31 12:59:58 PM|20241231 125958|20241231125958|31 dec 24 12:59:58,5|2024-12-31 13:59:58 GMT+1",
        "2024-12-31T12:59:58"
    )]
    [InlineData(
        "2024-01-01 14:00+14|2023-12-31 20:01-0359|2024-01-01 1:00 UTC+01:00|01/01/2024 "
            + "0:00|1704067200.25|1704067200999",
        "2024-01-01T00:00:00"
    )]
    [InlineData("13/12/2024 1:01 am|12/13/2024 01h01|202412130101", "2024-12-13T01:01:00")]
    [InlineData("01-JAN-68 00:00", "2068-01-01T00:00:00")]
    [InlineData("01-JAN-69 00:00", "1969-01-01T00:00:00")]
    [InlineData("19000101 0000|190001010000", "1900-01-01T00:00:00")]
    [InlineData("21991231 0000|219912310000", "2199-12-31T00:00:00")]
    [InlineData("220000000000", "1976-12-21T07:06:40")]
    [InlineData("1000-01-01 00:00", "1000-01-01T00:00:00")]
    [InlineData("9000-01-01 00:00", "9000-01-01T00:00:00")]
    [InlineData("12/11/2024 00:00|11/12/2024 00:00|01/01/24 00:00", "Ambiguous")]
    [InlineData(
        "2024-01-01 24:00:01|2024-01-01 10:60|2024-01-01 10:00:61|2024-01-01 13:00 PM|2024-01-01 "
            + "1:5|2024-01-01 123:00|2024-01-01 10",
        "Unreadable"
    )]
    [InlineData(
        "2024-01-01 1:00:5|2024-01-01 1:00+15|2024-01-01 1:00+01:60|2024-01-01 1:00+123|2024-01-01 "
            + "1:00+01:00x|2024-01-01x1:00",
        "Unreadable"
    )]
    [InlineData(
        "0999-01-01 0:00|9001-01-01 0:00|2024-13-01 0:00|2024-00-01 0:00|2024-01-00 0:00|2024-04-31 "
            + "0:00|13/13/2024 0:00",
        "Unreadable"
    )]
    [InlineData(
        "18991231 0000|22000101 0000|2024-01/01 0:00|2024-001-01 0:00|2024-01-001 0:00|13/01/202 "
            + "0:00|1-ANF-24 0:00|1704067200x|1704067200.x",
        "Unreadable"
    )]
    public void A_time_stamp_is_read_up_to_the_edges_of_the_clock_and_the_calendar(string cells, string expected) =>
        Assert.All(cells.Split('|'), cell =>
        {
            var fault = new StampReader(TimeZoneInfo.Utc, DateOrder.Unknown).Read(cell, [], out var seconds);
            Assert.Equal(
                expected,
                fault == StampFault.None ? $"{DateTimeOffset.FromUnixTimeSeconds(seconds):s}" : $"{fault}"
            );
        });

    [Fact]
    public void An_offset_follows_a_change_of_the_clocks_to_the_minute()
    {
        var reader = new StampReader(TimeZoneInfo.FindSystemTimeZoneById("America/Halifax"), DateOrder.Unknown);
        long Seconds(string time) => reader.Read("2024-03-10", time, out var seconds) == StampFault.None ? seconds : 0;

        Assert.Equal(60, -Seconds("01:59") + Seconds("03:00"));
    }

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    [InlineData("utf-16BE")]
    [InlineData("utf-32")]
    public void Text_is_decoded_by_its_mark_and_the_two_byte_kinds_even_without(string name)
    {
        const string Words = "ab,é€\n";
        var encoding = Encoding.GetEncoding(name);

        Assert.Equal(Words, TextDecoder.Decode([.. encoding.Preamble, .. encoding.GetBytes(Words)], "a"));
        Assert.True(name == "utf-32" || TextDecoder.Decode(encoding.GetBytes(Words), "a") == Words);
        Assert.Equal("€éÿ", TextDecoder.Decode([0x80, 0xc3, 0xa9, 0xff], "a"));
    }

    [Theory]
    [InlineData(8, 7, true)]
    [InlineData(8, 8, false)]
    [InlineData(14, 8, false)]
    [InlineData(25, 8, false)]
    [InlineData(9, 50, true)]
    [InlineData(13, 50, true)]
    [InlineData(26, 50, true)]
    public void A_hundred_bytes_are_text_with_up_to_seven_control_codes(byte code, int count, bool isText)
    {
        byte[] bytes = [.. Enumerable.Repeat((byte)'a', 100 - count), .. Enumerable.Repeat(code, count)];

        Assert.Equal(isText, Record.Exception(() => TextDecoder.Decode(bytes, "a")) is not InputException);
    }

    [Theory]
    [InlineData(5_000_000, 8, true)]
    [InlineData(5_000_001, 1, false)]
    [InlineData(20_000, 2000, true)]
    [InlineData(1, 2001, false)]
    [InlineData(1, 40_000_001, false)]
    [InlineData(20_001, 2000, false)]
    public void A_table_may_be_as_large_as_the_limits_and_no_larger(long rows, int columns, bool fits) =>
        Assert.Equal(fits, Record.Exception(() => Limits.CheckSize("a", rows, columns)) is not InputException);

    [Theory]
    [InlineData(0, false)]
    [InlineData(8192, false)]
    [InlineData(20_000, false)]
    [InlineData(200_001, true)]
    public void Batches_hold_every_item_once_and_in_order(int count, bool readAhead) =>
        Assert.True(
            Enumerable
                .Range(0, count)
                .SequenceEqual(
                    Pipeline.Batches(Enumerable.Range(0, count), readAhead).SelectMany(batch => batch.ToArray())
                )
        );

    [Fact]
    public void A_csv_file_has_no_mark_and_quotes_and_guards_only_what_needs_it()
    {
        using var file = new MemoryStream();

        TableWriter.WriteCsv(
            new(
                "a",
                ["x"],
                [
                    ["a;b", "a\"b", " =1", "+a", "-a", "@a", "-1.5", "-1,5", true, false, double.NaN, null, 0.1],
                ]
            ),
            file
        );

        Assert.Equal(
            "x\n\"a;b\",\"a\"\"b\",' =1,'+a,'-a,'@a,-1.5,\"'-1,5\",true,false,,,0.1\n",
            Encoding.UTF8.GetString(file.ToArray())
        );
    }

    [Fact]
    public void A_folder_is_read_without_its_notes_reports_and_backups()
    {
        using var space = new Workspace();
        var others = ".hidden ~$a.xlsx a.csv~ a.credit.txt README.txt Lisez-moi "
            .Split(' ', StringSplitOptions.RemoveEmptyEntries)
            .Concat(
                "md html htm pdf doc docx svg png jpg jpeg json toml R py bak ini db"
                    .Split(' ')
                    .Select(extension => $"a.{extension}")
            );
        others.Concat(["h10.dat", "h2.csv", "h3"]).ToList().ForEach(name => space.Write(name, ""));

        Assert.Equal(
            ["h2.csv", "h3", "h10.dat"],
            InputFile.FromPath(".", space.Folder).Members!.Select(file => Path.GetFileName(file.Name))
        );
        Assert.Equal(["h2.csv"], InputFile.FromPath("*.csv", space.Folder).Members!.Select(file => file.Name));
    }
}
