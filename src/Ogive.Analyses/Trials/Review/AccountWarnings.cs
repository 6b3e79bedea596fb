using Ogive.Analyses.Declarations;
using Ogive.Wording;
using static Ogive.FitStatus;

namespace Ogive.Analyses.Trials;

/// <summary>What the account of a trial can turn up.</summary>
internal static class AccountWarnings
{
    public static FitWarning Invalid(string column, string[] hauls, int[] lines) =>
        new(
            "invalid-hauls",
            Ok,
            hauls.Length > 0
                ? new(
                    $"“{column}” marks these hauls as not valid, and they were left out: {hauls}.",
                    $"« {column} » marque ces traits comme non valides ; ils ont été écartés : {hauls}."
                )
                : new(
                    $"“{column}” marks these rows as not valid, and they were left out: {lines}.",
                    $"« {column} » marque ces lignes comme non valides ; elles ont été écartées : {lines}."
                )
        )
        {
            Remedies = [new("valid", Role.None)],
        };

    public static FitWarning MarkedHauls(string column, string[] marks, string[] hauls, Shift shift, bool areLines) =>
        new(
            "columns-unused",
            Ok,
            Text.Join(
                areLines
                    ? new Text(
                        $"“{column}” may mark these rows as spoilt ({marks}), and they were kept: {hauls}.",
                        $"""
                        « {column} » marque peut-être ces lignes comme ratées ({marks}) ; elles ont été gardées :
                        {hauls}.
                        """
                    )
                    : new Text(
                        $"“{column}” may mark these hauls as spoilt ({marks}), and they were kept: {hauls}.",
                        $"""
                        « {column} » marque peut-être ces traits comme ratés ({marks}) ; ils ont été gardés : {hauls}.
                        """
                    ),
                Without(shift)
            )
        )
        {
            Remedies = [areLines ? new("where") : Remedy.Exclude(hauls), new("valid", Role.None)],
        };

    public static FitWarning OnlyInHaulTable(string[] hauls, Shift? shift) =>
        new(
            "empty-hauls",
            Ok,
            Text.Join(
                new Text(
                    $"""
                    These hauls are in the table of hauls and have no counts, so they were taken to have caught nothing:
                    {hauls}. If their catch was not sampled, leave them out.
                    """,
                    $"""
                    Ces traits figurent dans le tableau des traits sans aucun effectif ; on a donc supposé une capture
                    nulle : {hauls}. Si leur capture n’a pas été échantillonnée, écartez-les.
                    """
                ),
                Without(shift)
            )
        )
        {
            Remedies = [Remedy.Exclude(hauls)],
        };

    public static FitWarning AbsentHauls(string[] hauls, Shift shift) =>
        new(
            "absent-tows",
            Ok,
            Text.Join(
                new Text(
                    $"""
                    These hauls are in the file, but have no row in this group: {hauls}. If they fished for these
                    animals and caught none, count them as zeros.
                    """,
                    $"""
                    Ces traits sont dans le fichier, mais n’ont aucune ligne dans ce groupe : {hauls}. S’ils ont pêché
                    ces individus sans en prendre, comptez-les comme nuls.
                    """
                ),
                ThatWay(shift)
            )
        )
        {
            Remedies = [new("fill-zeros", Remedy.On)],
        };

    public static FitWarning IncompletePairs(string[] hauls) =>
        new(
            "one-sided-hauls",
            Ok,
            new(
                $"""
                Several gears took turns, and only one of these two fished in these hauls, which were left out: {hauls}.
                To use them, take the hauls as unpaired.
                """,
                $"""
                Plusieurs engins se sont relayés, et un seul de ces deux-ci a pêché dans ces traits, qui ont été
                écartés : {hauls}. Pour les utiliser, prenez les traits comme non appariés.
                """
            )
        )
        {
            Remedies = [new("unpaired", Remedy.On)],
        };

    public static FitWarning CodesAdded(string[] hauls) =>
        new(
            "codes-added",
            Ok,
            new(
                $"""
                In these hauls, several codes of one role were added up as parts of one gear: {hauls}. If each is a
                whole gear, that role fished harder: give the efforts.
                """,
                $"""
                Dans ces traits, plusieurs codes d’un même rôle ont été additionnés comme les parties d’un seul engin :
                {hauls}. Si chacun est un engin entier, ce rôle a pêché davantage : donnez les efforts.
                """
            )
        )
        {
            Remedies = [new("efforts")],
        };

    public static FitWarning NoneMeasured(string haul, string gear) =>
        new(
            "not-measured",
            Ok,
            new(
                $"""
                In haul {haul}, “{gear}” caught animals and none was measured, so their lengths are unknown. It was
                taken as not fished there.
                """,
                $"""
                Dans le trait {haul}, « {gear} » a pris des individus dont aucun n’a été mesuré : leurs longueurs sont
                inconnues. On l’a tenu pour n’ayant pas pêché.
                """
            )
        );

    public static FitWarning ClassesNotMeasured(string file, IReadOnlyList<int> lines) =>
        new(
            "not-measured",
            Ok,
            new(
                $"""
                Some classes of {file} have a whole catch and no animal measured, and were fitted as empty (rows
                {lines}). If the whole catch is known by class, fit that in place of the number measured.
                """,
                $"""
                Des classes de {file} ont une capture totale sans aucun individu mesuré, et ont été ajustées comme vides
                (lignes {lines}). Si la capture totale est connue par classe, ajustez-la plutôt que le nombre mesuré.
                """
            )
        );

    public static FitWarning ManyLengths(int lengths, double width) =>
        new(
            "many-lengths",
            Ok,
            new(
                $"""
                Single fish have {lengths} different lengths, so most classes are nearly empty, and neither the plots
                nor the test of fit say much. Group them into classes.
                """,
                $"""
                Les poissons, un par ligne, ont {lengths} longueurs différentes : la plupart des classes sont presque
                vides, et ni les graphiques ni le test d’ajustement ne disent grand-chose. Groupez-les en classes.
                """
            )
        )
        {
            Remedies = [Remedy.Of("bin", width)],
        };

    public static FitWarning UnitAgainstHeader(string unit, string column) =>
        new(
            "check-units",
            Ok,
            new(
                $"""
                The lengths were taken to be in {unit}, as you said, though their header is “{column}”. No length was
                converted.
                """,
                $"""
                Les longueurs ont été prises en {unit}, comme vous l’avez indiqué, alors que leur en-tête est
                « {column} ». Aucune n’a été convertie.
                """
            )
        )
        {
            Remedies = [new("length-unit")],
        };

    public static FitWarning CountsUnused(string column, Shift? shift, Remedy remedy) =>
        new(
            "counts-unused",
            Weak,
            Text.Join(
                new Text(
                    $"Each row was taken as one animal, but the rows may be classes with their counts in “{column}”.",
                    $"""
                    Chaque ligne a été prise pour un individu, mais ce sont peut-être des classes dont les effectifs
                    sont dans « {column} ».
                    """
                ),
                ThatWay(shift)
            )
        )
        {
            Remedies = [remedy, remedy with { Value = Role.None }],
        };

    public static FitWarning SubsamplingUnused(string[] columns, Shift? shift, Remedy? remedy, FitStatus status = Ok) =>
        new(
            "subsampling-unused",
            status,
            Text.Join(
                new Text(
                    $"""
                    These columns look like subsampling but were not used: {columns}. If they are, name them as
                    fractions or raising factors, or the result will be biased.
                    """,
                    $"""
                    Ces colonnes ressemblent à du sous-échantillonnage mais n’ont pas servi : {columns}. Si c’en est,
                    désignez-les comme fractions ou facteurs d’extrapolation, sans quoi le résultat sera biaisé.
                    """
                ),
                ThatWay(shift)
            )
        )
        {
            Remedies = remedy is null ? [new("fractions"), new("raising"), new("totals")] : [remedy],
        };

    public static FitWarning CatchesNotRaised(string[] columns) =>
        new(
            "subsampling-unused",
            Ok,
            new(
                $"""
                These columns look like subsampling, but this analysis takes each catch as it stands: {columns}. If
                the catches are samples, raise them in the file first.
                """,
                $"""
                Ces colonnes ressemblent à du sous-échantillonnage, mais cette analyse prend chaque capture telle
                quelle : {columns}. Si les captures sont des échantillons, extrapolez-les d’abord dans le fichier.
                """
            )
        );

    public static FitWarning OtherReading(string[] columns, Text meaning, Shift shift, Remedy remedy) =>
        new(
            "columns-unused",
            Ok,
            Text.Join(
                new Text(
                    $"These columns were not used, and may give {meaning}: {columns}.",
                    $"Ces colonnes n’ont pas servi, et donnent peut-être {meaning} : {columns}."
                ),
                ThatWay(shift)
            )
        )
        {
            Remedies = [remedy],
        };

    public static FitWarning GroupsPooled(string[] columns, GroupSpread? spread, Remedy remedy) =>
        new(
            "groups-pooled",
            Ok,
            Text.Join(
                new Text(
                    $"The data were pooled over {columns}, whose groups differ by more than chance.",
                    $"Les données ont été regroupées sur {columns}, dont les groupes diffèrent plus que par hasard."
                ),
                Apart(spread)
            )
        )
        {
            Remedies = [remedy],
        };

    public static FitWarning SpeciesPooled(string column, string[] species, GroupSpread? spread, Remedy remedy) =>
        new(
            "groups-pooled",
            Ok,
            Text.Join(
                new Text(
                    $"Several species of “{column}” were added together: {species}.",
                    $"Plusieurs espèces de « {column} » ont été additionnées : {species}."
                ),
                Apart(spread)
            )
        )
        {
            Remedies = [remedy, new("where")],
        };

    public static FitWarning Reversed(string[] hauls, string first, string second, Shift? shift) =>
        new(
            "odd-haul",
            Weak,
            Text.Join(
                new Text(
                    $"""
                    These hauls run against all the others, as if “{first}” and “{second}” had been swapped: {hauls}.
                    They were kept. Check them against the deck sheets.
                    """,
                    $"""
                    Ces traits vont à l’inverse de tous les autres, comme si « {first} » et « {second} » avaient été
                    intervertis : {hauls}. Ils ont été gardés. Vérifiez-les sur les fiches de pont.
                    """
                ),
                Without(shift)
            )
        )
        {
            Remedies = [Remedy.Exclude(hauls)],
        };

    public static FitWarning HaulTwice(string first, string second, Shift? shift) =>
        new(
            "odd-haul",
            Ok,
            Text.Join(
                new Text(
                    $"""
                    Haul {second} has the same counts as haul {first} in every class, as if it had been entered twice.
                    It was kept.
                    """,
                    $"""
                    Le trait {second} a les mêmes effectifs que le trait {first} dans chaque classe, comme s’il avait
                    été saisi deux fois. Il a été gardé.
                    """
                ),
                Without(shift, isOne: true)
            )
        )
        {
            Remedies = [Remedy.Exclude([second])],
        };

    public static FitWarning FarHaul(string haul, Shift shift) =>
        new(
            "odd-haul",
            Ok,
            Text.Join(
                new Text(
                    $"""
                    Haul {haul} is further from the others than their own variation explains. It was kept. Look in the
                    log for a cause.
                    """,
                    $"""
                    Le trait {haul} s’écarte des autres plus que leur variation ne l’explique. Il a été gardé.
                    Cherchez-en la cause dans le journal de bord.
                    """
                ),
                Without(shift, isOne: true)
            )
        )
        {
            Remedies = [Remedy.Exclude([haul])],
        };

    public static FitWarning OddEffort(string haul, Text what, double value, double usual, Shift? shift) =>
        new(
            "odd-haul",
            Ok,
            Text.Join(
                new Text(
                    $"""
                    The {what} of haul {haul} is {value}, where {usual} is usual. It was kept. Check it for a slip or
                    another unit.
                    """,
                    $"""
                    Pour le trait {haul}, la valeur de « {what} » est {value}, contre {usual} d’ordinaire. Il a été
                    gardé. Cherchez une erreur de saisie ou d’unité.
                    """
                ),
                Without(shift, isOne: true)
            )
        )
        {
            Remedies = [Remedy.Exclude([haul])],
        };

    public static FitWarning OddFish(string file, int line, double length, string compartment, Shift shift) =>
        new(
            "odd-fish",
            Ok,
            Text.Join(
                new Text(
                    $"""
                    A fish of length {length} in “{compartment}” (row {line} of {file}) stands far from the others
                    there, and alone moves the answer. It was kept. Check that it is no slip.
                    """,
                    $"""
                    Un poisson de longueur {length} dans « {compartment} » (ligne {line} de {file}) y est loin des
                    autres, et déplace à lui seul le résultat. Il a été gardé. Vérifiez que ce n’est pas une erreur.
                    """
                ),
                Without(shift, isOne: true)
            )
        )
        {
            Remedies = [new("range")],
        };

    /// <summary>The answer under the other reading, beside the one given.</summary>
    internal static Text? ThatWay(Shift? shift) =>
        shift is null ? null : new($"Read that way, {Both(shift)}.", $"Avec cette lecture, {Both(shift)}.");

    private static Text? Without(Shift? shift, bool isOne = false) =>
        shift is null ? null
        : isOne ? new($"Without it, {Both(shift)}.", $"Sans lui, {Both(shift)}.")
        : new($"Without them, {Both(shift)}.", $"Sans eux, {Both(shift)}.");

    private static Text Both(Shift shift) =>
        new(
            $"{NameOf(shift.Term)} would be {shift.After} and not {shift.Before.Value}",
            $"{NameOf(shift.Term)} vaudrait {shift.After} et non {shift.Before.Value}"
        );

    private static Text? Apart(GroupSpread? spread) =>
        spread is null
            ? null
            : new(
                $"""
                Taken apart, {NameOf(spread.Term)} runs from {spread.Low.Value} ({spread.Lowest}) to {spread.High.Value}
                ({spread.Highest}).
                """,
                $"""
                Séparément, {NameOf(spread.Term)} va de {spread.Low.Value} ({spread.Lowest}) à {spread.High.Value}
                ({spread.Highest}).
                """
            );

    /// <summary>The name under which the table of estimates shows it.</summary>
    private static string NameOf(Term term) => term.Name;
}
