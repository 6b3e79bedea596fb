namespace Ogive.Efficiency;

/// <summary>The animals of one size in a tow.</summary>
/// <param name="Length">The middle of their size class; 0 when sizes were not measured.</param>
/// <param name="Count">How many, raised to the whole catch.</param>
public readonly record struct SizeCount(double Length, double Count);

/// <summary>One tow of a survey. A tow that caught nothing counts too.</summary>
/// <param name="SweptArea">The area that the gear passed over, in the unit of the strata's areas.</param>
/// <param name="Catch">What it caught.</param>
public sealed record SurveyTow(double SweptArea, IReadOnlyList<SizeCount> Catch)
{
    /// <summary>Whether its catch is to be calibrated.</summary>
    internal bool IsOldGear { get; init; }
}

/// <summary>A part of the ground within which tows were placed at random.</summary>
/// <param name="Name">What results call it.</param>
/// <param name="Area">Its area.</param>
/// <param name="Tows">Its tows.</param>
public sealed record Stratum(string Name, double Area, IReadOnlyList<SurveyTow> Tows);
