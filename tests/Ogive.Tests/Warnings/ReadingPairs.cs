using static Ogive.FitStatus;
using static Ogive.Tests.Support.Samples;
using static Ogive.Tests.Warnings.Inputs;

namespace Ogive.Tests.Warnings;

/// <summary>Warnings about what was assumed in making a table of the files.</summary>
internal static class ReadingPairs
{
    private const string Large = "20.5,7,90\n22.5,31,77\n24.5,60,58\n26.5,81,33\n28.5,140,11\n";
    private const string Usual = "20.5,3,22\n22.5,7,17\n24.5,11,12\n26.5,14,6\n28.5,21,2\n";

    public static Pair[] All =>
        [
            Pair.Of("sampling-missing", Ok, "", "SAMPLING,1,1", row =>
                    new Attempt($"{Covered} a.csv b.csv")
                        .With("a.csv", OneHaul + "SAMPLING,1,0.5")
                        .With("b.csv", Header + OtherRows + row)
                )
                .Naming("SAMPLING", "b.csv"),
            Pair.Of("totals-kept", Ok, Large, Usual, rows => On(TwoHauls + rows.Each(row => "Total," + row), Covered))
                .Naming("data.csv", "12"),
        ];
}
