using MathNet.Numerics.RootFinding;

namespace Ogive.Efficiency;

/// <summary>One tow of a trawl whose warps were of unequal length.</summary>
/// <param name="Depth">Its depth, in the unit of the largest offset.</param>
/// <param name="Catch">What it caught, in any unit.</param>
public readonly record struct WarpTow(double Depth, double Catch);

/// <summary>
/// What a survey would have caught had its warps been equal, under an assumed loss of efficiency. The defaults are the
/// NEFSC survey's, in metres.
/// </summary>
public sealed record WarpOffset
{
    /// <summary>θ is sought between e to the minus this and e to this.</summary>
    private const double LogThetaReach = 40;

    /// <summary>How the loss grows with the offset.</summary>
    public WarpModel Model { get; init; }

    /// <summary>The offset for each unit of depth. Limits, if it has them, are carried into the result.</summary>
    public Estimate Slope { get; init; } = new(0.0134);

    /// <summary>The offset at which the loss is H, or under the power model is total.</summary>
    public double MaxOffset { get; init; } = 5.55;

    /// <summary>
    /// Raises each catch for its loss. The estimates include <c>multiplier</c>, the revised total over the observed.
    /// </summary>
    /// <param name="tows">The tows.</param>
    /// <param name="effect">H or θ, as the model has it.</param>
    /// <returns>The result; failed when nothing was caught.</returns>
    /// <exception cref="ArgumentException">The effect is outside its range, a number is negative, or a tow reaches the
    /// largest offset.</exception>
    public Fit Revise(IReadOnlyList<WarpTow> tows, double effect)
    {
        if (!(Model == WarpModel.Linear ? effect is >= 0 and <= 1 : effect is > 0 and < double.PositiveInfinity))
        {
            throw new ArgumentOutOfRangeException(nameof(effect), effect, "H is from 0 to 1, and θ is above 0.");
        }

        var findings = Inspect(tows);
        return findings.Failed
            ? Failure(findings)
            : Report(tows, new(effect), OverSlope(offset => offset.Multiplier(tows, effect)), findings);
    }

    /// <summary>Finds the <c>effect</c> (H) or <c>theta</c> that a claimed multiplier needs.</summary>
    /// <param name="tows">The tows.</param>
    /// <param name="multiplier">The revised total over the observed; above 1.</param>
    /// <returns>The result; failed when the model cannot reach the multiplier.</returns>
    /// <exception cref="ArgumentException">The multiplier is not above 1, a number is negative, or a tow reaches the
    /// largest offset.</exception>
    public Fit Solve(IReadOnlyList<WarpTow> tows, double multiplier)
    {
        if (multiplier is not (> 1 and < double.PositiveInfinity))
        {
            throw new ArgumentOutOfRangeException(nameof(multiplier), multiplier, "A multiplier is above 1.");
        }

        var findings = Inspect(tows);
        if (findings.Failed)
        {
            return Failure(findings);
        }

        var effect = OverSlope(offset => offset.EffectFor(tows, multiplier));
        return effect.Value is not null
            ? Report(tows, effect, new(multiplier), findings)
            : Failure(
                findings.Warn(
                    WarpWarnings.OutOfReach(
                        multiplier,
                        Multiplier(tows, Model == WarpModel.Linear ? 1 : Math.Exp(-LogThetaReach)),
                        Model == WarpModel.Linear
                    )
                )
            );
    }

    internal const int UsualDeepest = 3;

    /// <summary>How many of the deepest tows to give the share of.</summary>
    internal int Deepest { get; init; } = UsualDeepest;

    /// <summary>The measurements that the slope came from, if it was fitted.</summary>
    internal OffsetLine? Line { get; init; }

    internal string ModelName => Model == WarpModel.Linear ? "linear" : "power";

    internal Term EffectTerm => Model == WarpModel.Linear ? WarpTerms.Effect : WarpTerms.Theta;

    /// <summary>The depth at which the offset is the largest.</summary>
    internal double DeepestAllowed => MaxOffset / Slope.Value ?? double.NaN;

    /// <summary>The offset at a depth, as a share of the largest.</summary>
    internal double RelativeOffset(double depth) => depth / DeepestAllowed;

    internal double EfficiencyAt(double depth, double effect) => Model.Efficiency(RelativeOffset(depth), effect);

    internal double Multiplier(IReadOnlyList<WarpTow> tows, double effect)
    {
        var (observed, revised) = (0.0, 0.0);
        foreach (var (depth, caught) in tows)
        {
            observed += caught;
            revised += RelativeOffset(depth) is >= 0 and < 1 ? caught / EfficiencyAt(depth, effect) : double.NaN;
        }

        return revised / observed;
    }

    /// <summary>The multiplier rises with H and falls with θ, so there is one root or none.</summary>
    private double EffectFor(IReadOnlyList<WarpTow> tows, double multiplier)
    {
        var isLinear = Model == WarpModel.Linear;
        double Effect(double x) => isLinear ? x : Math.Exp(x);
        double Excess(double x) => Math.Log(Multiplier(tows, Effect(x)) / multiplier);
        var (low, high) = isLinear ? (0, 1) : (-LogThetaReach, LogThetaReach);
        return Excess(low) * Excess(high) <= 0 && Brent.TryFindRoot(Excess, low, high, 1e-12, 200, out var root)
            ? Effect(root)
            : double.NaN;
    }

    /// <summary>A figure that moves one way with the slope has its limits at the slope's.</summary>
    private Estimate OverSlope(Func<WarpOffset, double> figure)
    {
        double At(double? slope) =>
            slope is null ? double.NaN : figure(this with { Slope = new(Math.Max(slope.Value, 0)) });
        var (value, gentle, steep) = (figure(this), At(Slope.Lower), At(Slope.Upper));
        return !double.IsFinite(value) ? new(null)
            : gentle < value || steep > value ? new(value, null, gentle, steep)
            : new(value, null, steep, gentle);
    }

    private Findings Inspect(IReadOnlyList<WarpTow> tows)
    {
        ArgumentNullException.ThrowIfNull(tows);
        if (
            !(MaxOffset > 0 && Slope.Value > 0)
            || tows.Any(tow =>
                !(RelativeOffset(tow.Depth) is >= 0 and < 1 && tow.Catch is >= 0 and < double.PositiveInfinity)
            )
        )
        {
            throw new ArgumentException(
                "The slope is above 0, no depth or catch is negative, and every tow's offset is below the largest.",
                nameof(tows)
            );
        }

        var findings = new Findings();
        findings.Add(WarpTerms.Tows, tows.Count);
        if (!tows.Any(tow => tow.Catch > 0))
        {
            return findings.Warn(WarpWarnings.NoCatch);
        }

        findings.Add(WarpTerms.LinearLimit, (this with { Model = WarpModel.Linear }).Multiplier(tows, 1));
        return findings;
    }

    private Fit Report(IReadOnlyList<WarpTow> tows, Estimate effect, Estimate multiplier, Findings findings)
    {
        var observed = tows.Sum(tow => tow.Catch);
        findings.Add(WarpTerms.Multiplier, multiplier);
        findings.Add(EffectTerm, effect);
        findings.Add(WarpTerms.Slope, Slope);
        findings.Add(WarpTerms.ObservedTotal, new Estimate(observed));
        findings.Add(
            WarpTerms.RevisedTotal,
            new Estimate(observed * multiplier.Value, null, observed * multiplier.Lower, observed * multiplier.Upper)
        );
        var deepest = new DeepestTows(tows, this, effect.Value ?? double.NaN);
        Line?.Report(findings);
        deepest.Report(Deepest, findings);
        return new(ModelName, findings);
    }

    private Fit Failure(Findings findings) => new(ModelName, Line?.Report(findings) ?? findings);
}
