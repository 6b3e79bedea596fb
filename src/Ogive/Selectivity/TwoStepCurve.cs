namespace Ogive.Selectivity;

/// <summary>A selection curve made of two logistic ones, as in a gear that sorts its fish twice.</summary>
public enum TwoStepCurve
{
    /// <summary>
    /// Fish that go through a grid or panel are out of the gear, and the codend sorts the rest, as with a Sort-V grid
    /// or a square-mesh panel. The command calls it <c>sequential</c>.
    /// </summary>
    Escape,

    /// <summary>Only fish that go through a grid reach the codend, as with a Nordmøre grid. It is a bell.</summary>
    Pass,

    /// <summary>A share of the fish is sorted by one curve, and the rest by another.</summary>
    Dual,
}
