using Ogive.Tests.Outputs.Readers;

namespace Ogive.Tests.Outputs.Figures;

/// <summary>The figures of towed gears, against the tables that they show.</summary>
internal static class TowedFigures
{
    public static void Check(Drawn figure)
    {
        var answer = figure.Answer;
        Action<Drawn>? check = figure.Name switch
        {
            "curve" when answer.Model is "straight-line" or "logit-regression" => HandCurve,
            "curve" => Curve,
            "curves" => Curves,
            "share" => Share,
            "shares" => GearShares,
            "ratio" => Ratio,
            "totals" or "trend" => Totals,
            "levels" => each => each.Plot.HasDots(each["levels", "mean_length"], each["levels", "level"]),
            "difference" => Difference,
            "parts" when answer.Model == "sequential" => GridFigures.Parts,
            "parts" => Parts,
            "frequencies" when answer.HasTable("hauls") => Frequencies,
            "residuals" when figure.Plots.Count == 1 => each => each.HasResiduals("fitted"),
            "forepart-residuals" => each => each.HasResiduals("forepart"),
            "hauls" => Hauls,
            "haul-curves" => HaulCurves,
            "covariate-1" or "covariate-2" => Covariate,
            _ => null,
        };
        check?.Invoke(figure);
    }

    /// <summary>Each compartment's bars add up to its fish, and are its counts if all were measured.</summary>
    public static void Frequencies(Drawn figure)
    {
        var (answer, plot) = (figure.Answer, figure.Plot);
        var raised = Array.FindAll(answer.Headers("hauls"), name => name.EndsWith("_raised", StringComparison.Ordinal));
        var columns =
            raised.Length > 0
                ? raised
                : Array.FindAll(answer.Headers("hauls"), name => name.EndsWith("_measured", StringComparison.Ordinal));
        var series = plot.Series().ToList();
        var pixel = plot.Y.ValueAt(0) - plot.Y.ValueAt(1);
        Assert.Equal(columns.Length, series.Count);
        foreach (var (column, bars) in columns.Zip(series))
        {
            var compartment = column[..column.LastIndexOf('_')];
            Assert.Equal(figure["hauls", column].Sum(), bars.Sum(bar => bar.Height) * pixel, 0.15 * pixel * bars.Count);
            plot.Calls(bars[0], "");
            if (
                raised.Length == 0
                && answer.HasTable("fitted")
                && answer.Headers("fitted").Contains(compartment)
                && answer.Model != "least-squares"
            )
            {
                var lengths = figure["fitted", "length"];
                plot.HasBars(lengths, figure["fitted", compartment], reach: Drawn.ClassWidth(lengths) / 3);
            }
        }

        var all = series.SelectMany(bars => bars).OrderBy(bar => bar.Left).ToList();
        Assert.All(all.Zip(all.Skip(1)), pair =>
            Assert.True(pair.First.Right < pair.Second.Left + 0.15, "Bars overlap.")
        );
        Assert.Equal(plot.Area.Bottom, plot.Y.PixelOf(0), 0.2);
    }

    private static double Logistic(double length, double l50, double range) =>
        1 / (1 + Math.Pow(9, (l50 - length) / range));

    private static void Curve(Drawn figure)
    {
        var (answer, plot) = (figure.Answer, figure.Plot);
        figure.HasBandedCurve("curve");
        plot.Shows(figure["curve", "length"], figure["curve", "retention"]);
        Assert.Contains(plot.Texts, text =>
            text.Value.Contains(answer.Json.GetProperty("unit").ToString(), StringComparison.Ordinal)
        );
        if (answer.Model == "fryer")
        {
            foreach (var haul in answer.Table("haul_curves"))
            {
                var line = plot.HasCurve(length => Logistic(length, haul.Number("L50"), haul.Number("SR")));
                Assert.Equal(1, line.Thickness);
            }

            return;
        }

        plot.HasLevel(0.5);
        plot.HasUpright(answer["L50"]);
        if (answer.Headers("fitted")[1] != "codend")
        {
            Assert.Equal(2, plot.Series().Count());
            return;
        }

        // A point's size grows with the square root of its fish.
        var fish = figure["fitted", "codend"].Zip(figure["fitted", "cover"], (kept, lost) => kept + lost).ToList();
        var dots = figure.HasObserved();
        var (least, most) = (fish.IndexOf(fish.Min()), fish.IndexOf(fish.Max()));
        var growth = (dots[most].Width - dots[least].Width) / (Math.Sqrt(fish[most]) - Math.Sqrt(fish[least]));
        Assert.True(growth > 0);
        Assert.All(dots.Zip(fish), dot =>
            Assert.Equal(
                dots[most].Width + (growth * (Math.Sqrt(dot.Second) - Math.Sqrt(fish[most]))),
                dot.First.Width,
                0.05
            )
        );
    }

    private static void HandCurve(Drawn figure)
    {
        var (answer, plot) = (figure.Answer, figure.Plot);
        foreach (var classes in answer.Table("fitted").GroupBy(row => row.GetProperty("used").GetBoolean()))
        {
            if (classes.Any(row => plot.Area.Holds(plot.At(row.Number("length"), row.Number("observed")))))
            {
                Assert.Equal(
                    !classes.Key,
                    plot.HasDots(classes.Numbers("length"), classes.Numbers("observed"))[0].IsHollow
                );
            }
        }

        var (l50, range) = (answer["L50"], answer["SR"]);
        plot.HasCurve(
            length =>
                answer.Model == "straight-line" ? 0.5 + ((length - l50) / range / 2) : Logistic(length, l50, range),
            2
        );
    }

    private static void Curves(Drawn figure)
    {
        if (figure.Answer.Model == "difference")
        {
            Assert.All(figure.All.Where(each => figure.Answer.Label.Split(" vs ").Contains(each.Label)), group =>
                figure.Plot.Calls(figure.HasOneOfSeveral("curve", group), group.Label.Replace("=", ": "))
            );
        }
        else if (figure.Answer.HasTable("gear1_curve"))
        {
            Assert.NotEqual(figure.HasOneOfSeveral("gear1_curve").Colour, figure.HasOneOfSeveral("gear2_curve").Colour);
        }
        else
        {
            var (table, height) = figure.Answer.HasTable("ratio") ? ("ratio", "ratio") : ("curve", "retention");
            foreach (var model in figure.All.Where(each => each.Status != "failed"))
            {
                figure.Plot.HasLine(model.Column(table, "length"), model.Column(table, height));
                Assert.Contains(figure.Plot.Legend, entry =>
                    entry.Name.Equals(model.Model, StringComparison.OrdinalIgnoreCase)
                );
            }
        }
    }

    private static void Share(Drawn figure)
    {
        figure.HasObserved();
        if (figure.Answer.HasTable("ratio"))
        {
            figure.HasBandedCurve("curve");
            figure.Plot.HasLevel(0.5);
        }
        else if (figure.Answer.Holds("split") && figure.Answer["parameters"] == 3)
        {
            var split = figure.Answer["split"];
            figure.Plot.HasLine(
                figure["curve", "length"],
                figure["curve", "retention"].Select(kept => split * kept / (1 - split + (split * kept)))
            );
        }
    }

    private static void GearShares(Drawn figure)
    {
        if (figure.Answer.Headers("fitted").Contains("observed"))
        {
            var line = figure.Plot.HasLine(figure["fitted", "length"], figure["fitted", "fitted"]);
            Assert.Equal(
                line.Colour,
                figure.Plot.HasDots(figure["fitted", "length"], figure["fitted", "observed"])[0].Colour
            );
            Assert.Single(figure.Plot.Series());
        }
    }

    private static void Ratio(Drawn figure)
    {
        Assert.True(figure.Plot.Y.IsLog);
        figure.HasBandedCurve("ratio");
        figure.Plot.HasLevel(1);
        figure.Plot.Shows(
            figure["ratio", "length"],
            figure["ratio", "ratio"].Select(ratio => Math.Clamp(ratio, 0.01, 100))
        );
        if (figure.Answer.HasTable("bands"))
        {
            figure.Plot.HasDots(figure["bands", "length"], figure["bands", "ratio"]);
            Assert.True(figure.Plot.HasDots(figure["bands", "length"], figure["bands", "sums"])[0].IsHollow);
            figure.Plot.HasWhiskers(figure["bands", "length"], figure["bands", "lower"], figure["bands", "upper"]);
        }
    }

    private static void Totals(Drawn figure)
    {
        var (test, control) = (figure["totals", "test"], figure["totals", "control"]);
        if (figure.Name == "trend")
        {
            figure.Plot.HasDots(test.Zip(control, (a, b) => (a + b) / 2), test.Zip(control, (a, b) => a / b));
            figure.Plot.HasLevel(figure.Answer["catch_ratio"]);
        }
        else if (test.All(double.IsFinite))
        {
            figure.Plot.HasDots(control, test);
            Assert.False(figure.Plot.HasCurve(x => x * figure.Answer["catch_ratio"], fewestCorners: 2).IsDashed);
        }
        else
        {
            figure.Plot.X.HasCategories(["test", "control"]);
            figure.Plot.HasDots(
                test.Select(each => double.IsFinite(each) ? 0.0 : 1),
                test.Zip(control, double.MaxNumber)
            );
        }
    }

    private static void Difference(Drawn figure)
    {
        figure.HasBandedCurve("difference");
        figure.Plot.HasLevel(0);
    }

    private static void Parts(Drawn figure) =>
        Assert.Distinct(
            new[] { "curve", "forepart_curve", "whole_curve" }.Select(table => figure.HasOneOfSeveral(table).Colour)
        );

    /// <summary>Each haul's raised shares, worked out from the file, with the fitted curve.</summary>
    private static void Hauls(Drawn figure)
    {
        var (answer, hauls) = (figure.Answer, figure.Input(0).ToLookup(row => row["haul"]));
        var (first, second) = (answer.Headers("fitted")[1], answer.Headers("fitted")[2]);
        Assert.Equal(answer.Words("hauls", "haul"), figure.Plots.Select(plot => plot.Title.Split(' ')[^1]));
        foreach (var (plot, haul) in figure.Plots.Zip(answer.Words("hauls", "haul")))
        {
            static double Raised(Dictionary<string, string> row, string part) =>
                Rounding.NumberIn(row[part])
                * Rounding.NumberIn(row.GetValueOrDefault(part + "_raising", "1"))
                / Rounding.NumberIn(
                    row.GetValueOrDefault(part + "_fraction") ?? row.GetValueOrDefault("q_" + part, "1")
                );

            plot.HasDots(
                hauls[haul].Select(row => Rounding.NumberIn(row.GetValueOrDefault("length") ?? row["length_cm"])),
                hauls[haul].Select(row => Raised(row, first) / (Raised(row, first) + Raised(row, second)))
            );
            var hasOneSplit = answer.Holds("split") && answer["parameters"] == 3;
            if (answer.Model == "logistic" && (first == "codend" || hasOneSplit))
            {
                var odds = first == "codend" ? double.NaN : answer["split"] / (1 - answer["split"]);
                plot.HasCurve(length =>
                    Logistic(length, answer["L50"], answer["SR"]) is var kept && first == "codend"
                        ? kept
                        : 1 / (1 + (1 / (odds * kept)))
                );
            }
        }
    }

    private static void HaulCurves(Drawn figure)
    {
        Assert.Equal(2, figure.Plots.Count);
        foreach (var (plot, name) in figure.Plots.Zip(["L50", "SR"]))
        {
            plot.X.HasCategories(figure.Answer.Words("haul_curves", "haul"));
            plot.HasLevel(figure.Answer[name]);
            plot.Shows(Drawn.Places(plot.X.Labels.Length), figure["haul_curves", name]);
            foreach (
                var hauls in figure
                    .Answer.Table("haul_curves")
                    .Index()
                    .GroupBy(haul => haul.Item.GetProperty("outlying").GetBoolean())
            )
            {
                plot.HasDots(hauls.Select(haul => (double)haul.Index), hauls.Select(haul => haul.Item.Number(name)));
            }
        }
    }

    /// <summary>
    /// Hauls stand near their own mesh or light, apart from one another, and the line is the estimated effect.
    /// </summary>
    private static void Covariate(Drawn figure)
    {
        var (answer, isMesh) = (figure.Answer, figure.Name == "covariate-1");
        var hauls = figure.Input(0).DistinctBy(row => row["haul"]).ToList();
        var places = hauls.ConvertAll(haul =>
            isMesh ? Rounding.NumberIn(haul["mesh"])
            : haul["light"] == "day" ? 0
            : 1
        );
        foreach (var (plot, name) in figure.Plots.Zip(["L50", "SR"]))
        {
            var slope = answer[isMesh ? $"{name}:mesh" : $"{name}:light=night"];
            double Mean(double place) => answer[name] + (slope * (place - places.Average()));
            if (isMesh)
            {
                var along = MathNet.Numerics.Generate.LinearSpaced(21, places.Min(), places.Max());
                plot.HasLine(along, [.. along.Select(Mean)]);
            }
            else
            {
                plot.X.HasCategories(["day", "night"]);
                Assert.All([0.0, 1], level => plot.HasLine([level - 0.3, level + 0.3], [Mean(level), Mean(level)]));
            }

            var dots = figure["haul_curves", name]
                .Select(value =>
                    plot.Shapes.Where(dot => !dot.IsLine)
                        .MinBy(dot => Math.Abs(dot.Centre.Y - plot.Y.PixelOf(value)))!
                        .Centre.Y - plot.Y.PixelOf(value)
                );
            Assert.All(dots, off => Assert.Equal(0, off, 0.35));
            var across = plot
                .Shapes.Where(dot => !dot.IsLine)
                .Select(dot => plot.X.ValueAt(dot.Centre.X))
                .Order()
                .ToList();
            Assert.Distinct(across);
            foreach (var alike in places.Order().Zip(across).GroupBy(haul => haul.First, haul => haul.Second))
            {
                Assert.Equal(alike.Key, alike.Average(), Drawn.ClassWidth(places) / 100);
                Assert.All(alike, place => Assert.Equal(alike.Key, place, Drawn.ClassWidth(places) / 4));
            }
        }
    }
}
