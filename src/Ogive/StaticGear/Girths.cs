using MathNet.Numerics.LinearRegression;
using Ogive.Curves.Bells;
using Ogive.Inference;

namespace Ogive.StaticGear;

/// <summary>Predicts a gillnet's curve, and the mesh to choose, from the girths of the fish.</summary>
public static class Girths
{
    private const int FewestFish = 4;
    private const string RuleModel = "rule-of-thumb";

    /// <summary>Regresses both girths on length. The intervals carry the uncertainty of those lines alone.</summary>
    /// <param name="fish">The fish measured.</param>
    /// <param name="mesh">The stretched mesh, in the unit of the girths; by default the one for
    /// <paramref name="target"/>.</param>
    /// <param name="target">A length for which to find the best mesh.</param>
    /// <param name="level">The confidence level.</param>
    /// <returns>The prediction. Look at its <see cref="Ogive.Fit.Status"/> before its numbers.</returns>
    /// <exception cref="ArgumentException">Neither a mesh nor a target is given, or a number is not above
    /// 0.</exception>
    public static GirthFit Fit(IEnumerable<MeasuredFish> fish, double? mesh, double? target = null, double level = 0.95)
    {
        ArgumentNullException.ThrowIfNull(fish);
        var (all, findings, options) = (fish.ToList(), new Findings(), new UncertaintyOptions { Level = level });
        Check(mesh, target);
        RequirePositive(all.SelectMany(each => new[] { each.Length, each.HeadGirth, each.MaxGirth }), nameof(fish));
        findings.Add(FitTerms.Fish, all.Count);
        if (AreTooFew(all))
        {
            return new(findings.Warn(StaticWarnings.TooFewGirths(FewestFish)));
        }

        var curve = new GirthCurve(Regress(all, each => each.HeadGirth), Regress(all, each => each.MaxGirth));
        if (
            Math.Min(curve.Head.Slope, curve.Max.Slope) <= 0
            || Math.Min(curve.Head.Sd, curve.Max.Sd) < 1e-9 * all[0].MaxGirth
        )
        {
            return new(findings.Warn(StaticWarnings.NoGirthLines));
        }

        return Predict(
            new DeltaUncertainty(curve.Theta, Covariance(all, curve), options.Level),
            mesh,
            target,
            findings,
            all
        );
    }

    /// <summary>The same from lines that are already known. It gives no intervals.</summary>
    /// <param name="head">The girth at the gill covers.</param>
    /// <param name="max">The greatest girth.</param>
    /// <param name="mesh">The stretched mesh, in the unit of the girths; by default the one for
    /// <paramref name="target"/>.</param>
    /// <param name="target">A length for which to find the best mesh.</param>
    /// <returns>The prediction. Look at its <see cref="Ogive.Fit.Status"/> before its numbers.</returns>
    /// <exception cref="ArgumentException">Neither a mesh nor a target is given, or a slope, sd, mesh or target is not
    /// above 0.</exception>
    public static GirthFit FromLines(GirthLine head, GirthLine max, double? mesh, double? target = null)
    {
        ArgumentNullException.ThrowIfNull(head);
        ArgumentNullException.ThrowIfNull(max);
        Check(mesh, target);
        RequirePositive([head.Slope, head.Sd], nameof(head));
        RequirePositive([max.Slope, max.Sd], nameof(max));
        return Predict(new DeltaUncertainty(new GirthCurve(head, max).Theta, null, 0.95), mesh, target, new(), []);
    }

    /// <summary>With only the greatest girth there is no curve, but there is its line and the rule of thumb.</summary>
    /// <param name="fish">The fish, whose head girths play no part.</param>
    /// <param name="mesh">The stretched mesh, in the unit of the girths.</param>
    /// <param name="target">A length for which to find the mesh.</param>
    /// <param name="level">The confidence level.</param>
    internal static Fit RuleOfThumb(List<MeasuredFish> fish, double? mesh, double? target, double level)
    {
        var findings = new Findings();
        findings.Add(FitTerms.Fish, fish.Count);
        if (AreTooFew(fish))
        {
            return new(RuleModel, findings.Warn(StaticWarnings.TooFewGirths(FewestFish)));
        }

        var line = Regress(fish, each => each.MaxGirth);
        if (line.Slope <= 0)
        {
            return new(RuleModel, findings.Warn(StaticWarnings.NoGirthLines));
        }

        var curve = new GirthCurve(line, line);
        var uncertainty = new DeltaUncertainty(curve.Theta, Covariance(fish, curve), level, df: fish.Count - 2);
        if (mesh is { } size)
        {
            Report(uncertainty, findings, StaticTerms.RuleLength, c => c.RuleOfThumbLength(size));
        }

        if (target is { } length)
        {
            Report(uncertainty, findings, StaticTerms.RuleMesh, c => c.RuleOfThumbMesh(length));
        }

        ReportLine(uncertainty, findings, StaticTerms.Max, c => c.Max);
        double?[] asked = [mesh is { } known ? curve.RuleOfThumbLength(known) : null, target];
        return new(RuleModel, findings.Warn(StaticWarnings.PlanningAid).Warn(Reach([.. asked.OfType<double>()], fish)));
    }

    private static bool AreTooFew(List<MeasuredFish> fish) =>
        fish.Count < FewestFish || fish.TrueForAll(each => each.Length == fish[0].Length);

    private static void Report(
        Uncertainty uncertainty,
        Findings findings,
        Term term,
        Func<GirthCurve, double> value,
        Scale? scale = null
    ) => findings.Add(term, uncertainty.Of(new(term, theta => value(GirthCurve.Of(theta)), scale ?? Scale.Linear)));

    private static void ReportLine(
        Uncertainty uncertainty,
        Findings findings,
        Term part,
        Func<GirthCurve, GirthLine> line
    )
    {
        Report(uncertainty, findings, StaticTerms.Slope.Of(part), c => line(c).Slope);
        Report(uncertainty, findings, StaticTerms.Intercept.Of(part), c => line(c).Intercept);
        Report(uncertainty, findings, StaticTerms.LineSd.Of(part), c => line(c).Sd, Scale.Log);
    }

    private static void Check(double? mesh, double? target)
    {
        RequirePositive([target ?? 1], nameof(target));
        RequirePositive(
            [mesh ?? target ?? throw new ArgumentException("Give a mesh or a target.", nameof(mesh))],
            nameof(mesh)
        );
    }

    private static void RequirePositive(IEnumerable<double> sizes, string argument)
    {
        if (!sizes.All(size => size > 0 && double.IsFinite(size)))
        {
            throw new ArgumentException("Sizes, slopes and standard deviations are above 0.", argument);
        }
    }

    private static GirthFit Predict(
        Uncertainty uncertainty,
        double? given,
        double? target,
        Findings findings,
        List<MeasuredFish> fish
    )
    {
        var curve = GirthCurve.Of(uncertainty.Theta);
        var mesh = given ?? curve.MeshFor(target ?? double.NaN);
        var mode = curve.Mode(mesh);
        if (!(curve.Max.At(mode) > curve.Head.At(mode)))
        {
            return new(findings.Warn(StaticWarnings.NoGirthCurve));
        }

        void Add(Term term, Func<GirthCurve, double> value, Scale? scale = null) =>
            Report(uncertainty, findings, term, value, scale);
        if (target is { } length)
        {
            Add(StaticTerms.TargetMesh, c => c.MeshFor(length));
            Add(StaticTerms.RuleMesh, c => c.RuleOfThumbMesh(length));
        }

        Add(StaticTerms.BestSize, c => c.Mode(mesh));
        Add(StaticTerms.RangeLow, c => BellFamily.RangeEnd(at => c.LogHeight(at, mesh), c.Mode(mesh), isUpper: false));
        Add(StaticTerms.RangeHigh, c => BellFamily.RangeEnd(at => c.LogHeight(at, mesh), c.Mode(mesh), isUpper: true));
        Add(StaticTerms.GirthPeak, c => Math.Exp(c.LogHeight(c.Mode(mesh), mesh)), Scale.Logit);
        Add(StaticTerms.RuleLength, c => c.RuleOfThumbLength(mesh));
        ReportLine(uncertainty, findings, StaticTerms.Head, c => c.Head);
        ReportLine(uncertainty, findings, StaticTerms.Max, c => c.Max);
        findings.Warn(StaticWarnings.PlanningAid).Warn(Reach([mode, target ?? mode], fish));
        return new(findings, uncertainty, mesh);
    }

    /// <summary>Warns of the first of some lengths that lies beyond the fish, if any were measured.</summary>
    private static IEnumerable<FitWarning> Reach(double[] lengths, List<MeasuredFish> fish)
    {
        if (fish.Count == 0)
        {
            return [];
        }

        var (smallest, largest) = (fish.Min(each => each.Length), fish.Max(each => each.Length));
        return lengths
            .Where(length => length < smallest || length > largest)
            .Take(1)
            .Select(length => StaticWarnings.BeyondGirths(length, smallest, largest));
    }

    private static GirthLine Regress(List<MeasuredFish> fish, Func<MeasuredFish, double> girth)
    {
        var (intercept, slope) = SimpleRegression.Fit([.. fish.Select(each => each.Length)], [.. fish.Select(girth)]);
        return new(
            slope,
            intercept,
            Math.Sqrt(fish.Sum(each => Math.Pow(girth(each) - intercept - (slope * each.Length), 2)) / (fish.Count - 2))
        );
    }

    /// <summary>
    /// Of <see cref="GirthCurve.Theta"/>. Both girths come from the same fish, so the errors of the two lines are
    /// correlated.
    /// </summary>
    private static double[] Covariance(List<MeasuredFish> fish, GirthCurve curve)
    {
        var (df, mean) = (fish.Count - 2, fish.Average(each => each.Length));
        var squares = fish.Sum(each => Math.Pow(each.Length - mean, 2));
        var correlation =
            fish.Sum(each =>
                (each.HeadGirth - curve.Head.At(each.Length)) * (each.MaxGirth - curve.Max.At(each.Length))
            )
            / df
            / curve.Head.Sd
            / curve.Max.Sd;
        double[] sds = [curve.Head.Sd, curve.Max.Sd];
        var covariance = new double[36];
        for (var cell = 0; cell < covariance.Length; cell++)
        {
            var (row, column) = Math.DivRem(cell, 6);
            var shared = row / 3 == column / 3 ? 1 : correlation;
            var residual = shared * sds[row / 3] * sds[column / 3];
            covariance[cell] = (row % 3, column % 3) switch
            {
                (0, 0) => residual / squares,
                (0, 1) or (1, 0) => -residual * mean / squares,
                (1, 1) => residual * ((1.0 / fish.Count) + (mean * mean / squares)),
                (2, 2) => shared * shared / (2 * df),
                _ => 0,
            };
        }

        return covariance;
    }
}
