using Ogive.Wording;
using static Ogive.FitStatus;

namespace Ogive.Fitting;

/// <summary>What can be wrong with the choice of a curve.</summary>
internal static class CurveWarnings
{
    public static FitWarning PoorFit(double statistic, double df, bool isWidened) =>
        new(
            "poor-fit",
            Ok,
            Text.Join(
                new Text(
                    $"""
                    The counts stray from the curve more than chance explains (χ² of {statistic:0.0} on {df:0.#} degrees
                    of freedom, with thin classes pooled). Look at the residuals: long runs on one side call for another
                    shape of curve.
                    """,
                    $"""
                    Les effectifs s’écartent de la courbe plus que le hasard ne l’explique (χ² de {statistic:0.0} pour
                    {df:0.#} degrés de liberté, les classes rares étant regroupées). Regardez les résidus : de longues
                    suites du même côté appellent une autre forme de courbe.
                    """
                ),
                isWidened
                    ? new(
                        $"Mere scatter is already allowed for in the intervals.",
                        $"Une simple dispersion est déjà prise en compte dans les intervalles."
                    )
                    : new(
                        $"Mere scatter makes the intervals too narrow: widen them for overdispersion.",
                        $"""
                        Une simple dispersion rend les intervalles trop étroits : élargissez-les pour la surdispersion.
                        """
                    )
            )
        )
        {
            Remedies = isWidened ? [new("curve", "all")] : [new("curve", "all"), new("overdispersion", Remedy.On)],
        };

    public static FitWarning TotalsStray(bool isWidened) =>
        new(
            "poor-fit",
            Ok,
            new(
                $"""
                Some gears or nets caught more in all, and others less, than the curve and chance explain. They may have
                differed in effort or fishing power, which biases the curve; or the curve has the wrong shape. Look at
                the residuals.
                """,
                $"""
                Certains engins ou filets ont pris en tout plus, et d’autres moins, que la courbe et le hasard ne
                l’expliquent. Leur effort ou leur puissance de pêche différait peut-être, ce qui biaise la courbe ; ou
                bien celle-ci n’a pas la bonne forme. Regardez les résidus.
                """
            )
        )
        {
            Remedies = [new("efforts"), new("split", "estimate"), .. PoorFit(0, 0, isWidened).Remedies],
        };

    public static FitWarning BetterCurve(string curve, double lead, string estimate, double own, double other) =>
        new(
            "better-curve",
            Weak,
            Text.Join(
                new Text(
                    $"The {curve} curve fits far better, by {lead:0} in AIC.",
                    $"La courbe {ChoiceNames.Of(curve)} s’ajuste bien mieux, de {lead:0} en AIC."
                ),
                double.IsFinite(other)
                    ? new(
                        $"It puts {estimate} at {other} in place of {own}, outside the interval shown. Use that curve.",
                        $"""
                        Elle donne {estimate} = {other} au lieu de {own}, hors de l’intervalle affiché. Prenez cette
                        courbe.
                        """
                    )
                    : new(
                        $"It levels off so early that there is no {estimate} at all. Use that curve.",
                        $"Elle plafonne si tôt que {estimate} n’existe plus. Prenez cette courbe."
                    )
            )
        )
        {
            Remedies = [new("curve", curve), new("curve", "all")],
        };

    public static FitWarning LeadInDoubt(string best, string usual, double p) =>
        new(
            "curves-alike",
            Ok,
            new(
                $"""
                The {best} curve has the lowest AIC, but AIC takes all the hauls as one. Allowing for their differences,
                it is not clearly better than the usual {usual} curve (p = {p:0.00}), which you may keep.
                """,
                $"""
                La courbe {best} a le plus petit AIC, mais l’AIC traite tous les traits comme un seul. Compte tenu de
                leurs différences, elle n’est pas nettement meilleure que la courbe habituelle, {usual} (p = {p:0.00}),
                que vous pouvez garder.
                """
            )
        )
        {
            Remedies = [new("curve", usual)],
        };
}
