using System.Text.Json;

namespace Ogive.Tests.Accounts;

internal static class Ledgers
{
    /// <summary>One figure of the account, such as the animals of in_file. Null is NaN.</summary>
    public static double Entry(this Answer answer, string entry, string what) =>
        Number(answer.Json.GetProperty("account").GetProperty(entry), what);

    /// <summary>
    /// Asserts that rows, hauls and animals each add up, and that the fit had the animals that the ledger says.
    /// </summary>
    public static void Balances(this Answer answer, bool fishAreAll = true)
    {
        var account = answer.Json.GetProperty("account");
        foreach (var what in (string[])["rows", "hauls", "animals"])
        {
            var leftOut = account.GetProperty("left_out").EnumerateArray().Sum(each => Number(each, what));
            var (whole, parts) = (
                answer.Entry("in_file", what),
                answer.Entry("fitted", what) + answer.Entry("raising", what) + leftOut
            );
            Assert.True(
                double.IsNaN(whole) || Math.Abs(whole - parts) < 1e-6,
                $"{what}: {whole} in the file, {parts} accounted for. {account.GetProperty("summary")}"
            );
        }

        // The fish of a direct estimate are those caught, without the population beside them.
        if (
            fishAreAll
            && answer.Status != "failed"
            && answer.Json.GetProperty("statistics").TryGetProperty("fish", out var fish)
        )
        {
            Assert.Equal(fish.GetDouble(), answer.Entry("fitted", "animals"), 1e-6);
        }
    }

    private static double Number(JsonElement tally, string what) =>
        tally.GetProperty(what) is { ValueKind: JsonValueKind.Number } number ? number.GetDouble() : double.NaN;
}
