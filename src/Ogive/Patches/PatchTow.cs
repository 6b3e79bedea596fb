namespace Ogive.Patches;

/// <summary>A place on a flat map, in metres from any origin.</summary>
/// <param name="X">Metres east.</param>
/// <param name="Y">Metres north.</param>
public readonly record struct Position(double X, double Y)
{
    internal double DistanceTo(Position other) => double.Hypot(other.X - X, other.Y - Y);
}

/// <summary>One tow of a depletion experiment.</summary>
/// <param name="Name">What warnings call it.</param>
/// <param name="Catch">What it removed; <see langword="null"/> if it swept its ground, and its catch is not
/// known.</param>
/// <param name="Track">Where the gear went: its two ends, or more positions in order.</param>
public sealed record PatchTow(string Name, double? Catch, IReadOnlyList<Position> Track);
