using Ogive.Tables.Streaming;
using Ogive.Tables.Times;

namespace Ogive.Tests.Tables.Times;

/// <summary>Moments that the runtime writes in many forms are read back.</summary>
public class WrittenTimeTests
{
    private static readonly DateTime[] Moments =
    [
        new(1969, 1, 1),
        new(2068, 12, 31, 23, 59, 59),
        new(2024, 2, 29, 12, 0, 0),
        new(2001, 12, 12, 0, 30, 0),
        .. new Random(1)
            .GetItems([.. Enumerable.Range(0, 99_991)], 150)
            .Select(step => DateTime.UnixEpoch.AddSeconds(20_011L * step)),
    ];

    [Theory]
    [InlineData("yyyy-MM-ddTHH:mm:ss", "")]
    [InlineData("yyyy/M/d H:mm:ss.fff", "")]
    [InlineData("yyyy.MM.dd_HH:mm:ss,f", "")]
    [InlineData("yyyyMMddHHmmss", "")]
    [InlineData("yyyyMMdd HHmmss", "")]
    [InlineData("dd-MMM-yy hh.mm.ss.fff tt", "")]
    [InlineData("ddMMMyyyy:HH:mm:ss", "")]
    [InlineData("d MMMM yyyy, h:mm:sstt", "")]
    [InlineData("dd/MM/yyyy HH:mm:ss", "DayFirst")]
    [InlineData("d.M.yy H:mm:ss", "DayFirst")]
    [InlineData("M/d/yyyy h:mm:ss tt", "MonthFirst")]
    [InlineData("yy-MM-dd HH:mm:ss", "YearFirst")]
    public void A_moment_is_read_to_the_second(string format, string order) => Assert.All(Moments, moment =>
        {
            Assert.Equal(Seconds(moment), Read(moment.ToString(format, null), order));
            Assert.Equal(
                Seconds(moment),
                Read(moment.ToString(format, null).ToLowerInvariant().Replace('t', 'T'), order)
            );
        });

    [Theory]
    [InlineData("yyyyMMddHHmm")]
    [InlineData("yyyyMMdd HHmm")]
    [InlineData("yyyy-MM-dd H'h'mm")]
    [InlineData("yyyy-MM-dd h:mm tt")]
    public void A_moment_with_no_seconds_is_read_to_the_minute(string format) =>
        Assert.All(Moments, moment =>
            Assert.Equal(Seconds(moment) - moment.Second, Read(moment.ToString(format, null)))
        );

    [Fact]
    public void Serials_and_counts_since_1970_are_read() =>
        Assert.All(Moments.Where(moment => moment.Year > 2001), moment =>
        {
            Assert.Equal(Seconds(moment), Read($"{moment.ToOADate():0.00000000}"));
            Assert.All(["", ".25", "250"], rest => Assert.Equal(Seconds(moment), Read($"{Seconds(moment)}{rest}")));
        });

    [Theory]
    [InlineData("Z", 0)]
    [InlineData(" utc", 0)]
    [InlineData("+02", 120)]
    [InlineData(" -3", -180)]
    [InlineData("-0330", -210)]
    [InlineData(" UTC+05:45", 345)]
    [InlineData(" GMT+14:00", 840)]
    [InlineData("+00:59", 59)]
    public void An_offset_is_read(string offset, int minutes)
    {
        Assert.True(Stamp.TryParse($"2024-06-15T14:30:00{offset}", out var stamp));
        Assert.Equal((60 * minutes, 52_200), (stamp.Offset, stamp.Clock));
    }

    [Theory]
    [InlineData(
        "2024-06-15 14:30+15|2024-06-15 14:30+02:60|2024-06-15 14:30+023|2024-06-15 14:30 EST|2024-06-15 14:30+02:00x"
    )]
    [InlineData(
        "2024-06-15 14:60|2024-06-15 24:01|2024-06-15 14:30:61|2024-06-15 13:30 PM|2024-06-15 14.30|2024-06-15 14:3"
    )]
    [InlineData(
        "2024-06-15 143|2024-06-15 14|2024-06-15x14:30|2024-06/15 14:30|2024-006-15|2024-06-150|15/06/202|15-Foo-2024"
    )]
    [InlineData("18991231|22000101|19999.5|80000|1718461800x|1718461800.5x|123|2024-06|2024-06-|15/0/2024|tow 3|")]
    public void What_is_no_moment_is_not_taken_for_one(string texts) =>
        Assert.All(texts.Split('|'), text => Assert.False(Stamp.TryParse(text, out _), text));

    [Theory]
    [InlineData(
        "2023-02-29 10:00|2024-13-01 10:00|2024-04-31 10:00|2024-04-00 10:00|0999-01-01 10:00|32/01/2024 10:00",
        "Unreadable"
    )]
    [InlineData("05/06/2024 10:00|12/11/2024 10:00|25/06/24 10:00|06/06/24 10:00", "Ambiguous")]
    [InlineData("2024-06-15|19000101|21991231|45458|20000|15 juin 2024|15 janv. 2024", "NoClock")]
    [InlineData(
        "13/12/2024 10:00|12/13/2024 10:00|31/01/2024 24:00|01/31/2024 23:59:60|06/06/2024 10:00|1000-01-01 0:00",
        "None"
    )]
    public void A_date_says_what_it_lacks(string texts, string fault) => Assert.All(texts.Split('|'), text =>
        {
            Assert.True(Stamp.TryParse(text, out var stamp), text);
            Assert.Equal(fault, $"{stamp.ToSeconds(DateOrder.Unknown, out _)}");
        });

    [Theory]
    [InlineData("5", 4, 300)]
    [InlineData("930.0", 4, 34_200)]
    [InlineData("93015", 6, 34_215)]
    [InlineData("7", 2, 25_200)]
    [InlineData("12345", 4, null)]
    [InlineData("9.5", 4, null)]
    [InlineData("960", 4, null)]
    public void A_clock_that_lost_its_zeros_gets_them_back(string text, int width, int? seconds)
    {
        var stamp = default(Stamp);
        Assert.Equal(seconds, stamp.TryClock(text, width) ? stamp.Clock : null);
    }

    [Theory]
    [InlineData("Monday, June 3rd, 2024", "DayFirst", "2024-06-03")]
    [InlineData("mar 4 juin 2024", "DayFirst", "2024-06-04")]
    [InlineData("1er août 24", "DayFirst", "2024-08-01")]
    [InlineData("le 3 juin 2024 à 14h30", "DayFirst", "2024-06-03T14:30")]
    [InlineData("2024-06-03T14:30+02", "DayFirst", "2024-06-03T12:30")]
    [InlineData("July 1974", "DayFirst", "1974-07-01")]
    [InlineData("Jul-74", "YearFirst", "1974-07-01")]
    [InlineData("3 Jul", "DayFirst", "2000-07-03")]
    [InlineData("July", "DayFirst", "2000-07-01")]
    [InlineData("3/6", "DayFirst", "2000-06-03")]
    [InlineData("3/6", "MonthFirst", "2000-03-06")]
    [InlineData("030624", "DayFirst", "2024-06-03")]
    [InlineData("3062024", "DayFirst", "2024-06-03")]
    [InlineData("2024-W01", "DayFirst", "2024-01-01")]
    [InlineData("week 53 2024", "DayFirst", "2024-12-30")]
    [InlineData("2024-W54", "DayFirst", null)]
    [InlineData("2024-W00", "DayFirst", null)]
    [InlineData("3/6", "YearFirst", null)]
    [InlineData("31 June 2024", "DayFirst", null)]
    public void A_date_as_people_write_it_is_read(string text, string order, string? date)
    {
        var expected = date is null
            ? (DayNumber?)null
            : new(Seconds(DateTime.Parse(date, null)) / 86_400.0, date[..4] != "2000");
        Assert.Equal(expected, WrittenDate.Read(text, Enum.Parse<DateOrder>(order)));
    }

    [Theory]
    [InlineData("7 14 NA", 2)]
    [InlineData("5 930 1430", 4)]
    [InlineData("930 93015.0", 6)]
    [InlineData("9:30 14:30", null)]
    [InlineData("1234567", null)]
    public void A_column_of_bare_clocks_is_as_wide_as_its_widest(string cells, int? width)
    {
        var figures = new ClockFigures();
        Array.ForEach(cells.Split(' '), cell => figures.Add(cell));
        Assert.Equal((width, false), (figures.Width, figures.IsSettled));
    }

    private static long Seconds(DateTime moment) => (long)(moment - DateTime.UnixEpoch).TotalSeconds;

    private static long Read(string text, string order = "")
    {
        Assert.True(Stamp.TryParse(text, out var stamp), text);
        Assert.Equal(
            StampFault.None,
            stamp.ToSeconds(Enum.TryParse<DateOrder>(order, out var given) ? given : default, out var seconds)
        );
        return seconds;
    }
}
