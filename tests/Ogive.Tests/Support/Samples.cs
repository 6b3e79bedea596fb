namespace Ogive.Tests.Support;

/// <summary>Small clean tables, and the check that another way of writing one gives the same fit.</summary>
internal static class Samples
{
    public const string Covered = "covered --bootstrap 0";

    /// <summary>Symmetric about 24.5, which is therefore its L50.</summary>
    public const string Rows = "20.5,1,19\n22.5,5,15\n24.5,10,10\n26.5,15,5\n28.5,19,1\n";
    public const string OtherRows = "20.5,2,30\n22.5,4,21\n24.5,9,14\n26.5,12,8\n28.5,25,3\n";
    public const string Header = "length,codend,cover\n";
    public const string OneHaul = Header + Rows;

    /// <summary>Both sets of rows as hauls 1 and 2.</summary>
    public static string TwoHauls =>
        "haul," + Header + Rows.Each(row => "1," + row) + OtherRows.Each(row => "2," + row);

    /// <summary>
    /// The same, with half of the first cover and a quarter of the second measured, and meshes of 80 and 90.
    /// </summary>
    public static string Subsampled =>
        "haul,length,codend,cover,qcodend,qcover,mesh\n"
        + Rows.Each(row => $"1,{row},1,0.5,80")
        + OtherRows.Each(row => $"2,{row},1,0.25,90");

    public static string Each(this string rows, Func<string, string> change) =>
        string.Concat(rows.Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(row => change(row) + "\n"));

    /// <summary>Each row's length with only its codend's (1) or its cover's (2) count.</summary>
    public static string Only(this string rows, int column) =>
        rows.Each(row => $"{row.Split(',')[0]},{row.Split(',')[column]}");

    /// <summary>Asserts that a run has the fit of a clean table, and no warning beyond that one's and these.</summary>
    public static void FitsAs(this Run run, string clean, params string[] moreWarnings)
    {
        var expected = Workspace.On(clean, Covered).First;
        run.First.Has(
            1e-6,
            ("L50", expected["L50"]),
            ("SR", expected["SR"]),
            ("L50/se", expected["L50/se"]),
            ("df", expected["df"])
        );
        Assert.Equal(expected.Codes.Union(moreWarnings).Order(), run.First.Codes.Distinct().Order());
    }
}
