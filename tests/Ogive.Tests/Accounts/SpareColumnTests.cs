namespace Ogive.Tests.Accounts;

/// <summary>
/// Columns whose headers say little or nothing. The two gears are alike, so the true catch ratio is 1.
/// </summary>
public class SpareColumnTests
{
    private const string Survey = "abundance --efficiency 1 --survey-area 1km2";

    [Theory]
    [InlineData("t1,t2", "90,60", 6, "columns-unused", "--efforts t1,t2")]
    [InlineData("effort1,effort2", "90,60", 6, "columns-unused", "--efforts effort1,effort2")]
    [InlineData("pct_test,pct_control", "50,100", 2, "subsampling-unused", "--fractions pct_test,pct_control")]
    [InlineData("pct_tes,pct_con", "50,100", 2, "subsampling-unused", "--fractions pct_tes,pct_con")]
    [InlineData("s1,s2", "0.5,1", 2, "subsampling-unused", "--fractions s1,s2")]
    [InlineData(
        "test_sample_kg,test_catch_kg",
        "5,20",
        1,
        "subsampling-unused",
        "--fractions test_sample_kg/test_catch_kg,1"
    )]
    public void Columns_beside_the_counts_are_tried(
        string header,
        string cells,
        int test,
        string code,
        string remedy
    ) => Mends(Wide(header, cells, test), code, remedy);

    [Theory]
    [InlineData("x7", "90", "60", 6, "columns-unused", "--efforts x7")]
    [InlineData("part", "1/4", "1/1", 1, "subsampling-unused", "--fractions part")]
    [InlineData("poids_ech,poids_ref", "5,20", "20,20", 1, "subsampling-unused", "--fractions poids_ech/poids_ref")]
    [InlineData("ss", "0.5", "1", 2, "subsampling-unused", "--fractions ss")]
    [InlineData("sample_wt,total_wt", "5,20", "20,20", 1, "subsampling-unused", "--fractions sample_wt/total_wt")]
    [InlineData("sample_g,total_kg", "5000,20", "20000,20", 1, "subsampling-unused", "--fractions sample_g/total_kg")]
    public void Columns_of_the_long_layout_are_tried(
        string header,
        string test,
        string control,
        int count,
        string code,
        string remedy
    ) => Mends(Long(header, test, control, count), code, remedy);

    [Theory]
    [InlineData("t1,t2", "90,60", 4)]
    [InlineData("x1,x2", "0.4,0.7", 4)]
    [InlineData("test_hours,control_hours", "0.75,0.5", 6)]
    public void Columns_that_explain_nothing_or_are_in_use_get_no_warning(string header, string cells, int test)
    {
        var result = Run("compare --bootstrap 0", Wide(header, cells, test));

        Assert.Empty(result.Codes.Intersect(CleanTrials.Codes));
        Near.Relative(1, result["catch_ratio"], 1e-9, "ratio");
    }

    [Fact]
    public void A_sample_heavier_than_its_catch_is_refused() =>
        Workspace
            .On(string.Join('\n', Long("part,whole", "25,20", "20,20", 4)), "compare --fractions part/whole")
            .IsRefused("row 2", "25/20");

    [Fact]
    public void Classes_of_a_survey_take_their_counts_from_an_unusual_header()
    {
        var rows =
            from tow in Enumerable.Range(1, 4)
            from size in (int[])[60, 70, 80]
            select $"{tow},1000,{size},{(size == 70 ? 6 : 2)}";

        Near.Relative(10_000, Run(Survey, ["Station,area_m2,height,Freq", .. rows])["abundance"], 1e-9, "stock");
    }

    [Fact]
    public void A_code_of_quality_is_seen_where_no_column_names_the_tows()
    {
        var result = Run(Survey, ["area_m2,catch,TowQuality", "1000,9,G", "1000,0,B", "1000,11,G", "1000,10,G"]);

        Assert.Contains("these rows as spoilt (B), and they were kept: 3.", result.Message("columns-unused"));
        Assert.Contains("would be 10000 and not 7500", result.Message("columns-unused"));
    }

    /// <summary>
    /// Cod: 4 × 2.5, 12 an hour for 20 minutes, and none, each on 0.05 km². The fourth haul is not valid.
    /// </summary>
    [Fact]
    public void The_catches_of_an_exchange_file_are_raised_once()
    {
        const string Key = "RecordType,Quarter,Country,Ship,Gear,StNo,HaulNo,Year";
        string[] file =
        [
            $"{Key},HaulDur,HaulVal,DataType,Distance,WingSpread,Stratum",
            "HH,1,SCO,S3,GOV,1,1,2009,30,V,R,2500,20,-9",
            "HH,1,SCO,S3,GOV,2,2,2009,20,V,C,2500,20,-9",
            "HH,1,SCO,S3,GOV,3,3,2009,30,V,R,2500,20,-9",
            "HH,1,SCO,S3,GOV,4,4,2009,30,I,R,2500,20,-9",
            $"{Key},SpecCode,SpecVal,Sex,TotalNo,CatIdentifier,NoMeas,SubFactor,LngtCode,LngtClass,HLNoAtLngt",
            "HL,1,SCO,S3,GOV,1,1,2009,11,1,-9,10,1,4,2.5,1,35,4",
            "HL,1,SCO,S3,GOV,2,2,2009,11,1,-9,12,1,4,1,1,36,12",
            "HL,1,SCO,S3,GOV,3,3,2009,22,1,-9,9,1,9,1,1,20,9",
            "HL,1,SCO,S3,GOV,4,4,2009,11,1,-9,90,1,90,1,1,35,90",
        ];

        var result = Run($"{Survey} --where SpecCode=11", file);

        Near.Relative(14 / 0.15, result["abundance"], 1e-9, "stock");
        Assert.Equal(["invalid-hauls"], result.Codes.Intersect(CleanTrials.Codes));
    }

    private static void Mends(string[] table, string code, string remedy)
    {
        var (plain, mended) = (Run("compare --bootstrap 0", table), Run($"compare --bootstrap 0 {remedy}", table));

        Assert.Equal([code], plain.Codes.Intersect(CleanTrials.Codes));
        Assert.EndsWith($"Options: {remedy}", plain.Message(code));
        Assert.Empty(mended.Codes.Intersect(CleanTrials.Codes));
        Near.Relative(1, mended["catch_ratio"], 1e-9, "ratio");
    }

    private static IEnumerable<(int Haul, int Length, int Fish)> Classes() =>
        from haul in Enumerable.Range(1, 5)
        from length in Enumerable.Range(20, 7)
        select (haul, length, haul + 6 - Math.Abs(length - 23));

    private static string[] Wide(string header, string cells, int test) =>
        [
            $"haul,length,test,control,{header}",
            .. Classes().Select(c => $"{c.Haul},{c.Length},{test * c.Fish},{4 * c.Fish},{cells}"),
        ];

    private static string[] Long(string header, string test, string control, int count) =>
        [
            $"haul,gear,length,count,{header}",
            .. Classes().Select(c => $"{c.Haul},test,{c.Length},{count * c.Fish},{test}"),
            .. Classes().Select(c => $"{c.Haul},control,{c.Length},{4 * c.Fish},{control}"),
        ];

    private static Answer Run(string command, string[] table) => Workspace.On(string.Join('\n', table), command).First;

    [Theory]
    [InlineData("test_minutes,control_minutes", "60,30", "#DIV/0!,30", true)]
    [InlineData("test_minutes,control_minutes", "60,30", "60,-9", true)]
    [InlineData("test_minutes,control_minutes", "60,30", "600,30", true)]
    [InlineData("test_minutes,control_minutes", "60,30", ",30", false)]
    [InlineData("total_test,total_control", "{0},{0}", "?,90", true)]
    [InlineData("total_test,total_control", "{0},{0}", "9,90", true)]
    [InlineData("minutes,depth", "60,30", "?,?", false)]
    public void A_slip_does_not_keep_efforts_or_totals_out_in_silence(
        string header,
        string usual,
        string slip,
        bool warns
    )
    {
        var rows =
            from haul in Enumerable.Range(1, 2)
            from length in Enumerable.Range(20, 6)
            let cells = (haul, length) == (2, 22) ? slip : string.Format(null, usual, 3 * length)
            select $"{haul},{length},{length + haul},{45 - length},{cells}\n";

        var answer = Workspace
            .On($"haul,length,test,control,{header}\n{string.Concat(rows)}", "compare --degree 1 --bootstrap 0")
            .First;

        Assert.Equal(warns, answer.Message("columns-unused").Contains("row 10 of data.csv", StringComparison.Ordinal));
        Assert.Equal(warns ? "weak" : "ok", answer.Status);
    }

    [Fact]
    public void A_slip_among_counts_does_not_leave_each_row_one_fish_in_silence()
    {
        var rows =
            Samples.Rows.Only(1).Each(row => $"test,{row}") + Samples.OtherRows.Only(1).Each(row => $"control,{row}");
        var table = "gear,length,No.prawns\n" + rows.Replace(",19", ",l9").Replace(",10", ",30").Replace(",25", ",2");

        var answer = Workspace.On(table, "compare --degree 1").First;

        Assert.Contains("“l9” in row 6", answer.Message("columns-unused"));
    }
}
