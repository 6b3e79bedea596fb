using Ogive.Wording;

namespace Ogive.Analyses.Declarations;

/// <summary>The words for an option: a form's label, starting in lower case, and a sentence or two of help.</summary>
internal sealed record Help(Text Label, Text Detail);

/// <summary>The words for an analysis.</summary>
/// <param name="Title">The heading of its results.</param>
/// <param name="Summary">What it does, in one sentence.</param>
/// <param name="Question">How a user would describe the work that calls for it, as in "I had a cover over the
/// codend".</param>
internal sealed record AnalysisText(Text Title, Text Summary, Text Question);

/// <summary>The words for an example: what it is, and who collected it or that it is simulated.</summary>
internal sealed record ExampleText(Text Title, Text Credit)
{
    /// <summary>The credit for a table of the 1995 manual.</summary>
    public static Text FromManual(string collectors, string table) =>
        new(
            $"""
            Data of {collectors}, from table {table} of Fisheries and Oceans Canada’s 1995 methodology manual on gear
            selectivity.
            """,
            $"""
            Données de {collectors}, tirées du tableau {table} du manuel de méthodologie de Pêches et Océans Canada
            (1995) sur la sélectivité des engins.
            """
        );

    /// <summary>The credit for a data set of Sun's thesis.</summary>
    public static Text FromSun(string set) =>
        new(
            $"""
            Collected by Fisheries and Oceans Canada and industry; data set {set} of Sun (2001), MSc thesis, Memorial
            University. The counts are raised.
            """,
            $"""
            Recueillies par Pêches et Océans Canada et l’industrie ; jeu de données {set} de Sun (2001), mémoire de
            maîtrise, Université Memorial. Les effectifs sont extrapolés.
            """
        );
}
