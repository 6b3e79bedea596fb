namespace Ogive.Fleet;

/// <summary>Gives each vessel a number, so that no name goes further than the reader.</summary>
internal sealed class VesselNumbers
{
    private readonly Dictionary<string, int>.AlternateLookup<ReadOnlySpan<char>> numbers = new Dictionary<string, int>(
        StringComparer.Ordinal
    ).GetAlternateLookup<ReadOnlySpan<char>>();

    public int Of(ReadOnlySpan<char> name) =>
        numbers.TryGetValue(name, out var number) ? number : numbers[name] = numbers.Dictionary.Count;
}
