namespace Ogive.Wording;

/// <summary>Orders names as people do, with haul 2 before haul 10, and the same on every machine.</summary>
internal sealed class NaturalOrder : IComparer<string>
{
    public static NaturalOrder Instance { get; } = new();

    public int Compare(string? x, string? y) =>
        CompareRuns(x, y) is var order and not 0 ? order : string.CompareOrdinal(x, y);

    private static int CompareRuns(ReadOnlySpan<char> x, ReadOnlySpan<char> y)
    {
        while (!x.IsEmpty && !y.IsEmpty)
        {
            int order;
            if (char.IsAsciiDigit(x[0]) && char.IsAsciiDigit(y[0]))
            {
                var a = TakeNumber(ref x);
                var b = TakeNumber(ref y);
                order = a.Length != b.Length ? a.Length - b.Length : a.SequenceCompareTo(b);
            }
            else
            {
                order = x[0] - y[0];
                x = x[1..];
                y = y[1..];
            }

            if (order != 0)
            {
                return order;
            }
        }

        return x.Length - y.Length;
    }

    private static ReadOnlySpan<char> TakeNumber(scoped ref ReadOnlySpan<char> text)
    {
        var end = text.IndexOfAnyExceptInRange('0', '9') is var found and >= 0 ? found : text.Length;
        var number = text[..end].TrimStart('0');
        text = text[end..];
        return number;
    }
}
