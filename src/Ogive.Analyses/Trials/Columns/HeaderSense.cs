using System.Runtime.CompilerServices;
using Ogive.Tables;

namespace Ogive.Analyses.Trials;

/// <summary>What a header suggests that its column holds, from the words in it, in English or French.</summary>
internal static class HeaderSense
{
    private static readonly ConditionalWeakTable<Column, string[]> Known = [];
    private static readonly string[] Years = Words("year yr annee an");

    private static readonly string[] Days = Words("date day jour night nuit week semaine");

    private static readonly string[] Occasions =
    [
        .. Years,
        .. Days,
        .. Words("season saison quarter trimestre month mois trip maree voyage cruise campagne"),
        .. Words("survey releve leg vessel navire boat bateau ship country pays"),
    ];

    private static readonly string[] Strata = Words("stratum strata strate");
    private static readonly string[] Settings = Words(
        "zone region ground site lake lac gear engin experiment trial essai mesh maillage"
    );
    private static readonly string[] Species = Words(
        "species espece especes spp svspp sp spec taxon taxa aphia scientific latin fao"
    );

    private static readonly string[] Traits = Words(
        "sex sexe age maturity maturite stage stade grade fate disposition length longueur size taille height hauteur"
    );

    private static readonly string[] Weights = Words(
        "weight wt wgt poids mass masse biomass biomasse kg g lb lbs tonnes"
    );
    private static readonly string[] Rates = Words("cpue npue bpue wpue lpue pue density densite");
    private static readonly string[] Divisors = Words(
        "h hr hrs hour hours heure heures min minute minutes day jour night nuit m km nm nmi ha hectare sq "
            + "hook hooks hamecon hamecons trap pot casier net filet effort unit"
    );
    private static readonly string[] Percents = Words("pct percent pourcent");
    private static readonly string[] Raised = Words("raised expanded extrapolated extrapole extrapoles");
    private static readonly string[] Totals = [.. Raised, .. Words("total totals tot totale whole all")];
    private static readonly string[] Counts = Words(
        "n no nb nr num number numbers nombre count counts cnt qty quantity freq frequency ind individuals"
    );
    private static readonly string[] Quality = Words(
        "valid validity valide status statut quality qualite qc performance flag ok use good damage success"
    );

    /// <summary>Kinds of effort, the one that says most first.</summary>
    private static readonly string[][] Efforts =
    [
        Words("effort"),
        Words("area swept surface aire"),
        Words("distance dist"),
        Words("duration dur duree minutes mins min hours hrs heures soak towtime"),
        Words("hooks hamecons traps pots casiers nets filets panels panneaux"),
    ];

    /// <summary>Quantities that are often given for each gear, and are no effort.</summary>
    private static readonly string[] Others = Words(
        "mesh maille maillage depth profondeur id code side temp temperature lat lon start end debut fin "
            + "price prix max mean moyenne"
    );

    /// <summary>
    /// The words of a header, plain and in lower case: "No.prawns" and "noPrawns" are both no and prawns.
    /// </summary>
    public static string[] WordsOf(string header)
    {
        var (words, start) = (new List<string>(), 0);
        for (var at = 0; at <= header.Length; at++)
        {
            var isGap = at == header.Length || !char.IsLetterOrDigit(header[at]);
            if (isGap || (at > start && StartsWord(header, at)))
            {
                words.AddRange(at > start ? [Header.Key(header[start..at])] : []);
                start = isGap ? at + 1 : at;
            }
        }

        return [.. words];
    }

    public static bool SaysYear(this Column column) => column.Says(Years);

    public static bool SaysDay(this Column column) => column.Says(Days);

    /// <summary>When or by whom a haul was made, so that its number may start again.</summary>
    public static bool SaysOccasion(this Column column) =>
        column.Says(Occasions) && !column.SaysAnimal() && !column.SaysEffort();

    public static bool SaysStratum(this Column column) => column.Says(Strata) && !column.SaysEffort();

    public static bool SaysHaul(this Column column) =>
        column.SaysOccasion() || column.SaysStratum() || (column.Says(Settings) && !column.SaysAnimal());

    public static bool SaysSpecies(this Column column) => column.Says(Species);

    public static bool SaysAnimal(this Column column) => column.SaysSpecies() || column.Says(Traits);

    public static bool SaysWeight(this Column column) => column.Says(Weights);

    public static bool SaysTotal(this Column column) =>
        column.Says(Totals) && !column.SaysWeight() && !column.SaysEffort();

    /// <summary>Whether a catch has been divided by an effort already. One "per haul" has not.</summary>
    public static bool SaysRate(this Column column) => column.Says(Rates) || column.PerWhat() is not null;

    /// <summary>The effort that a rate is for, as "h" in kg/h or "100hooks" in n_per_100_hooks.</summary>
    public static string? PerWhat(this Column column)
    {
        string[] after = [.. WordsOfRate(column).SkipWhile(word => !IsPer(word)).Skip(1)];
        var amount = after is [[>= '0' and <= '9', ..] number, ..] ? number : "";
        return after.ElementAtOrDefault(amount.Length > 0 ? 1 : 0) is { } unit && Divisors.Contains(unit)
            ? amount + UnitWords.Symbol(unit)
            : null;
    }

    public static bool SaysPercent(this Column column) => column.Says(Percents);

    public static bool SaysRaised(this Column column) => column.Says(Raised);

    /// <summary>Whether a header holds any of some words, which are parted by spaces.</summary>
    public static bool SaysAny(this Column column, string words) => column.Says(Words(words));

    public static bool SaysCount(this Column column) =>
        column.Says(Counts) && !column.SaysWeight() && !column.SaysEffort();

    public static bool SaysQuality(this Column column) => column.Says(Quality);

    public static bool SaysEffort(this Column column) => column.EffortRank() is not null;

    /// <summary>How directly a header names an effort, from 0; null when it does not.</summary>
    public static int? EffortRank(this Column column) =>
        !column.Says(Others)
        && !column.Says(Traits)
        && Array.FindIndex(Efforts, column.Says) is var rank and >= 0
        && !column.OnlyDividesByEffort()
            ? rank
            : null;

    /// <summary>Whether a header names something that is neither a count nor an effort.</summary>
    public static bool SaysOther(this Column column) =>
        column.Says(Others) || column.SaysAnimal() || column.SaysWeight() || column.SaysHaul();

    /// <summary>"Catch per 100 hooks" names no effort, though "hours per day" does.</summary>
    private static bool OnlyDividesByEffort(this Column column) =>
        column.PerWhat() is not null
        && !WordsOfRate(column).TakeWhile(word => !IsPer(word)).Any(word => Efforts.Any(words => words.Contains(word)));

    private static string[] WordsOfRate(Column column) =>
        WordsOf(column.Field.Name.Replace("/", " per ", StringComparison.Ordinal));

    private static bool IsPer(string word) => word is "per" or "par";

    /// <summary>A long word is also found within a header that runs its words together, as in HAULDURATION.</summary>
    private static bool Says(this Column column, string[] vocabulary)
    {
        const int LongWord = 6;
        var words = Known.GetValue(column, each => WordsOf(each.Field.Name));
        return Array.Exists(vocabulary, word =>
            words.Contains(word) || (word.Length >= LongWord && column.Key.Contains(word, StringComparison.Ordinal))
        );
    }

    private static string[] Words(string list) => list.Split(' ');

    private static bool StartsWord(string header, int at)
    {
        var (before, letter) = (header[at - 1], header[at]);
        var endsCapitals = char.IsUpper(before) && at + 1 < header.Length && char.IsLower(header[at + 1]);
        return char.IsDigit(before) != char.IsDigit(letter)
            || (char.IsUpper(letter) && (char.IsLower(before) || endsCapitals));
    }
}
