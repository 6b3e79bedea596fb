namespace Ogive.Tests.Messy;

/// <summary>What people write round a table, and the options that they add.</summary>
internal static class FrameQuirks
{
    public static void Titles(MessySheet sheet)
    {
        const string Titles =
            "Sea trial 2024|Year;1998|Vessel;Ada;Mesh;80|# exported|;;Numbers|;|1;2;3|Sampling;1;0.5|Length "
            + "frequencies;;|;Gear A;Gear B";
        do
        {
            sheet.Above.Add(sheet.OneOf(Titles).Split(';'));
        } while (sheet.Chance(0.4));
    }

    public static void Notes(MessySheet sheet)
    {
        const string Notes =
            "SAMPLING;1;0.5|Fraction;;0.5;0.25|RAISING_FACTOR;2;4|Raising "
            + "factor;;1;3|MESH;80|WEIGHT;120;45|Source: the log|"
            + ";|* torn cover|Depth;40;m|Mean;12.5;13.1;9|Checked;yes|7|SAMPLING;2;x|# end";
        do
        {
            sheet.Below.Add(sheet.OneOf(Notes).Split(';'));
        } while (sheet.Chance(0.4));
    }

    public static void Units(MessySheet sheet)
    {
        var (length, count) = (sheet.OneOf("cm|(mm)|[cm]|centimetres|"), sheet.OneOf("n|number|(kg)|#||pounds"));
        var units = sheet.Header.Select(
            (_, column) =>
                column == sheet.Length ? length
                : sheet.Counts.Contains(column) ? count
                : ""
        );
        sheet.Rows.Insert(0, [.. units]);
    }

    public static void Interruption(MessySheet sheet)
    {
        var remark = sheet.Blank();
        remark[0] = sheet.OneOf("|# second day|Day 2|sample lost");
        sheet.Rows.Insert(sheet.AnyRow(), sheet.Among([.. sheet.Header], remark));
    }

    public static void Option(MessySheet sheet)
    {
        var (last, twice) = (sheet.Header[^1], string.Join(',', sheet.Header[^Math.Min(2, sheet.Header.Count)..]));
        string[] options =
        [
            "bin=4",
            "range=22:30",
            "range=27:",
            "exclude-hauls=2",
            "exclude-hauls=1,S1",
            "fill-zeros",
            "sum-repeats",
            "haul=none",
            "count=none",
            "catch=none",
            "valid=none",
            "totals=none",
            "efforts=none",
            "effort=none",
            "length-unit=mm",
            "unpaired",
            "fractions=0.5",
            "fractions=1,0.5",
            "raising=2,1",
            "subsampling=raise",
            "min-size=26",
            "min-size=100",
            "passes=4",
            "site=none",
            "method=leslie",
            "method=delury",
            "decimal=comma",
            "length-weight=0.00002,3",
            "mesh=8",
            "at=26",
            "efforts=1,2",
            "weights",
            "area=2ha",
            "target=1",
            $"efforts={last}",
            $"efforts={twice}",
            $"fractions={last}",
            $"raising={twice}",
            $"totals={twice}",
            $"count={last}",
            $"valid={last}",
            $"by={last}",
            $"block={last}",
            $"haul={sheet.Header[0]},{last}",
            $"effort={last}",
            $"site={last}",
            $"period={last}",
            $"stratum={last}",
            $"order={last}",
        ];
        var given = sheet.Options.Count;
        while (sheet.Options.Count == given)
        {
            var option = sheet.Among(options).Split('=', 2);
            sheet.Give(option[0], option.ElementAtOrDefault(1));
        }
    }
}
