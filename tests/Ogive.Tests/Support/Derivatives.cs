using Ogive.Numerics;

namespace Ogive.Tests.Support;

internal static class Derivatives
{
    /// <summary>Asserts that an objective's gradient is that of its value, by central differences.</summary>
    public static void Agree(IObjective objective, double[] theta)
    {
        var (score, scratch, information) = (
            new double[theta.Length],
            new double[theta.Length],
            new double[theta.Length * theta.Length]
        );
        var value = objective.Evaluate(theta, score, information);
        for (var i = 0; i < theta.Length; i++)
        {
            double At(double shift) =>
                objective.Evaluate(
                    [.. theta.Select((parameter, k) => k == i ? parameter + shift : parameter)],
                    scratch,
                    information
                );
            Assert.Equal(
                (At(1e-6) - At(-1e-6)) / 2e-6,
                score[i],
                (1e-5 * Math.Abs(score[i])) + (1e-8 * Math.Abs(value))
            );
        }
    }
}
