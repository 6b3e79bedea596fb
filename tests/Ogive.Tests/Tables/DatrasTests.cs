using System.Text;
using Ogive.Tables;
using Ogive.Tables.Layouts;

namespace Ogive.Tests.Tables;

/// <summary>The records are made up, and the expected numbers worked out by hand.</summary>
public class DatrasTests
{
    private const string Key = "RecordType,Quarter,Country,Ship,Gear,StNo,HaulNo,Year";
    private const string Fish = Key + ",SpecCode,Age\nCA,1,SCO,S3,GOV,7,1,2009,11,2\n";
    private const string Hauls = $"""
        {Key},HaulDur,HaulVal,DataType,Distance,WingSpread
        HH,1,SCO,S3,GOV,7,1,2009,30,V,R,3000,20
        HH,1,SCO,S3,GOV,-9,2,2009,20,V,C,2000,-9
        HH,1,SCO,S3,GOV,7,1,2010,30,V,R,-9,18.5
        HH,1,SCO,S3,GOV,9,4,2009,-9,I,-9,-9,-9

        """;
    private const string LengthHeader =
        Key + ",SpecCode,SpecVal,Sex,TotalNo,CatIdentifier,NoMeas,SubFactor,LngtCode,LngtClass,HLNoAtLngt\n";
    private const string First = "HL,1,SCO,S3,GOV,7,1,2009,";
    private const string Second = "HL,1,SCO,S3,GOV,-9,2,2009,";
    private const string Whole = $"""
        {Fish}{Hauls}{LengthHeader}{Second}22,1,-9,12,1,4,1.000,0,135,12.0
        {First}11,1,-9,10,1,4,2.5000,1,35,4.0

        """;

    [Fact]
    public void Each_length_is_joined_to_its_haul_and_an_empty_haul_has_a_row()
    {
        var table = Reads.Table(Whole);
        Assert.Equal("DATRAS exchange", table.Format);
        Assert.Equal(
            "2009-Q1-SCO-S3-GOV-7-1|2009-Q1-SCO-S3-GOV-NA-2|2010-Q1-SCO-S3-GOV-7-1|2009-Q1-SCO-S3-GOV-9-4",
            table.Cells("haul")
        );
        Assert.Equal(
            ["true|true|true|false", "35.5|13.75||", "10|4||", "60000|||", "3000|2000||", "20||18.5|"],
            table.Columns.Where(column => column.Field.IsDerived).Skip(1).Select(column => table.Cells(column.Name))
        );
        Assert.Equal(("11|22||", "7||7|9", "|||"), (table.Cells("SpecCode"), table.Cells("StNo"), table.Cells("Sex")));
        Assert.Equal([10, 9, 6, 7], Enumerable.Range(0, 4).Select(table.LineOf));
        Assert.False(Assert.Single(table.Skipped).MayBeData);
    }

    [Theory]
    [InlineData(First + "11,1,-9,3,1,3,1,.,123,3", "12.35", "3")]
    [InlineData(First + "11,1,-9,3,1,3,1,2,40,3", "41", "3")]
    [InlineData(First + "11,1,-9,3,1,3,1,5,40,3", "42.5", "3")]
    [InlineData(First + "11,1,-9,12,1,3,-9,1,40,3", "40.5", "12")]
    [InlineData(First + "11,1,-9,-9,1,-9,-9,1,40,3", "40.5", "3")]
    [InlineData(First + "11,4,-9,70,1,-9,7,-9,-9,-9", "", "70")]
    [InlineData(Second + "11,7,-9,60,1,-9,1,-9,-9,-9", "", "20")]
    public void A_record_gives_its_class_middle_and_its_number_in_the_haul(string record, string length, string number)
    {
        var table = Reads.Table(Hauls + LengthHeader + record);
        Assert.Equal((length, number), (table.Cells("length (cm)").Trim('|'), table.Cells("catch").Trim('|')));
    }

    [Fact]
    public void A_total_is_not_added_to_the_lengths_that_make_it_up()
    {
        var records =
            $"{First}11,1,-9,5,1,5,1,1,40,5\n{First}11,1,-9,5,1,5,1,-9,-9,-9\n{First}11,4,-9,8,2,-9,1,-9,-9,-9";
        Assert.Equal("5|0|8|||", Reads.Table(Hauls + LengthHeader + records).Cells("catch"));
    }

    [Theory]
    [InlineData("11,1,-9,10,1,4,2.5000,1,35,4.0", "11,0,-9,10,1,4,2.5,1,35,4", "catch", "no valid count (SpecVal 0)")]
    [InlineData("11,1,-9,10,1,4,2.5000,1,35,4.0", "11,5,-9,-9,1,-9,-9,-9,-9,-9", "catch", "species 11 was caught")]
    [InlineData("2009,30,V,R", "2009,-9,V,C", "catch", "HaulDur is “-9” in row 4")]
    [InlineData("2009,30,V,R", "2009,30,V,X", "catch", "DataType is “X” in row 4")]
    [InlineData("2.5000,1,35", "0,1,35", "catch", "SubFactor is “0” in row 10")]
    [InlineData("35,4.0", "35,four", "catch", "HLNoAtLngt is “four”")]
    [InlineData("2.5000,1,35", "2.5,8,35", "length (cm)", "LngtCode is “8”")]
    public void What_cannot_be_worked_out_is_refused_only_when_read(
        string old,
        string changed,
        string column,
        string words
    )
    {
        var table = Reads.Table(Whole.Replace(old, changed));
        Assert.Equal(4, table.Named("catch").ReadAmount(1), 1e-12);
        Reads.Refuses(
            () => table.Named(column).ReadAmount(0),
            "data, row 10",
            words,
            "--exclude-hauls 2009-Q1-SCO-S3-GOV-7-1"
        );
    }

    [Theory]
    [InlineData("7,1,2010", "7,1,2009", "row 6: haul 2009-Q1-SCO-S3-GOV-7-1 already has an HH record in row 4")]
    [InlineData(",35,4.0", ",3", "row 10: this record does not fit")]
    [InlineData("HaulVal", "Val", "row 3: the header of the HH records has no column “HaulVal”")]
    [InlineData(Hauls, "", "no HH records")]
    public void A_broken_file_is_refused_by_its_own_line(string old, string changed, string words) =>
        Reads.Refuses(() => Reads.Table(Whole.Replace(old, changed)), words);

    [Fact]
    public void Lengths_with_no_haul_are_named()
    {
        var stray = Reads.Table(Whole.Replace(Second, Second.Replace("S3", "S4"))).Skipped[0];
        Assert.Equal((9, true), (Assert.Single(stray.Lines), stray.MayBeData));
    }

    [Fact]
    public void It_may_be_zipped_saved_by_a_spreadsheet_or_one_of_several()
    {
        var expected = Reads.Table(Whole).Cells("catch");
        Assert.Equal(
            expected,
            Reads.Table(Books.Zip(("Terms.txt", "Cite ICES"), ("Exchange Data.csv", Whole))).Cells("catch")
        );
        Assert.Equal(expected, Reads.Table(Whole.Replace(',', ';').Replace('.', ',')).Cells("catch"));
        Assert.Equal(expected, Reads.Table(Books.Xlsx(("a", Whole))).Cells("catch"));

        static InputFile Of(string ship) =>
            InputFile.FromBytes(ship, Encoding.UTF8.GetBytes(Whole.Replace("S3", ship)));
        var both = TableReader.Read([Of("A"), Of("B")], new()).Table;
        Assert.Equal(($"{expected}|{expected}", "DATRAS exchange"), (both.Cells("catch"), both.Format));
    }

    [Fact]
    public void Records_of_one_kind_alone_are_an_ordinary_table() => Assert.Equal(Hauls, Reads.Table(Hauls).AsCsv());
}
