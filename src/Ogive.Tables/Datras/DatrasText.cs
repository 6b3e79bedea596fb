using Ogive.Wording;

namespace Ogive.Tables.Datras;

/// <summary>What can be wrong with a DATRAS exchange file. Each message ends with its remedy.</summary>
internal static class DatrasText
{
    public static Text AgeRecords => new($"CA records, of single fish", $"enregistrements CA, par individu");

    public static Text NoHaulRecord =>
        new($"HL records of a haul with no HH record", $"enregistrements HL d’un trait sans enregistrement HH");

    public static Text NoRecords(string file, string kind) =>
        new(
            $"{file} is a DATRAS exchange file with no {kind} records. Download it again with both HH and HL.",
            $"""
            {file} est un fichier d’échange DATRAS sans enregistrements {kind}. Téléchargez-le de nouveau avec HH et HL.
            """
        );

    public static Text NoColumn(string file, int line, string kind, string column) =>
        new(
            $"""
            {file}, row {line}: the header of the {kind} records has no column “{column}”. Use the file as DATRAS gives
            it.
            """,
            $"""
            {file}, ligne {line} : l’en-tête des enregistrements {kind} n’a pas de colonne « {column} ». Utilisez le
            fichier tel que DATRAS le fournit.
            """
        );

    public static Text Misplaced(string file, int line) =>
        new(
            $"""
            {file}, row {line}: this record does not fit the header of its kind, HH, HL or CA. It may be cut short or
            out of place. Download the file again.
            """,
            $"""
            {file}, ligne {line} : cet enregistrement ne correspond pas à l’en-tête de son type, HH, HL ou CA. Il est
            peut-être tronqué ou déplacé. Téléchargez de nouveau le fichier.
            """
        );

    public static Text HaulTwice(string file, int line, string haul, int first) =>
        new(
            $"{file}, row {line}: haul {haul} already has an HH record in row {first}. Remove one of them.",
            $"""
            {file}, ligne {line} : le trait {haul} a déjà un enregistrement HH à la ligne {first}. Supprimez l’un des
            deux.
            """
        );

    public static Text Unusable(string column, string value, int line, string haul) =>
        new(
            $"""
            this cannot be worked out, as {column} is “{value}” in row {line}. Correct it, or leave the haul out with
            --exclude-hauls {haul}.
            """,
            $"""
            le calcul est impossible, car {column} vaut « {value} » à la ligne {line}. Corrigez-le, ou écartez le trait
            avec --exclude-hauls {haul}.
            """
        );

    public static Text NotCounted(string species, string code, string haul) =>
        new(
            $"""
            species {species} was caught, but has no valid count (SpecVal {code}). Choose another with --where, or leave
            the haul out with --exclude-hauls {haul}.
            """,
            $"""
            l’espèce {species} a été capturée, mais n’a pas d’effectif valide (SpecVal {code}). Choisissez-en une autre
            avec --where, ou écartez le trait avec --exclude-hauls {haul}.
            """
        );
}
