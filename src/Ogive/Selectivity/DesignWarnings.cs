using Ogive.Wording;
using static Ogive.FitStatus;

namespace Ogive.Selectivity;

/// <summary>What can be wrong with the further trawl designs and methods.</summary>
internal static class DesignWarnings
{
    public static FitWarning EmptyForepart =>
        new(
            "empty-compartment",
            Failed,
            new(
                $"No fish were meshed in the forepart, so it has no curve. Use “ogive paired” for the codends.",
                $"""
                Aucun poisson n’a été maillé dans la partie avant : elle n’a pas de courbe. Utilisez « ogive paired »
                pour les culs.
                """
            )
        );

    public static FitWarning NoForepartBell =>
        new(
            "at-boundary",
            Weak,
            new(
                $"""
                The forepart’s curve ran to a limit: its catch does not rise and fall with length as a bell does. Its
                mode and spread mean little. Try another curve for the forepart.
                """,
                $"""
                La courbe de la partie avant a atteint une limite : sa capture ne monte ni ne descend comme une cloche.
                Son mode et son étalement signifient peu. Essayez une autre courbe pour la partie avant.
                """
            )
        )
        {
            Remedies = [new("forepart-curve")],
        };

    public static FitWarning ForepartModeOutside(double mode, double smallest, double largest) =>
        new(
            "extrapolated",
            Weak,
            new(
                $"""
                The forepart’s mode ({mode}) lies outside the lengths caught ({smallest} to {largest}), so only one side
                of its bell was seen. Quote its retention at given lengths instead.
                """,
                $"""
                Le mode de la partie avant ({mode}) est hors des longueurs capturées ({smallest} à {largest}) : un seul
                flanc de sa cloche a été vu. Citez plutôt sa rétention à des longueurs données.
                """
            )
        )
        {
            Remedies = [new("at")],
        };

    public static FitWarning ForepartModeUnsure =>
        new(
            "not-identified",
            Weak,
            new(
                $"""
                The data do not rule out that the forepart’s catch goes on rising or falling beyond the lengths caught,
                so its mode and spread are unsure. Quote its retention at given lengths instead.
                """,
                $"""
                Les données n’excluent pas que la capture de la partie avant continue de monter ou de descendre hors des
                longueurs capturées : son mode et son étalement sont incertains. Citez plutôt sa rétention à des
                longueurs données.
                """
            )
        )
        {
            Remedies = [new("at")],
        };

    public static FitWarning TwoStageErrors =>
        new(
            "two-stage",
            Ok,
            new(
                $"""
                The forepart’s errors treat the codend’s curve and the split as known, and so are too small. The joint
                fit allows for them.
                """,
                $"""
                Les erreurs de la partie avant tiennent la courbe du cul et le partage pour connus, et sont donc trop
                faibles. L’ajustement conjoint en tient compte.
                """
            )
        )
        {
            Remedies = [new("method", "joint")],
        };

    public static FitWarning SizeOutside(double size, double smallest, double largest) =>
        new(
            "check-units",
            Ok,
            new(
                $"""
                The minimum size ({size}) is outside the lengths caught ({smallest} to {largest}), so all the fish are
                on one side of it. Check its unit.
                """,
                $"""
                La taille minimale ({size}) est hors des longueurs capturées ({smallest} à {largest}) : tous les
                poissons sont du même côté. Vérifiez son unité.
                """
            )
        );

    public static FitWarning EmptyGear(Text gear) =>
        new(
            "empty-compartment",
            Failed,
            new(
                $"""
                One gear ({gear}) caught no fish, so there is nothing to compare it with. Check the columns, or leave it
                out.
                """,
                $"""
                Un engin ({gear}) n’a pris aucun poisson : il n’y a rien à lui comparer. Vérifiez les colonnes, ou
                écartez-le.
                """
            )
        );

    public static FitWarning GearsAlike(double statistic, double p) =>
        new(
            "not-identified",
            Weak,
            new(
                $"""
                These curves fit no better than a share that is the same at all lengths (likelihood ratio
                {statistic:0.0}, p = {p:0.00}). Gears that are alike show nothing of their selection, so do not use
                these numbers. “ogive compare” shows what the data can say.
                """,
                $"""
                Ces courbes ne s’ajustent pas mieux qu’une part égale à toutes les longueurs (rapport de vraisemblance
                {statistic:0.0}, p = {p:0.00}). Des engins semblables ne montrent rien de leur sélection : n’utilisez
                pas ces valeurs. « ogive compare » montre ce que les données permettent de dire.
                """
            )
        );

    public static FitWarning PowerUnchecked =>
        new(
            "unequal-power",
            Weak,
            new(
                $"""
                These curves rest on the gears having fished equally hard, and the catches cannot confirm it: with the
                power estimated, they no longer pin the curves down. A difference of a tenth can move L50 far outside
                its interval. If you know the split, give it; otherwise “ogive compare” shows what the data can say.
                """,
                $"""
                Ces courbes supposent que les engins ont pêché avec la même puissance, ce que les captures ne peuvent
                confirmer : si la puissance est estimée, elles ne déterminent plus les courbes. Un écart d’un dixième
                peut déplacer L50 bien hors de son intervalle. Si vous connaissez le partage, indiquez-le ; sinon,
                « ogive compare » montre ce que les données permettent de dire.
                """
            )
        )
        {
            Remedies = [new("split")],
        };

    public static FitWarning PowerUnequal(double[] l50s) =>
        new(
            "unequal-power",
            Weak,
            new(
                $"""
                These curves rest on the gears having fished equally hard, and the catches speak against that. With the
                power estimated, the L50s are {l50s}. Check the efforts, or estimate the split.
                """,
                $"""
                Ces courbes supposent que les engins ont pêché avec la même puissance, ce que les captures démentent. Si
                la puissance est estimée, les L50 valent {l50s}. Vérifiez les efforts, ou estimez le partage.
                """
            )
        )
        {
            Remedies = [new("split", "estimate"), new("efforts")],
        };

    public static FitWarning CurveUnseen(Text gear) =>
        new(
            "not-identified",
            Weak,
            new(
                $"""
                The curve of one gear ({gear}) is flat, or a step, over the lengths caught, so it has no numbers. If
                that gear keeps every size, use “ogive paired” with it as the control; otherwise use “ogive compare”.
                """,
                $"""
                La courbe d’un engin ({gear}) est plate, ou en marche, sur les longueurs capturées : elle n’a pas de
                valeurs. Si cet engin retient toutes les tailles, utilisez « ogive paired » avec lui comme témoin ;
                sinon, « ogive compare ».
                """
            )
        );

    public static FitWarning NoOverlap =>
        new(
            "separation",
            Failed,
            new(
                $"""
                The two sides caught quite different sizes, with at most one length class in common, so no smooth curve
                can be estimated. Use finer classes, or pool more hauls.
                """,
                $"""
                Les deux côtés ont pris des tailles bien distinctes, avec au plus une classe de longueur en commun :
                aucune courbe lisse ne peut être estimée. Prenez des classes plus fines, ou regroupez plus de traits.
                """
            )
        );

    public static FitWarning SplineNotReached(FitStatus status) =>
        new(
            "not-reached",
            status,
            new(
                $"""
                Within the lengths caught the spline does not pass all of 25%, 50% and 75% retention, so some of L25,
                L50, L75 and SR are not given. Quote retention at given lengths.
                """,
                $"""
                Sur les longueurs capturées, la spline ne passe pas par 25 %, 50 % et 75 % de rétention : certaines des
                valeurs L25, L50, L75 et SR ne sont pas données. Citez la rétention à des longueurs données.
                """
            )
        )
        {
            Remedies = [new("at")],
        };

    public static FitWarning SeveralCrossings(FitStatus status) =>
        new(
            "several-crossings",
            status,
            new(
                $"""
                The spline passes 25%, 50% or 75% retention more than once. The crossing nearest the mean length is
                given; look at the curve before quoting it.
                """,
                $"""
                La spline passe plus d’une fois par 25 %, 50 % ou 75 % de rétention. Le passage le plus proche de la
                longueur moyenne est donné ; regardez la courbe avant de le citer.
                """
            )
        );

    public static FitWarning HaulsNotFitted(string[] hauls, FitStatus status) =>
        new(
            "hauls-not-fitted",
            status,
            new(
                $"""
                These hauls cannot be fitted alone, and were left out: {hauls}. To see why, group by the haul column.
                The default method can use them.
                """,
                $"""
                Ces traits ne peuvent être ajustés seuls et ont été écartés : {hauls}. Pour voir pourquoi, groupez par
                la colonne des traits. La méthode par défaut peut les utiliser.
                """
            )
        )
        {
            Remedies = [new("by"), new("method", "likelihood")],
        };

    public static FitWarning TooFewHaulsForMean(string[] hauls, int needed) =>
        new(
            "few-hauls",
            Failed,
            new(
                $"""
                This mean needs at least {needed} hauls that can be fitted alone, and has {hauls.Length} ({hauls}). Use
                fewer covariates, or the default method.
                """,
                $"""
                Cette moyenne demande au moins {needed} traits ajustables seuls, et en a {hauls.Length} ({hauls}).
                Prenez moins de covariables, ou la méthode par défaut.
                """
            )
        );

    public static FitWarning FewHaulsForMean(int hauls) =>
        new(
            "few-hauls",
            Ok,
            new(
                $"""
                With only {hauls} hauls the variation between them is poorly measured, and the intervals are wide. More
                hauls would narrow them.
                """,
                $"""
                Avec seulement {hauls} traits, leur variation est mal mesurée et les intervalles sont larges. Plus de
                traits les resserreraient.
                """
            )
        );

    public static FitWarning CovariateConstant(string[] names) =>
        new(
            "not-identified",
            Failed,
            new(
                $"""
                These covariates are the same in all the hauls that could be fitted, so their effect cannot be
                estimated: {names}. Remove them.
                """,
                $"""
                Ces covariables sont les mêmes dans tous les traits ajustables, et leur effet ne peut être estimé :
                {names}. Retirez-les.
                """
            )
        );

    public static FitWarning CovariatesConfounded(string[] names) =>
        new(
            "not-identified",
            Failed,
            new(
                $"""
                Among the covariates {names}, one follows entirely from the others, so their effects cannot be told
                apart. Remove one.
                """,
                $"""
                Parmi les covariables {names}, l’une découle entièrement des autres : leurs effets ne se distinguent
                pas. Retirez-en une.
                """
            )
        );

    public static FitWarning BetweenOnBoundary =>
        new(
            "at-boundary",
            Ok,
            new(
                $"""
                The variation between hauls ended at a limit: an sd of 0 or a correlation of ±1. That is common with few
                hauls. The means stand, but do not read much into the variation.
                """,
                $"""
                La variation entre traits a atteint une limite : un écart type nul ou une corrélation de ±1. C’est
                courant avec peu de traits. Les moyennes tiennent, mais n’interprétez pas trop la variation.
                """
            )
        );

    public static FitWarning OutlyingHauls(string[] hauls) =>
        new(
            "outlying-hauls",
            Ok,
            new(
                $"""
                These hauls are unlike the others (p < 0.01): {hauls}. They were kept. Look in the log for a cause
                before leaving them out.
                """,
                $"""
                Ces traits diffèrent des autres (p < 0,01) : {hauls}. Ils ont été gardés. Cherchez-en la cause dans le
                journal de bord avant de les écarter.
                """
            )
        )
        {
            Remedies = [Remedy.Exclude(hauls)],
        };

    public static FitWarning PredictionOutside(string covariate, double value, double least, double most) =>
        new(
            "extrapolated",
            Ok,
            new(
                $"""
                The prediction at {covariate} = {value} lies outside the values tried ({least} to {most}), and assumes
                that the straight line goes on.
                """,
                $"""
                La prédiction pour {covariate} = {value} est hors des valeurs essayées ({least} à {most}) et suppose que
                la droite se prolonge.
                """
            )
        );

    public static FitWarning NoDifference =>
        new(
            "not-identified",
            Failed,
            new(
                $"""
                The difference needs a curve for both groups, over some of the same lengths. See the groups’ own
                results.
                """,
                $"""
                La différence demande une courbe pour les deux groupes, sur des longueurs en partie communes. Voyez les
                résultats de chaque groupe.
                """
            )
        );

    public static FitWarning WeakGroup(string label) =>
        new(
            "not-identified",
            Weak,
            new(
                $"The result for {label} is weak, so this difference is too. See its warnings.",
                $"Le résultat de {label} est fragile, et cette différence l’est donc aussi. Voyez ses avertissements."
            )
        );

    public static FitWarning DifferenceWithoutHauls =>
        new(
            "few-hauls",
            Ok,
            new(
                $"""
                The intervals of at least one group do not fully allow for variation between hauls, so this difference
                may be one between hauls and not between groups. It takes two hauls or more in each, with the default
                intervals.
                """,
                $"""
                Les intervalles d’au moins un groupe ne tiennent pas pleinement compte de la variation entre traits :
                cette différence peut venir des traits et non des groupes. Il faut au moins deux traits par groupe, avec
                les intervalles par défaut.
                """
            )
        );

    public static FitWarning NoMiddleClasses =>
        new(
            "not-identified",
            Failed,
            new(
                $"""
                Too few length classes lie on the rising part of the curve to draw a line through. Use finer classes, or
                the default method.
                """,
                $"""
                Trop peu de classes de longueur se trouvent sur la partie montante de la courbe pour y tracer une
                droite. Prenez des classes plus fines, ou la méthode par défaut.
                """
            )
        );

    public static FitWarning NoLargeFish(double length) =>
        new(
            "not-identified",
            Failed,
            new(
                $"""
                One of the gears has no fish from {length} upward, so their catches cannot be matched there. Match them
                from a smaller length.
                """,
                $"""
                L’un des engins n’a aucun poisson à partir de {length} : leurs captures ne peuvent y être égalées.
                Égalisez-les à partir d’une longueur plus petite.
                """
            )
        )
        {
            Remedies = [new("equal-above")],
        };
}
