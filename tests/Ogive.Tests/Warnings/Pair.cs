namespace Ogive.Tests.Warnings;

/// <summary>An input that raises a warning, and a near miss. <see cref="WarningTests"/> says how to add one.</summary>
/// <remarks>Its status is that of the result which has the warning.</remarks>
internal sealed record Pair(string Code, FitStatus Status, Func<Attempt> Raising, Func<Attempt> Missing)
{
    /// <summary>The member that makes the warning, where several share the code.</summary>
    public string? Maker { get; private init; }

    public string[] Named { get; private init; } = [];

    public Remedy[] Remedies { get; private init; } = [];

    /// <summary>The settings whose remedy runs, but leaves the warning true of this input.</summary>
    public string[] Palliatives { get; private init; } = [];

    public static Pair Of<T>(string code, FitStatus status, T raises, T misses, Func<T, Attempt> attempt) =>
        new(code, status, () => attempt(raises), () => attempt(misses));

    public Pair From(string maker) => this with { Maker = maker };

    /// <summary>The hauls, columns or values that the message must hold.</summary>
    public Pair Naming(params string[] names) => this with { Named = names };

    /// <summary>All its remedies, in order, each as "setting" or "setting=value".</summary>
    public Pair Offering(params string[] remedies) =>
        this with
        {
            Remedies =
            [
                .. remedies
                    .Select(each => each.Split('=', 2))
                    .Select(parts => new Remedy(parts[0], parts.ElementAtOrDefault(1))),
            ],
        };

    public Pair Outlasting(params string[] settings) => this with { Palliatives = settings };
}
