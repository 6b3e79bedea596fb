namespace Ogive.Tests.Support;

internal static class Near
{
    public static void Relative(double expected, double? actual, double within, string what = "the value") =>
        Assert.True(
            Math.Abs((actual ?? double.NaN) - expected) <= within * Math.Abs(expected),
            $"{what} is {actual}, and should be within {within} of {expected}"
        );
}
