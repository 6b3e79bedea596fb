namespace Ogive.Depletion;

/// <summary>Finds where a condition ends, on a log scale. It needs only the condition, so an overflow beyond the crossing does no harm.</summary>
internal static class Crossing
{
    /// <summary>The point between two positive numbers, in either order, up to which a condition holds from the first.</summary>
    public static double Between(double inside, double outside, Func<double, bool> holds)
    {
        while (Math.Abs(Math.Log(inside / outside)) > 1e-11)
        {
            var middle = Math.Sqrt(inside) * Math.Sqrt(outside);
            (inside, outside) = holds(middle) ? (middle, outside) : (inside, middle);
        }

        return inside;
    }
}
