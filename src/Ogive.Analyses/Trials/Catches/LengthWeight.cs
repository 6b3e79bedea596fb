using Ogive.Analyses.Declarations;

namespace Ogive.Analyses.Trials;

/// <summary>Weight in grams = a × length^b.</summary>
internal sealed record LengthWeight(double A, double B)
{
    public static LengthWeight Parse(string text) =>
        Setting.ParseNumbers(text, Allowed.Positive with { Description = InputHelp.ARelation })
            is [<= 1e6 and var a, <= 5 and var b]
        && !AreSwapped(a, b)
            ? new(a, b)
            : throw Setting.Expected(InputHelp.ARelation);

    public double Grams(double length) => A * Math.Pow(length, B);

    /// <summary>The power is near 3, and the factor far below 1.</summary>
    private static bool AreSwapped(double a, double b) => a is >= 2 and <= 5 && b < 1;
}
