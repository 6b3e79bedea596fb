using Ogive.Analyses.Jobs;
using Ogive.Analyses.Results;
using Ogive.Analyses.Shared;
using Ogive.Analyses.Trials;
using Ogive.Counts;
using Ogive.Fitting;
using Ogive.Selectivity;

namespace Ogive.Analyses.Selection;

/// <summary>Runs one of the manual's hand methods, and describes it.</summary>
internal static class HandOutcome
{
    public const string LogitRegression = "logit-regression";
    public const string StraightLine = "straight-line";

    public static Outcome Fit(
        Job job,
        Catches catches,
        string method,
        Func<Sample, Findings, List<Proportion>> proportions
    )
    {
        var (sample, findings) = (
            new Sample(catches.Hauls, 2, mayBeUnpaired: catches.Compartments[0].Name == FitTerms.Test.Name),
            new Findings()
        );
        var classes = FittedModel.Describe(sample, findings) ? proportions(sample, findings) : [];
        var mesh = CatchSettings.InLengthUnit(job, SelectionSettings.Mesh, catches.Unit);
        var line =
            method == StraightLine
                ? HandMethods.StraightLine(classes, mesh, findings)
                : HandMethods.LogitRegression(classes, mesh, findings);
        var outcome = new Outcome(method, findings)
        {
            Unit = catches.Unit,
            Method = SelectionText.HandMethod(method == StraightLine),
        };
        if (line is null)
        {
            return outcome;
        }

        foreach (var length in job.Get(FitSettings.At) ?? [])
        {
            outcome = outcome.With(more =>
                more.Add(FitTerms.Retention.At(length), new Estimate(line.Retention(length)))
            );
        }

        Points Marks(IEnumerable<Proportion> some) =>
            new(some.Select(c => FitFigures.Share(c.Length, c.Kept, c.Fish))) { Colour = Layer.Grey };
        var lengths = method == StraightLine ? [line.Used[0].Length, line.Used[^1].Length] : sample.Axis.Grid();
        return outcome with
        {
            Summary = SelectionOutcome.Summarise(findings, outcome.Level, catches),
            Tables =
            [
                ResultTable
                    .Of(FitLabels.FittedTable, classes)
                    .Numbers(InputLabels.Length, c => c.Length)
                    .Numbers(FitLabels.Observed, c => c.Kept)
                    .Numbers(FitLabels.Fitted, c => line.Retention(c.Length))
                    .Truths(SelectionLabels.Used, c => line.Used.Contains(c)),
            ],
            Figures = () =>
                [
                    new(
                        "curve",
                        SelectionText.HandCaption,
                        new Panel(
                            FitFigures.Lengths(sample.Axis, catches.Unit),
                            Axis.Share(catches.RetentionAxis()),
                            [
                                Line.Of(lengths, line.Retention) with
                                {
                                    Name = FitText.Fitted,
                                },
                                Marks(line.Used) with
                                {
                                    Name = FitText.Observed,
                                },
                                Marks(classes.Except(line.Used)) with
                                {
                                    Name = SelectionText.NotUsed,
                                    IsHollow = true,
                                },
                            ]
                        )
                    ),
                    FitFigures.Frequencies(
                        catches,
                        sample.Axis,
                        job.Get(FitSettings.Subsampling) != Subsampling.Ignore
                    ),
                ],
        };
    }
}
