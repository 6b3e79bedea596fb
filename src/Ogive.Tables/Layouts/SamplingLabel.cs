namespace Ogive.Tables.Layouts;

/// <summary>The labels of rows that give subsampling, such as SAMPLING and RAISING_FACTOR.</summary>
internal static class SamplingLabel
{
    private const string Fraction = "fraction";
    private const string Raising = "raising";

    private static readonly string[] Hints = ["sampl", "fraction", "raising", "echantillon", "facteur"];

    /// <summary>Whether a row has a number, and a label that speaks of subsampling.</summary>
    public static bool IsMentionedIn(Cell[] row) =>
        row.Quantities() > 0 && Array.Exists(row, cell => Mentions(cell.Text, Hints));

    /// <summary>"fraction" or "raising"; null for any other label.</summary>
    public static string? KindOf(string label) =>
        Named(Header.Key(label)) is not { } kind ? null
        : DividesBySample(label) ? Raising
        : kind;

    /// <summary>
    /// A label that spells out its ratio is believed: the manual's "fraction" is catch weight over sample weight.
    /// </summary>
    private static bool DividesBySample(string label) =>
        label.Split('/') is [_, var divisor] && Mentions(divisor, ["echantillon", "sample"]);

    private static bool Mentions(string label, string[] words) =>
        Header.Key(label) is var key && Array.Exists(words, word => key.Contains(word, StringComparison.Ordinal));

    private static string? Named(string key) =>
        key switch
        {
            "q" or "fraction" or "fractions" or "sampling" or "subsample" or "subsampling" => Fraction,
            "samplingfraction" or "samplingfractions" or "samplingratio" => Fraction,
            "fractionsampled" or "fractionmeasured" or "fractionechantillonnee" or "fractionmesuree" => Fraction,
            "echantillonnage" or "tauxdechantillonnage" => Fraction,
            "rf" or "raising" or "raisingfactor" or "raisingfactors" or "scalingfactor" => Raising,
            "facteur" or "facteurdelevation" or "facteurdextrapolation" => Raising,
            _ => null,
        };
}
