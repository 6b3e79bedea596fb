using Ogive.Wording;
using static Ogive.FitStatus;

namespace Ogive.Analyses.Trials;

/// <summary>Doubts about what the columns that were used hold.</summary>
internal static class ColumnWarnings
{
    public static FitWarning RaisedTwice(string[] columns, Shift shift, Remedy remedy) =>
        new(
            "raised-twice",
            Weak,
            Text.Join(
                new Text(
                    $"""
                    By their headers these counts are raised already, and they were raised again: {columns}. Give the
                    numbers measured if you have them, as raised ones make every error too small. Otherwise take them as
                    they are.
                    """,
                    $"""
                    D’après leurs en-têtes, ces effectifs sont déjà extrapolés, et ils l’ont été de nouveau : {columns}.
                    Donnez les nombres mesurés si vous les avez, car ceux-ci rendent toutes les erreurs trop petites.
                    Sinon, prenez-les tels quels.
                    """
                ),
                AccountWarnings.ThatWay(shift)
            )
        )
        {
            Remedies = [remedy],
        };

    public static FitWarning MoreCounts(string column, string compartment) =>
        new(
            "columns-unused",
            Ok,
            new(
                $"""
                “{column}” was not used, and may hold more of the counts of “{compartment}”. If so, add the two columns
                up.
                """,
                $"""
                « {column} » n’a pas servi, et contient peut-être d’autres effectifs de « {compartment} ». Si c’est le
                cas, additionnez les deux colonnes.
                """
            )
        );

    public static FitWarning SidesChanged(string column, string first, string second) =>
        new(
            "columns-unused",
            Weak,
            new(
                $"""
                “{column}” suggests that the gears changed sides. “{first}” against “{second}” then compares the sides,
                and hides any difference between the gears. Give each gear’s counts a column of their own.
                """,
                $"""
                « {column} » suggère que les engins ont changé de bord. « {first} » contre « {second} » compare alors
                les bords, et masque toute différence entre les engins. Donnez aux effectifs de chaque engin leur
                colonne.
                """
            )
        )
        {
            Remedies = [new("by", column)],
        };

    public static FitWarning UnequalTimes(string start, string end, double first, double second) =>
        new(
            "columns-unused",
            Ok,
            new(
                $"""
                From “{start}” to “{end}”, the first gear’s hauls lasted {first} minutes on average and the second’s
                {second}, yet they were taken as equal. Add a column of minutes.
                """,
                $"""
                De « {start} » à « {end} », les traits du premier engin ont duré {first} minutes en moyenne et ceux du
                second {second}, mais ils ont été tenus pour égaux. Ajoutez une colonne de minutes.
                """
            )
        )
        {
            Remedies = [new("efforts")],
        };

    public static FitWarning DeviceLeftOut(string name) =>
        new(
            "device-left-out",
            FitStatus.Ok,
            new(
                $"""
                “{name}” seems to hold fish that left at a grid or panel. They were not used, so this is the curve of
                the codend alone. For the whole gear’s, use the grid analysis.
                """,
                $"""
                « {name} » semble contenir des poissons sortis à une grille ou à un panneau. Ils n’ont pas servi : cette
                courbe est donc celle du cul seul. Pour celle de l’engin entier, prenez l’analyse grid.
                """
            )
        );

    public static FitWarning Spoilt(string column, string source, int line, string cell) =>
        new(
            "columns-unused",
            FitStatus.Weak,
            new(
                $"""
                “{column}” was not used, because “{cell}” in row {line} of {source} does not fit with the rest. Correct
                that cell, and any like it, and the column will be used.
                """,
                $"""
                « {column} » n’a pas servi, car « {cell} », à la ligne {line} de {source}, ne s’accorde pas avec le
                reste. Corrigez cette cellule et ses semblables, et la colonne servira.
                """
            )
        );
}
