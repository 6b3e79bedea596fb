using Ogive.Wording;

namespace Ogive.Analyses.Studies;

/// <summary>What sort of field a form gives to a key. A study file may hold any text for most of them.</summary>
internal enum KeyKind
{
    Words,

    /// <summary>Several lines.</summary>
    Prose,
    Date,
    Time,

    /// <summary>A number and its unit, written together as in "750 kW".</summary>
    Quantity,

    /// <summary>A bare number, whose unit is in the label.</summary>
    Number,

    /// <summary>A list of bare numbers.</summary>
    Numbers,
    Truth,
}

/// <summary>One thing that a record can hold. Study files, forms, deck sheets and reports all go by this.</summary>
/// <param name="Name">Its key in the file.</param>
/// <param name="Label">What people call it, starting in lower case.</param>
/// <param name="Kind">Its sort of field.</param>
internal sealed record RecordKey(string Name, Text Label, KeyKind Kind = KeyKind.Words)
{
    /// <summary>The units to offer, the usual one first. None is assumed for a number written without one.</summary>
    public IReadOnlyList<string> Units { get; private init; } = [];

    /// <summary>Usual values to offer. Any other will do.</summary>
    public IReadOnlyList<Text> Suggestions { get; private init; } = [];

    /// <summary>The key that holds this and its fellows as one text, as "wind" does a direction and a speed.</summary>
    public string? Whole { get; init; }

    public RecordKey In(params string[] units) => this with { Kind = KeyKind.Quantity, Units = units };

    public RecordKey Like(params Text[] suggestions) => this with { Suggestions = suggestions };
}
