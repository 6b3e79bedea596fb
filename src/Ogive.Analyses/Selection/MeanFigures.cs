using Ogive.Analyses.Results;
using Ogive.Analyses.Shared;
using Ogive.Analyses.Trials;
using Ogive.Selectivity.BetweenHauls;
using Ogive.Wording;

namespace Ogive.Analyses.Selection;

/// <summary>The plots of a mean over hauls.</summary>
internal sealed class MeanFigures(IReadOnlyList<OwnCurve> curves, ITypicalCurve mean, Catches catches, double level)
{
    private static Term[] Pair => [FitTerms.L50, FitTerms.SR];

    public IEnumerable<Figure> Draw(IReadOnlyList<BandPoint> band, IEnumerable<Covariate> covariates)
    {
        var own = curves.Select(each =>
            Line.Of(mean.Axis.Grid(41), each.Retention) with
            {
                Colour = Layer.Grey,
                IsThin = true,
            }
        );
        yield return new(
            "curve",
            Text.Join(SelectionText.MeanCaption, FitText.BandCaption),
            new Panel(
                FitFigures.Lengths(mean.Axis, catches.Unit),
                Axis.Share(catches.RetentionAxis()),
                [.. own, .. FitFigures.Banded(band, level)]
            )
        );

        var hauls = new Axis(InputLabels.Haul.Label)
        {
            Categories = [.. curves.Select(each => Text.Of(each.Haul.Name))],
        };
        var places = curves.Select((each, i) => (each, i)).ToDictionary();
        yield return new(
            "haul-curves",
            mean is MixedCurve ? MixedText.HaulCurvesCaption : SelectionText.HaulCurvesCaption,
            [.. Pair.Select(term => Scatter(hauls, term, each => places[each], new Rule(Predict(term, []))))]
        );

        foreach (var (covariate, number) in covariates.Select((covariate, i) => (covariate, i + 1)))
        {
            yield return new(
                $"covariate-{number}",
                SelectionText.EffectCaption(covariate.Name),
                [.. Pair.Select(term => Effect(covariate, term))]
            );
        }
    }

    private double Predict(Term term, IReadOnlyList<Setpoint> values)
    {
        var curve = mean.At(values);
        return curve.Quantities.First(quantity => quantity.Term.Name == term.Name).Value(curve.Uncertainty.Theta);
    }

    private Panel Effect(Covariate covariate, Term term)
    {
        var levels = covariate.Levels(curves.Select(each => each.Haul));
        double Place(OwnCurve each) =>
            covariate.Number?.Invoke(each.Haul) ?? Array.IndexOf(levels, covariate.Category?.Invoke(each.Haul));
        double Mean(double place) => Predict(term, [new(covariate, place, levels.ElementAtOrDefault((int)place))]);

        var axis = new Axis(Text.Of(covariate.Name))
        {
            Categories = levels.Length > 0 ? [.. levels.Select(Text.Of)] : null,
        };
        var line =
            levels.Length > 0
                ? new Line(
                    levels.SelectMany(
                        IEnumerable<Mark> (_, i) => [new(i - 0.3, Mean(i)), new(i + 0.3, Mean(i)), new(i, double.NaN)]
                    )
                )
                : Line.Of(MathNet.Numerics.Generate.LinearSpaced(21, curves.Min(Place), curves.Max(Place)), Mean);

        // Hauls with the same value would hide one another.
        var alike = curves.ToLookup(Place);
        var step = (curves.Max(Place) - curves.Min(Place)) / alike.Count / 2.5 / alike.Max(group => group.Count());
        return Scatter(
            axis,
            term,
            each =>
                Place(each)
                + (step * (alike[Place(each)].ToList().IndexOf(each) - ((alike[Place(each)].Count() - 1) / 2.0))),
            line
        );
    }

    /// <summary>
    /// Each haul's estimate and interval. A loose haul's interval runs off the plot, so as not to flatten the others.
    /// </summary>
    private Panel Scatter(Axis x, Term term, Func<OwnCurve, double> place, Layer behind)
    {
        var marks = curves.Select(each => (Haul: each, Estimate: each.Estimates[term.Name])).ToList();
        var margin = 2.5 * marks.Select(mark => mark.Estimate.StandardError ?? 0).Order().ElementAt(marks.Count / 2);
        Points Dots(bool outlying) =>
            new(
                marks
                    .Where(mark => mark.Haul.IsOutlying == outlying)
                    .Select(mark => new Mark(
                        place(mark.Haul),
                        mark.Estimate.Value ?? double.NaN,
                        Note: FitText.HaulTitle(mark.Haul.Haul.Name)
                    ))
            );
        return new(
            x,
            new(
                ResultText.WithUnit(Text.Of(term.Name), catches.Unit),
                marks.Min(mark => mark.Estimate.Value) - margin,
                marks.Max(mark => mark.Estimate.Value) + margin
            ),
            [
                behind,
                new Whiskers(
                    marks.Select(mark => new Extent(
                        place(mark.Haul),
                        mark.Estimate.Lower ?? double.NaN,
                        mark.Estimate.Upper ?? double.NaN
                    ))
                )
                {
                    Colour = Layer.Grey,
                },
                Dots(outlying: false) with
                {
                    Colour = Layer.Grey,
                },
                Dots(outlying: true) with
                {
                    Colour = 1,
                    Name = marks.Exists(mark => mark.Haul.IsOutlying) ? SelectionLabels.Outlying.Label : null,
                },
            ]
        );
    }
}
