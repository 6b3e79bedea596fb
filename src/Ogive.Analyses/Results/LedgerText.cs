using Ogive.Wording;

namespace Ogive.Analyses.Results;

/// <summary>The words of a ledger.</summary>
internal static class LedgerText
{
    public static Term Table => new("ledger", new($"what became of the data", $"le sort des données"));
    public static Term Entry => new("entry", new($"entry", $"poste"));
    public static Term Rows => new("rows", new($"rows", $"lignes"));
    public static Term Animals => new("animals", new($"animals", $"individus"));
    public static Text Weight => new($"weight", $"poids");
    public static Text InFile => new($"In the file", $"Dans le fichier");
    public static Text Fitted => new($"Fitted", $"Ajustés");
    public static Text Raising => new($"Counted and not measured", $"Comptés sans être mesurés");

    public static Text Because(Text reason) => new($"Left out: {reason}", $"Écartés : {reason}");

    internal static Text Summarise(Balance balance)
    {
        Text[] leftOut = [.. balance.LeftOut.Select(each => Text.Neutral($"{Amount(each.Tally)} ({each.Reason})"))];
        return Text.Join(
            new Text($"Fitted: {Amount(balance.Fitted)}.", $"Ajustement : {Amount(balance.Fitted)}."),
            balance.Raising.Animals is { } more and > 0
                ? new(
                    $"Counted and not measured, to raise them: {Count(more)}.",
                    $"Comptés sans être mesurés, pour les extrapoler : {Count(more)}."
                )
                : null,
            leftOut.Length > 0
                ? new($"Left out: {leftOut}.", $"Écartés : {leftOut}.")
                : new($"Nothing was left out.", $"Rien n’a été écarté.")
        );
    }

    /// <summary>Animals and hauls say more than rows, which stand in only where there are neither.</summary>
    private static Text Amount(Tally tally)
    {
        var animals = tally.Animals is { } count and > 0
            ? Several(count, new($"animal", $"individu"), new($"animals", $"individus"))
            : null;
        var hauls = tally.Hauls is { } number and > 0
            ? Several(number, new($"haul", $"trait"), new($"hauls", $"traits"))
            : null;
        return animals is not null && hauls is not null
            ? new($"{animals} and {hauls}", $"{animals} et {hauls}")
            : animals ?? hauls ?? Several(tally.Rows, new($"row", $"ligne"), new($"rows", $"lignes"));
    }

    private static Text Several(double count, Text one, Text many) =>
        Text.Neutral($"{Count(count)} {(count == 1 ? one : many)}");

    private static Text Count(double count) => Text.Neutral($"{count:0.#}");
}
