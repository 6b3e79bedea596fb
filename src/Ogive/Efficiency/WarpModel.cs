using Ogive.Numerics;

namespace Ogive.Efficiency;

/// <summary>How a trawl loses efficiency as its offset x, a share of the largest offset, grows.</summary>
public enum WarpModel
{
    /// <summary>The loss is H·x, with H from 0 to 1.</summary>
    Linear,

    /// <summary>The loss is x^θ, with θ above 0.</summary>
    Power,
}

internal static class WarpLoss
{
    /// <summary>One less the loss, at a relative offset and with an effect that is H or θ.</summary>
    public static double Efficiency(this WarpModel model, double offset, double effect) =>
        model == WarpModel.Linear ? 1 - (effect * offset) : -Precise.ExpM1(effect * Math.Log(offset));
}
