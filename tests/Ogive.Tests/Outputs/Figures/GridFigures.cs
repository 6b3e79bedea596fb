using Ogive.Tests.Outputs.Readers;

namespace Ogive.Tests.Outputs.Figures;

/// <summary>The figures of grids and of several groups, against the tables and estimates that they show.</summary>
internal static class GridFigures
{
    public static void Check(Drawn figure)
    {
        switch (figure.Name)
        {
            case "curve":
                figure.HasBandedCurve("curve");
                figure.HasObserved();
                break;
            case "device":
                figure.HasBandedCurve("device_curve");
                HasShares(figure, ["cover", "codend"], ["device", "cover", "codend"]);
                break;
            case "codend":
                figure.HasBandedCurve("codend_curve");
                HasShares(figure, ["codend"], ["cover", "codend"]);
                break;
            case "parts":
                Parts(figure);
                break;
            case "frequencies":
                TowedFigures.Frequencies(figure);
                break;
            case "hauls":
                Assert.Equal(figure.Answer["hauls"], figure.Plots.Count);
                Assert.All(figure.Plots, plot =>
                    plot.HasCurve(length => Onward(figure.Answer, length) * Kept(figure.Answer, length))
                );
                break;
        }
    }

    public static void Parts(Drawn figure)
    {
        var answer = figure.Answer;
        figure.Plot.Calls(figure.HasOneOfSeveral("curve"), "whole gear");
        figure.Plot.Calls(figure.Plot.HasCurve(length => Onward(answer, length)), "grid or panel alone");
        figure.Plot.Calls(figure.Plot.HasCurve(length => Kept(answer, length)), "codend alone");
    }

    public static void CheckOverview(Drawn figure) =>
        Assert.Distinct(
            figure
                .All.Where(group => group.HasTable("curve"))
                .DistinctBy(group => group.Label)
                .Select(group => figure.HasOneOfSeveral("curve", group).Colour)
        );

    private static double Step(Answer answer, string part, double length) =>
        1 / (1 + Math.Pow(9, (answer[$"L50_{part}"] - length) / answer[$"SR_{part}"]));

    private static double Kept(Answer answer, double length) => Step(answer, "codend", length);

    private static double Onward(Answer answer, double length) =>
        answer["contact"] * (1 - Step(answer, "device", length)) is var through && answer.Holds("peak")
            ? through
            : 1 - through;

    private static void HasShares(Drawn figure, string[] some, string[] among)
    {
        var classes = figure
            .Input(0)
            .GroupBy(row => Rounding.NumberIn(row["length"]))
            .OrderBy(rows => rows.Key)
            .Where(rows => rows.Any(row => among.Any(part => Rounding.NumberIn(row[part]) > 0)))
            .Select(rows => LikeliestShares([.. rows]))
            .ToList();
        var dots = figure
            .Plot.Shapes.Where(shape => !shape.IsLine && shape.Element.Name.LocalName == "circle")
            .OrderBy(dot => dot.Centre.X)
            .ToList();
        Assert.Equal(classes.Count, dots.Count);
        Assert.All(classes.Zip(dots), each =>
            Assert.Equal(
                some.Sum(part => each.First[part]) / among.Sum(part => each.First[part]),
                figure.Plot.Y.ValueAt(each.Second.Centre.Y),
                0.002
            )
        );
    }

    /// <summary>The compartments' shares of one class that best explain what was measured of it in each haul.</summary>
    private static Dictionary<string, double> LikeliestShares(List<Dictionary<string, string>> hauls)
    {
        string[] parts = ["device", "cover", "codend"];
        var shares = parts.ToDictionary(part => part, _ => 1.0);
        double Measured(Dictionary<string, string> haul, string part) => Rounding.NumberIn(haul[part]);
        double Fraction(Dictionary<string, string> haul, string part) => Rounding.NumberIn(haul["q_" + part]);
        double Entered(Dictionary<string, string> haul) =>
            parts.Sum(part => Measured(haul, part)) / parts.Sum(part => shares[part] * Fraction(haul, part));
        for (var round = 0; round < 100; round++)
        {
            shares = parts.ToDictionary(
                part => part,
                part =>
                    hauls.Sum(haul => Measured(haul, part)) / hauls.Sum(haul => Entered(haul) * Fraction(haul, part))
            );
        }

        return shares;
    }
}
