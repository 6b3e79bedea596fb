using Ogive.Numerics;

namespace Ogive.StaticGear;

/// <summary>
/// The chance that a fish's head passes a mesh and its body does not. A mesh's perimeter is twice its stretched size.
/// </summary>
internal sealed record GirthCurve(GirthLine Head, GirthLine Max)
{
    /// <summary>
    /// By the rule of thumb, a mesh best catches the fish whose greatest girth is this many perimeters.
    /// </summary>
    private const double Squeeze = 1.25;

    public double[] Theta =>
        [Head.Slope, Head.Intercept, Math.Log(Head.Sd), Max.Slope, Max.Intercept, Math.Log(Max.Sd)];

    public static GirthCurve Of(ReadOnlySpan<double> theta) =>
        new(new(theta[0], theta[1], Math.Exp(theta[2])), new(theta[3], theta[4], Math.Exp(theta[5])));

    public double LogHeight(double length, double mesh) =>
        Precise.LogNormalCdf(HeadRoom(length, mesh)) + Precise.LogNormalCdf(BodyExcess(length, mesh));

    /// <summary>The length at the peak; NaN when that is at no positive length.</summary>
    public double Mode(double mesh) =>
        Roots.Between(length => Rise(length, mesh), 0, Math.Max(0, Math.Max(Beyond(Head, mesh), Beyond(Max, mesh))));

    /// <summary>The mesh whose curve peaks at a length.</summary>
    public double MeshFor(double length) =>
        Roots.Between(
            mesh => Rise(length, mesh),
            0,
            Math.Max(Head.At(length), Max.At(length)) + (10 * (Head.Sd + Max.Sd))
        );

    public double RuleOfThumbLength(double mesh) => ((Squeeze * 2 * mesh) - Max.Intercept) / Max.Slope;

    public double RuleOfThumbMesh(double length) => Max.At(length) / (Squeeze * 2);

    private static double Beyond(GirthLine line, double mesh) =>
        ((2 * mesh) + (10 * line.Sd) - line.Intercept) / line.Slope;

    private static double LogHazard(double z) => Precise.LogNormalDensity(z) - Precise.LogNormalCdf(z);

    private double HeadRoom(double length, double mesh) => ((2 * mesh) - Head.At(length)) / Head.Sd;

    private double BodyExcess(double length, double mesh) => (Max.At(length) - (2 * mesh)) / Max.Sd;

    /// <summary>
    /// Has the sign of the curve's slope. As a log ratio it still finds the peak of a curve whose top is flat.
    /// </summary>
    private double Rise(double length, double mesh) =>
        Math.Log(Max.Slope / Max.Sd / (Head.Slope / Head.Sd))
        + LogHazard(BodyExcess(length, mesh))
        - LogHazard(HeadRoom(length, mesh));
}
