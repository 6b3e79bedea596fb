namespace Ogive.Analyses.Trials;

/// <summary>What had to be assumed in making a table of the files.</summary>
internal static class ReadingWarnings
{
    public static FitWarning TotalsKept(string file, IReadOnlyList<int> lines) =>
        new(
            "totals-kept",
            FitStatus.Ok,
            new(
                $"""
                Some large rows of {file} are labelled like totals, but do not add up the others, and were read as data:
                rows {lines}. If they are totals, remove them.
                """,
                $"""
                Des lignes de {file} aux valeurs élevées portent un nom de total, mais ne sont pas la somme des autres,
                et ont été lues comme des données : lignes {lines}. Si ce sont des totaux, supprimez-les.
                """
            )
        );

    public static FitWarning SamplingMissing(string[] files) =>
        new(
            "sampling-missing",
            FitStatus.Ok,
            new(
                $"""
                There is no SAMPLING row under the counts of {files}, though others have one. These catches were taken
                as measured whole. Add the row, with 1 if they were.
                """,
                $"""
                Il n’y a pas de ligne SAMPLING sous les effectifs de {files}, alors que d’autres en ont une. Ces
                captures ont été tenues pour mesurées en entier. Ajoutez la ligne, avec 1 si elles l’ont été.
                """
            )
        );
}
