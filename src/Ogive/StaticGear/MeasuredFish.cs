namespace Ogive.StaticGear;

/// <summary>One fish whose girths were measured.</summary>
/// <param name="Length">Its length.</param>
/// <param name="HeadGirth">Its girth at the gill covers.</param>
/// <param name="MaxGirth">Its greatest girth, in the same unit.</param>
public sealed record MeasuredFish(double Length, double HeadGirth, double MaxGirth);
