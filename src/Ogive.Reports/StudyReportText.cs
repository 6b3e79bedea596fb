using Ogive.Wording;

namespace Ogive.Reports;

/// <summary>The words of a study's report.</summary>
internal static class StudyReportText
{
    public static Text MissingRecords(int count) =>
        new(
            $"Records that the manual asks for and the study lacks: {count}. The report lists them.",
            $"Renseignements que le manuel demande et qui manquent à l’étude : {count}. Le rapport les énumère."
        );

    public static Text NoAnalyses =>
        new(
            $"The study has no analysis yet. Add one in an [[analysis]] section.",
            $"L’étude n’a pas encore d’analyse. Ajoutez-en une dans une section [[analysis]]."
        );
    public static Text NotWritten =>
        new($"The authors have not written this section.", $"Les auteurs n’ont pas rédigé cette section.");
    public static Text NoRecords =>
        new(
            $"The study file has no records for this section.",
            $"Le fichier d’étude n’a aucun renseignement pour cette section."
        );
    public static Text Missing => new($"Missing records", $"Renseignements manquants");
    public static Text Repeating => new($"Repeating the analyses", $"Pour refaire les analyses");
    public static Text Data => new($"Data and fitted values", $"Données et valeurs ajustées");
    public static Text Conditions => new($"Hauls and conditions", $"Traits et conditions d’essai");
    public static Text Everything => new($"nothing recorded", $"rien de noté");
    public static Text NothingMissing =>
        new(
            $"The study holds every record that the manual asks for.",
            $"L’étude contient tous les renseignements que le manuel demande."
        );

    public static Text Software(string version) =>
        new($"The analyses were made with Ogive {version}.", $"Les analyses ont été faites avec Ogive {version}.");

    public static Text HaulCount(int hauls, int valid) =>
        new($"Hauls recorded: {hauls}. Valid: {valid}.", $"Traits notés : {hauls}. Valides : {valid}.");

    public static Text HaulsRecorded(int hauls, int invalid) =>
        new(
            $"Hauls with a record: {hauls}. Marked as not valid: {invalid}.",
            $"Traits ayant une fiche : {hauls}. Notés comme non valides : {invalid}."
        );

    public static Text InNoAnalysis(string[] hauls) =>
        new(
            $"Not so marked, but used by no analysis: {hauls}.",
            $"Sans cette mention, mais absents de toutes les analyses : {hauls}."
        );

    public static Text ValidHauls(int inData, int analysed, int empty) =>
        empty == 0
            ? new(
                $"Hauls in the data: {inData}. Valid and analysed: {analysed}.",
                $"Traits dans les données : {inData}. Valides et analysés : {analysed}."
            )
            : new(
                $"""
                Hauls in the data: {inData}. Valid and analysed: {analysed}. Valid, but with no catch to analyse:
                {empty}.
                """,
                $"""
                Traits dans les données : {inData}. Valides et analysés : {analysed}. Valides, mais sans capture à
                analyser : {empty}.
                """
            );

    public static Text CatchRates =>
        new(
            $"Catch rates over the valid hauls, of the sizes that were analysed",
            $"Taux de capture des traits valides, pour les tailles analysées"
        );

    public static Text MissingAre =>
        new(
            $"""
            The manual (Fisheries and Oceans Canada 1995, chapters 3 and 6) asks for these records, and the study file
            does not hold them.
            """,
            $"""
            Le manuel (Pêches et Océans Canada 1995, chapitres 3 et 6) demande ces renseignements, que le fichier
            d’étude ne contient pas.
            """
        );

    public static Text HowToRepeat(string version) =>
        new(
            $"""
            With Ogive {version} and the files whose hashes follow, these commands give the same numbers. Any random
            draws are fixed by the seed among the settings.
            """,
            $"""
            Avec Ogive {version} et les fichiers dont les empreintes suivent, ces commandes donnent les mêmes nombres.
            Les tirages aléatoires sont fixés par la graine des réglages.
            """
        );
}
