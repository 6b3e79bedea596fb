using System.Globalization;
using Ogive.Tables.Streaming;

namespace Ogive.Tests.Tables.Streaming;

public class StampTests
{
    [Theory]
    [InlineData("1999-06-15T14:30:00", "")]
    [InlineData("1999-06-15 14:30:00.250Z", "")]
    [InlineData("1999/6/15 10:30-04:00", "")]
    [InlineData("1999-06-15 20:00:00 +0530", "")]
    [InlineData("1999-06-15 14:30:00 UTC", "")]
    [InlineData("15/06/1999", "14:30")]
    [InlineData("15.06.1999", "14h30")]
    [InlineData("6/15/1999 2:30 PM", "")]
    [InlineData("15-JUN-99 14:30", "")]
    [InlineData("15 Jun 1999", "143000")]
    [InlineData("19990615", "1430")]
    [InlineData("19990615143000", "")]
    [InlineData("199906151430", "")]
    [InlineData("1999-06-15 00:00:00", "1899-12-30 14:30:00")]
    [InlineData("15-JUN-99 02.30.00.000000000 PM", "")]
    [InlineData("15-JUN-1999 10.30.00.000000 AM -04:00", "")]
    [InlineData("15-JUIN-99 14.30.00,000000", "")]
    [InlineData("15JUN1999:14:30:00", "")]
    [InlineData("15 June 1999, 14:30", "")]
    [InlineData("36326.6041666667", "")]
    [InlineData("36326", "14:30")]
    [InlineData("929457000", "")]
    [InlineData("929457000000", "")]
    public void One_moment_is_read_in_many_forms(string date, string clock) =>
        Assert.Equal(
            (StampFault.None, 929_457_000),
            (new StampReader(TimeZoneInfo.Utc, default).Read(date, clock, out var seconds), seconds)
        );

    [Theory]
    [InlineData("05/06/1999 14:30", "Ambiguous")]
    [InlineData("15/06/99 14:30", "Ambiguous")]
    [InlineData("1999-06-15", "NoClock")]
    [InlineData("1999-02-29 14:30", "Unreadable")]
    [InlineData("1999-06-15 25:30", "Unreadable")]
    [InlineData("1999-06-15 14:30 EST", "Unreadable")]
    [InlineData("15-XYZ-99 14:30", "Unreadable")]
    [InlineData("14:30", "Unreadable")]
    [InlineData("1999-06-15 14.30", "Unreadable")]
    [InlineData("15-JUI-99 14:30", "Unreadable")]
    public void Nothing_is_guessed(string text, string fault) =>
        Assert.Equal(fault, new StampReader(TimeZoneInfo.Utc, default).Read(text, "", out _).ToString());

    [Theory]
    [InlineData("2024-01-15 12:00", 16)]
    [InlineData("2024-07-15 12:00", 15)]
    public void A_named_zone_has_its_summer_time(string text, int hour)
    {
        new StampReader(
            StampReader.Zone(OperatingSystem.IsWindows() ? "Atlantic Standard Time" : "America/Halifax")!,
            default
        ).Read(text, "", out var seconds);
        Assert.Equal(hour, DateTimeOffset.FromUnixTimeSeconds(seconds).Hour);
    }

    [Fact]
    public void Times_and_numbers_agree_with_the_runtime_and_mangled_ones_never_throw()
    {
        var (random, reader) = (new Random(1), new StampReader(TimeZoneInfo.Utc, DateOrder.MonthFirst));
        for (var i = 0; i < 5000; i++)
        {
            var time = DateTimeOffset
                .FromUnixTimeSeconds(random.NextInt64(-2_000_000_000, 4_000_000_000))
                .ToOffset(TimeSpan.FromMinutes(30 * random.Next(-24, 25)));
            var text = time.ToString(i % 2 == 0 ? "O" : "M/d/yyyy h:mm:ss tt zzz", CultureInfo.InvariantCulture);
            Assert.Equal(
                (StampFault.None, time.ToUnixTimeSeconds()),
                (reader.Read(text, "", out var seconds), seconds)
            );
            reader.Read(
                text.Remove(random.Next(text.Length), 1).Insert(random.Next(20), "9-:/ T"[random.Next(6)..]).AsSpan()[
                    ..random.Next(22)
                ],
                "",
                out _
            );

            var number = Math.Round((random.NextDouble() - 0.5) * 360, random.Next(16));
            Assert.Equal(
                (true, number),
                (CellText.TryNumber(number.ToString(CultureInfo.InvariantCulture), out var read), read)
            );
        }
    }

    [Theory]
    [InlineData("67.25W", -67.25)]
    [InlineData("41°30.6'N", 41.51)]
    [InlineData("S 41 30 36", -41.51)]
    public void Angles_may_name_their_hemisphere(string text, double expected)
    {
        Assert.True(CellText.TryAngle(text, out var degrees));
        Assert.Equal(expected, degrees, 1e-12);
    }
}
