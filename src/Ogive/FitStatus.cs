namespace Ogive;

/// <summary>How far a fit can be trusted. Anything but <see cref="Ok"/> comes with a warning that says why.</summary>
public enum FitStatus
{
    /// <summary>The data determine the estimates.</summary>
    Ok,

    /// <summary>There are numbers, but the data do not pin them down.</summary>
    Weak,

    /// <summary>The data support no numbers.</summary>
    Failed,
}
