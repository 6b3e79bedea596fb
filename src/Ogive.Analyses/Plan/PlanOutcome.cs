using Ogive.Analyses.Results;
using Ogive.Analyses.Simulate;
using Ogive.Simulation;
using Ogive.Wording;

namespace Ogive.Analyses.Plan;

/// <summary>Describes a plan, with what measuring fewer or more fish would change.</summary>
internal static class PlanOutcome
{
    private const int MostPoints = 60;

    public static Outcome Describe(TrialPlan plan, PlanGoal goal, int? fishGiven, string? unit, Text method)
    {
        var outcome = new Outcome(plan.Model, plan.Findings) { Unit = unit };
        if (plan is not { Forecast: { } forecast, Hauls: { } hauls })
        {
            return outcome;
        }

        var fish = fishGiven ?? forecast.Fish;
        var choices = Choices(forecast, fish, hauls);
        var (first, last) = (Math.Max(forecast.Fewest, forecast.Done), Math.Max(2 * hauls, hauls + 10));
        int[] sizes =
        [
            .. Enumerable.Range(0, MostPoints + 1).Select(i => first + ((last - first) * i / MostPoints)).Distinct(),
        ];
        double Gain(int size, double measured) =>
            goal.Power is null ? forecast.HalfWidth(size, measured) : forecast.Power(size, measured, goal.Size);
        return outcome with
        {
            Level = forecast.Level,
            Summary = Summarise(plan, forecast, hauls, goal, unit is null ? "" : " " + unit),
            Method = method,
            Tables =
            [
                ResultTable
                    .Of(PlanLabels.Sizes, hauls == forecast.Done ? [] : choices, Prominence.Main)
                    .Numbers(PlanTerms.Fish, measured => Math.Round(measured))
                    .Numbers(PlanTerms.Needed, measured => forecast.HaulsFor(goal, measured)),
                ResultTable
                    .Of(PlanLabels.Outlook, sizes, Prominence.Export)
                    .Numbers(FitTerms.Hauls, size => size)
                    .Numbers(goal.Power is null ? PlanTerms.Precision : PlanTerms.Power, size => Gain(size, fish)),
            ],
            Figures = () =>
                [
                    new(
                        "plan",
                        PlanText.Caption,
                        new Panel(
                            new(PlanText.HaulAxis),
                            goal.Power is null
                                ? new(
                                    ResultText.WithUnit(PlanText.PrecisionAxis, unit),
                                    0,
                                    1.08 * Math.Max(goal.Size, choices.Max(measured => Gain(first, measured)))
                                )
                                : Axis.Share(PlanText.PowerAxis),
                            [
                                new Rule(goal.Power ?? goal.Size),
                                new Rule(hauls, IsUpright: true),
                                .. choices.Select(
                                    (measured, i) =>
                                        new Line(sizes.Select(size => new Mark(size, Gain(size, measured))))
                                        {
                                            Name = PlanText.FishEach(Math.Round(measured)),
                                            Colour = measured == fish ? 0 : i + 1,
                                            IsThin = measured != fish,
                                        }
                                ),
                            ]
                        )
                    ),
                ],
        };
    }

    /// <summary>
    /// Much larger samples in the hauls to come would drown those already made, so a size that does no better is not
    /// offered.
    /// </summary>
    private static double[] Choices(Forecast forecast, double fish, int hauls) =>
        [
            .. ((double[])[0.25, 0.5, 1, 2])
                .Select(times => times == 1 ? fish : Math.Max(1, TrialSettings.Rounded(Math.Round(times * fish), 2)))
                .Distinct()
                .Where(measured =>
                    measured <= fish || forecast.HalfWidth(hauls + 1, measured) < forecast.HalfWidth(hauls + 1, fish)
                ),
        ];

    private static Text Summarise(TrialPlan plan, Forecast forecast, int hauls, PlanGoal goal, string unit)
    {
        var (fish, cautious) = (plan.Findings.ValueOf(PlanTerms.Fish), plan.Findings.ValueOf(PlanTerms.Cautious));
        return Text.Join(
            forecast.Done > 0
                ? PlanText.NeedsMore(hauls - forecast.Done, hauls, fish)
                : PlanText.Needs(hauls, fish, goal.Power is not null),
            forecast.Done > 0 && goal.Power is not null ? PlanText.OtherGearToo : null,
            goal.Power is null
                ? PlanText.Gives(
                    TrialSettings.Rounded(plan.Findings.ValueOf(PlanTerms.Precision), 2),
                    goal.Size,
                    unit,
                    forecast.Level
                )
                : PlanText.Detects(
                    Math.Min(0.99, Math.Round(plan.Findings.ValueOf(PlanTerms.Power), 2)),
                    goal.Size,
                    unit
                ),
            cautious > hauls ? PlanText.ToBeSafe((int)cautious) : null
        );
    }
}
