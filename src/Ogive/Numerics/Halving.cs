namespace Ogive.Numerics;

/// <summary>Two places close together, of which a condition holds at the first and not at the second.</summary>
internal readonly record struct Bracket<T>(T Inside, T Outside);

/// <summary>
/// Bisection, for a condition that holds up to some place and not beyond. The ends may be in either order.
/// </summary>
internal static class Halving
{
    /// <summary>A fixed number of halvings, which gives a result smooth enough to differentiate.</summary>
    public static Bracket<double> Repeat(int times, double inside, double outside, Func<double, bool> holds) =>
        Narrow(new Bracket<double>(inside, outside), holds, ends => ends.Middle(), _ => times-- <= 0);

    /// <summary>The last of the positive numbers at which the condition holds, to eleven digits.</summary>
    public static double ByRatio(double inside, double outside, Func<double, bool> holds) =>
        Narrow(
            new Bracket<double>(inside, outside),
            holds,
            ends => Math.Sqrt(ends.Inside) * Math.Sqrt(ends.Outside),
            ends => !(Math.Abs(Math.Log(ends.Inside / ends.Outside)) > 1e-11)
        ).Inside;

    /// <summary>The last of the whole numbers at which the condition holds.</summary>
    public static int Whole(int inside, int outside, Func<int, bool> holds) =>
        Narrow(
            new Bracket<int>(inside, outside),
            holds,
            ends => (ends.Inside + ends.Outside) / 2,
            ends => Math.Abs(ends.Inside - ends.Outside) <= 1
        ).Inside;

    public static double Middle(this Bracket<double> ends) => (ends.Inside + ends.Outside) / 2;

    private static Bracket<T> Narrow<T>(
        Bracket<T> ends,
        Func<T, bool> holds,
        Func<Bracket<T>, T> middleOf,
        Func<Bracket<T>, bool> isNarrow
    )
    {
        while (!isNarrow(ends))
        {
            var middle = middleOf(ends);
            ends = holds(middle) ? ends with { Inside = middle } : ends with { Outside = middle };
        }

        return ends;
    }
}
