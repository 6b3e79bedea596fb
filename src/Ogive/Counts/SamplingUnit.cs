namespace Ogive.Counts;

/// <summary>What varies independently in a trial: a block where there are several, and otherwise a haul.</summary>
/// <param name="Name">The name of the block or haul.</param>
/// <param name="Stratum">The gear of an unpaired haul, as each gear's hauls are a sample of their own; else 0.</param>
/// <param name="Hauls">The places of its hauls in the sample.</param>
/// <param name="Fish">The fish measured in it.</param>
internal sealed record SamplingUnit(string Name, int Stratum, int[] Hauls, double Fish)
{
    /// <summary>
    /// The degrees of freedom between units of these sizes: those of as many equal units as are worth the same.
    /// </summary>
    public static double DfOf(IEnumerable<double> sizes)
    {
        var (sum, squares) = (0.0, 0.0);
        foreach (var size in sizes)
        {
            (sum, squares) = (sum + size, squares + (size * size));
        }

        return squares > 0 ? Math.Max(1, (sum * sum / squares) - 1) : 1;
    }
}
