namespace Ogive.StaticGear;

/// <summary>A girth as a straight line in length.</summary>
/// <param name="Slope">The girth gained with each unit of length.</param>
/// <param name="Intercept">The line's girth at length 0.</param>
/// <param name="Sd">The standard deviation of girths about the line, which is far less than that of all girths.</param>
public sealed record GirthLine(double Slope, double Intercept, double Sd)
{
    internal double At(double length) => Intercept + (Slope * length);
}
