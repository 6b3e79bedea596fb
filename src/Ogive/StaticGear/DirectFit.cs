using Ogive.Counts;
using Ogive.Fitting;
using Ogive.Inference;

namespace Ogive.StaticGear;

/// <summary>A gear's curve against a known population.</summary>
public sealed class DirectFit : Fit, IContestant
{
    internal DirectFit(string model, Findings findings, IReadOnlyList<ExposedClass> classes)
        : base(model, findings) => Classes = classes;

    /// <summary>One for each size, in rising order.</summary>
    internal IReadOnlyList<ExposedClass> Classes { get; }

    internal LengthAxis Axis => AxisOf(Classes);

    /// <summary>The bell; null when the fit failed.</summary>
    internal Trace? Retention { get; init; }

    internal Uncertainty? Uncertainty { get; init; }

    /// <summary>Null for the method of moments, and when the fit failed.</summary>
    internal DirectSolution? Solution { get; init; }

    UnitLikelihoods? IContestant.Likelihoods => Solution?.Likelihoods;

    /// <summary>The catch ÷ population that stands for the top of the bell.</summary>
    internal double PeakRate { get; init; } = double.NaN;

    /// <summary>The deviance residual of each class; none for the method of moments.</summary>
    internal IReadOnlyList<double> Residuals { get; init; } = [];

    /// <summary>How well the gear catches fish of one size, relative to the size that it catches best.</summary>
    /// <param name="size">The length or weight.</param>
    /// <returns>The estimate; all of its parts are <see langword="null"/> when the fit failed.</returns>
    public Estimate RetentionAt(double size) =>
        Retention is null || Uncertainty is null ? new(null) : Uncertainty.Of(Retention.At(size));

    internal static LengthAxis AxisOf(IReadOnlyList<ExposedClass> classes) =>
        new([.. classes.Select(c => c.Size)], [.. classes.Select(c => c.Population)]);
}
