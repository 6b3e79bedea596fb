using MathNet.Numerics.LinearAlgebra;
using Ogive.Numerics;

namespace Ogive.Mixed;

/// <summary>
/// A mixed model takes its hauls as independent. Where they come in blocks, the errors come from leaving out each block
/// in turn, with the variation between hauls held and the coefficients moved by one step of scoring.
/// </summary>
internal static class BlockJackknife
{
    /// <summary>Null when some coefficient rests on one block alone.</summary>
    /// <param name="solution">The fit.</param>
    /// <param name="blocks">The places of the hauls in each block.</param>
    /// <param name="least">The covariance of independent hauls, than which the result is nowhere smaller.</param>
    public static SmallMatrix? Covariance(MixedSolution solution, IReadOnlyList<int[]> blocks, SmallMatrix least) =>
        Moves(solution, blocks) is { } moves ? Covariance(moves, least, solution.Held) : null;

    /// <summary>The same from the blocks' moves.</summary>
    private static SmallMatrix Covariance(List<SmallMatrix> moves, SmallMatrix least, bool[] held)
    {
        var sum = new SmallMatrix(least.Rows, least.Rows);
        moves.ForEach(move => sum.Add((moves.Count - 1.0) / moves.Count, move * move.Transposed));
        return AtLeast(sum, least, held);
    }

    /// <summary>What each block adds to the coefficients; null when one of them rests on one block alone.</summary>
    public static List<SmallMatrix>? Moves(MixedSolution solution, IReadOnlyList<int[]> blocks)
    {
        var size = solution.Coefficients.Length;
        var (total, moves) = (new SmallMatrix(size, size), new List<SmallMatrix>());
        var parts = blocks.Select(block => PartOf(solution, block)).ToList();
        parts.ForEach(part => total.Add(1, part.Information));
        foreach (var (score, information) in parts)
        {
            var rest = total - information;
            var isLost = Enumerable.Range(0, size).Any(i => !solution.Held[i] && rest[i, i] < 1e-9 * total[i, i]);
            if (isLost || rest.Inverse(solution.Held) is not { } inverse)
            {
                return null;
            }

            moves.Add(inverse * score);
        }

        return moves;
    }

    private static (SmallMatrix Score, SmallMatrix Information) PartOf(MixedSolution solution, int[] block)
    {
        var size = solution.Coefficients.Length;
        var (score, information) = (new SmallMatrix(size, 1), new SmallMatrix(size, size));
        foreach (var haul in block)
        {
            var slopes = solution.Structure.MeanSlopes(solution.Structure.Rows[haul]);
            score.Add(1, slopes.Transposed * (solution.Hauls[haul].Score + solution.Hauls[haul].Skew));
            information.Add(1, slopes.Transposed * solution.WeightOf(haul) * slopes);
        }

        return (score, information);
    }

    /// <summary>The larger of two covariances along each of the axes that they share.</summary>
    private static SmallMatrix AtLeast(SmallMatrix covariance, SmallMatrix least, bool[] held)
    {
        var (size, floor) = (least.Rows, least.Copy());
        Cholesky.Hold(floor.Cells, size, held);
        var root = CreateMatrix.Dense(size, size, floor.Cells).Cholesky().Factor;
        var ratio = root.Solve(root.Solve(CreateMatrix.Dense(size, size, covariance.Cells)).Transpose());
        var axes = ratio.Evd(Symmetricity.Symmetric);
        var turned = root * axes.EigenVectors;
        var excess = turned * axes.D.Map(value => Math.Max(0, value - 1)) * turned.Transpose();
        return least + new SmallMatrix(size, size, excess.ToRowMajorArray());
    }
}
