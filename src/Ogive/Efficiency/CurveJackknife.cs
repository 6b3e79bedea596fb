using Ogive.Inference;
using Ogive.Wording;

namespace Ogive.Efficiency;

/// <summary>A dredge's curve without each dive in turn: all that it takes to give a stock the same interval.</summary>
/// <param name="Fits">emax, α and L50 without each dive or block.</param>
/// <param name="ModelCovariance">Their covariance from the counting of animals alone, row by row, if known.</param>
internal sealed record CurveJackknife(IReadOnlyList<FitWithout> Fits, double[]? ModelCovariance)
{
    /// <summary>Turns a fit's working parameters into the curve's own.</summary>
    public static CurveJackknife Of(JackknifeUncertainty jackknife, Formula[] parameters)
    {
        double[] covariance = [.. from a in parameters from b in parameters select jackknife.Model.Covariance(a, b)];
        double[]? Own(double[]? theta) => theta is null ? null : Array.ConvertAll(parameters, each => each(theta));
        return new(
            [.. jackknife.Fits.Select(fit => fit with { Theta = Own(fit.Theta) })],
            covariance.All(double.IsFinite) ? covariance : null
        );
    }

    public JackknifeUncertainty About(double[] parameters, double level) =>
        new(new(parameters, ModelCovariance, level), Fits, level, Text.Of(""));

    /// <summary>
    /// The doubts that pass to a stock. Few dives are not among them, as the stock's interval allows for those.
    /// </summary>
    public FitWarning[] Doubts(bool isWeak, string[] codes) =>
        [
            .. AbundanceWarnings.Inherited(isWeak, [.. codes.Where(code => code != "few-hauls")]),
            .. codes.Contains("few-hauls") ? [DredgeWarnings.StockFromFewDives(Fits.Count)] : Array.Empty<FitWarning>(),
        ];
}
