using Ogive.Counts;
using Ogive.Selectivity.Smooth;

namespace Ogive.Tests.Selectivity;

public class SplineBasisTests
{
    private const int Functions = 7;

    private static readonly SplineBasis Basis = new(new LengthAxis([20, 30, 40], [5, 9, 5]), Functions, smoothing: 3);

    [Theory]
    [InlineData(20)]
    [InlineData(23.7)]
    [InlineData(30)]
    [InlineData(36.2)]
    [InlineData(39.99)]
    public void Among_the_fish_the_terms_are_those_of_Cox_and_de_Boors_recursion(double length)
    {
        static double Spline(int first, int degree, double x) =>
            degree == 0
                ? (first <= x && x < first + 1 ? 1 : 0)
                : (
                    ((x - first) * Spline(first, degree - 1, x))
                    + ((first + degree + 1 - x) * Spline(first + 1, degree - 1, x))
                ) / degree;

        Assert.All(At(length), (term, i) => Assert.Equal(Spline(i - 3, 3, (length - 20) / 5), term, 1e-12));
    }

    [Theory]
    [InlineData(20, -1)]
    [InlineData(40, 1)]
    public void Beyond_the_fish_each_term_follows_its_tangent(double end, int way)
    {
        var (at, within) = (At(end), At(end - (way * 1e-6)));

        Assert.All(At(end + (way * 6)), (term, i) => Assert.Equal(at[i] + (6e6 * (at[i] - within[i])), term, 1e-5));
    }

    [Fact]
    public void The_penalty_is_the_sum_of_squared_second_differences()
    {
        double[] weights = [1, 4, 2, 8, 5, 7, -1];

        var penalty = Basis
            .Penalty.Select((cell, at) => cell * weights[at / Functions] * weights[at % Functions])
            .Sum();

        Assert.Equal(3 * (25 + 64 + 81 + 25 + 100), penalty, 1e-9);
    }

    private static double[] At(double length)
    {
        var terms = new double[Functions];
        Basis.At(length, terms);
        return terms;
    }
}
