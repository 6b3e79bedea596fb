namespace Ogive.Tables.Streaming;

/// <summary>The names of the months in English and French.</summary>
internal static class MonthNames
{
    private const int Shortest = 3;

    /// <summary>Each list has twelve. The last spells the French without accents.</summary>
    private static readonly string[] Names = string.Join(
            ' ',
            "january february march april may june july august september october november december",
            "janvier février mars avril mai juin juillet août septembre octobre novembre décembre",
            "janvier fevrier mars avril mai juin juillet aout septembre octobre novembre decembre"
        )
        .Split(' ');

    /// <summary>The month, from 1, that a name or its first letters stand for; 0 if there is none, or two.</summary>
    public static int NumberOf(ReadOnlySpan<char> name)
    {
        var couldBeJuneOrJuly = name.Equals("jui", StringComparison.OrdinalIgnoreCase);
        for (var i = 0; i < Names.Length && name.Length >= Shortest && !couldBeJuneOrJuly; i++)
        {
            if (Names[i].AsSpan().StartsWith(name, StringComparison.OrdinalIgnoreCase))
            {
                return (i % 12) + 1;
            }
        }

        return 0;
    }
}
