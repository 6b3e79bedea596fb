namespace Ogive.Analyses.Trials;

/// <summary>What the reading of several files as one table has turned up.</summary>
internal static class ReadingWarnings
{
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
