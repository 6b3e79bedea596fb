namespace Ogive.Selectivity;

/// <summary>What varies from haul to haul in a mixed model.</summary>
[Flags]
public enum Varying
{
    /// <summary>Nothing, which leaves no mixed model to fit.</summary>
    None = 0,

    /// <summary>The length at which half the fish are kept.</summary>
    L50 = 1,

    /// <summary>The selection range, as a logarithm. It is correlated with L50.</summary>
    SelectionRange = 2,

    /// <summary>
    /// The split of a paired trial, as a logit. A fixed split is then the one that the hauls vary about.
    /// </summary>
    Split = 4,
}
