using Ogive.Analyses.Declarations;
using Ogive.Wording;
using static Ogive.FitStatus;

namespace Ogive.Analyses.Depletion;

/// <summary>What a reader should know about the input of a removal survey.</summary>
internal static class RemovalNotices
{
    public static FitWarning Unreadable(Text fault) => new("unusable-passes", Failed, fault);

    public static FitWarning UnequalEfforts(double[] efforts) =>
        new(
            "unusable-passes",
            Failed,
            new(
                $"""
                The passes had unequal efforts ({efforts}), and this method needs equal ones. Use the Poisson method, or
                set the efforts aside if each pass covered the whole site alike.
                """,
                $"""
                Les passages ont des efforts inégaux ({efforts}), alors que cette méthode les veut égaux. Utilisez la
                méthode de Poisson, ou ignorez les efforts si chaque passage a couvert tout le site de la même façon.
                """
            )
        )
        {
            Remedies = [new("method", "poisson"), new("effort", Role.None)],
        };

    public static FitWarning UnevenTimes(string column, double ratio) =>
        new(
            "columns-unused",
            Ok,
            new(
                $"""
                “{column}” was not used, and may be the effort. By it, one pass at a site had {ratio:0.0} times as much
                as another, where this method needs equal passes. If that matters, use the Poisson method with this
                effort.
                """,
                $"""
                « {column} » n’a pas servi, et donne peut-être l’effort. D’après elle, un passage en a eu {ratio:0.0}
                fois plus qu’un autre du même site, alors que cette méthode les veut égaux. Si cela compte, utilisez la
                méthode de Poisson avec cet effort.
                """
            )
        )
        {
            Remedies = [new("effort", Role.None), new("method", "poisson")],
        };

    public static FitWarning PassMissing(int pass, double later) =>
        new(
            "empty-passes",
            Weak,
            new(
                $"""
                Pass {pass} has no row, and was taken as fished with nothing caught. That is unlikely, as later passes
                caught {later}. If its catch was lost, this estimate is wrong. Add the row, or correct the numbers of
                the passes.
                """,
                $"""
                Le passage {pass} n’a aucune ligne, et a été tenu pour pêché sans capture. C’est peu probable, car les
                passages suivants ont capturé {later}. Si sa capture a été perdue, cette estimation est fausse. Ajoutez
                la ligne, ou corrigez les numéros des passages.
                """
            )
        );

    public static FitWarning SitesInferred(string[] added, string[] all) =>
        new(
            "columns-assumed",
            Ok,
            new(
                $"""
                The passes start again under these columns too, so each of their values was taken as another stock:
                {added}.
                """,
                $"""
                Les passages recommencent aussi selon ces colonnes ; chacune de leurs valeurs a donc été prise pour un
                autre stock : {added}.
                """
            )
        )
        {
            Remedies = [Remedy.Of("site", all)],
        };
}
