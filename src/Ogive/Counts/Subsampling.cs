namespace Ogive.Selectivity;

/// <summary>What to do about catches of which only a part was measured.</summary>
public enum Subsampling
{
    /// <summary>Fit the measured counts, with the fractions in the model. Each fish measured weighs the same.</summary>
    Offset,

    /// <summary>
    /// Raise counts to the whole catch, then scale the total back to the number measured. Large catches weigh more.
    /// </summary>
    Raise,

    /// <summary>Treat the measured counts as the whole catch.</summary>
    Ignore,
}
