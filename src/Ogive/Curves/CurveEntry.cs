namespace Ogive.Curves;

/// <summary>What the manual says of a curve, in Markdown. Its tables of curves are generated from these.</summary>
/// <param name="Formula">Its height.</param>
/// <param name="Suits">When to use it.</param>
internal sealed record CurveEntry(string Formula, string Suits);
