namespace Ogive.BrowserTests;

/// <summary>Made-up counts for the journeys.</summary>
internal static class Trip
{
    /// <summary>Symmetrical about 24, so that is its L50.</summary>
    public const string Table = "length,codend,cover\n20,1,19\n22,5,15\n24,10,10\n26,15,5\n28,19,1\n";

    /// <summary>
    /// Each haul's five counts of the codend, then those of the cover. The first is <see cref="Table"/>.
    /// </summary>
    public static string[] Hauls =>
        [
            "1 5 10 15 19 19 15 10 5 1",
            "2 9 22 31 40 20 16 9 4 1",
            "1 4 9 14 18 21 17 12 6 2",
            "3 10 19 33 35 9 8 5 2 1",
            "0 6 12 13 22 17 13 9 4 0",
            "2 5 11 17 20 23 14 12 3 1",
        ];

    public static string Codend => Repository.Read("examples/simulated-codend.csv");
}
