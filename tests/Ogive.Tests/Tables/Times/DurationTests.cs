using System.Text;
using Ogive.Tables;
using Ogive.Tables.Layouts;
using Ogive.Tables.Times;

namespace Ogive.Tests.Tables.Times;

public class DurationTests
{
    [Theory]
    [InlineData("time", "1:30")]
    [InlineData("time", "01:30:00")]
    [InlineData("time", "1h30")]
    [InlineData("time", "1 h 30 min")]
    [InlineData("time", "90 minutes")]
    [InlineData("time", "1.5 hrs")]
    [InlineData("Tow time (min)", "90")]
    [InlineData("Tow time (min)", "1:30")]
    [InlineData("time (mm:ss)", "90:00")]
    [InlineData("time (hh:mm:ss)", "1:30")]
    [InlineData("hours_fished", "1.5")]
    [InlineData("towMinutes", "90")]
    [InlineData("Durée en heures", "1.5")]
    [InlineData("shock_s", "5400")]
    public void An_hour_and_a_half_is_read_in_many_forms(string header, string cell) =>
        Assert.Equal(5400, Durations.Read(ColumnOf(header, cell), 1, assumedUnit: null));

    [Fact]
    public void A_bare_number_takes_the_assumed_unit_only_where_the_header_has_none()
    {
        Assert.Equal(120, Durations.Read(ColumnOf("time", "2"), 1, Durations.Minute));
        Assert.Equal(7200, Durations.Read(ColumnOf("time (h)", "2"), 1, Durations.Minute));
    }

    [Theory]
    [InlineData("time", "90", "unit of")]
    [InlineData("time", "1:75", "not a length of time")]
    [InlineData("time", "3 nets", "not a length of time")]
    [InlineData("minutes", "30:00", "(mm:ss)")]
    public void Nothing_is_guessed(string header, string cell, string words)
    {
        var error = Assert.Throws<InputException>(() => Durations.Read(ColumnOf(header, cell), 1, assumedUnit: null));
        Assert.Contains(words, error.Message);
        Assert.Equal(3, error.Line);
    }

    private static Column ColumnOf(string header, string cell) =>
        TableReader
            .Read(InputFile.FromBytes("a.csv", Encoding.UTF8.GetBytes($"haul,n,{header}\n1,5,1\n2,7,{cell}\n")))
            .Columns[2];
}
