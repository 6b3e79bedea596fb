using Ogive.Tables;

namespace Ogive.Analyses.Declarations;

/// <summary>A number as the user gave it, with the symbol of its unit if it had one.</summary>
internal sealed record Measure(double Value, string? Unit);

/// <summary>
/// The units of one kind of quantity, each with its size in metres, square metres, seconds and so on.
/// </summary>
internal sealed class Units(params (string Name, double Size)[] units)
{
    /// <summary>Here nm is the nautical mile.</summary>
    public static Units Length { get; } =
        new(
            ("mm", 0.001),
            ("cm", 0.01),
            ("m", 1),
            ("km", 1000),
            ("in", 0.0254),
            ("ft", 0.3048),
            ("fm", 1.8288),
            ("nm", 1852)
        );

    public static Units Area { get; } =
        new(("m2", 1), ("ha", 1e4), ("km2", 1e6), ("ft2", 0.3048 * 0.3048), ("nm2", 1852.0 * 1852));

    public static Units Speed { get; } = new(("kn", 1852 / 3600.0), ("m/s", 1), ("km/h", 1 / 3.6));

    public static Units Time { get; } = new(("s", 1), ("min", 60), ("h", 3600), ("d", 86400));

    /// <summary>In kilograms.</summary>
    public static Units Weight { get; } =
        new(("g", 0.001), ("kg", 1), ("t", 1000), ("oz", 0.45359237 / 16), ("lb", 0.45359237));

    public string[] Names => Array.ConvertAll(units, unit => unit.Name);

    /// <summary>The size of a unit, however it is spelled; null when it is not one of these.</summary>
    public double? SizeOf(string? unit)
    {
        var symbol = unit is null ? null : UnitWords.Symbol(unit);
        return Array.FindIndex(units, known => known.Name == symbol) is var at and >= 0 ? units[at].Size : null;
    }

    /// <summary>
    /// A setting such as 30ft, whose value is in the base unit. A bare number is in <paramref name="assumed"/>, or
    /// refused if that is null.
    /// </summary>
    public Setting<double?> Quantity(string name, Help help, string? assumed = null) =>
        new(name, help, SettingKind.Text, "SIZE", text =>
            Parse(text) is var measure && SizeOf(measure.Unit ?? assumed) is { } size
                ? measure.Value * size
                : throw Setting.Expected(SettingText.WithUnit(Names))
        );

    /// <summary>A setting whose bare number is in the unit of the data.</summary>
    public Setting<Measure?> Measure(string name, Help help) => new(name, help, SettingKind.Text, "SIZE", Parse);

    /// <summary>A positive number, with one of these units after it or none.</summary>
    public Measure Parse(string text)
    {
        var end = text.TakeWhile(letter => !char.IsLetter(letter)).Count();
        var unit = end < text.Length ? text[end..].Trim() : null;
        return unit is null || SizeOf(unit) is not null
            ? new(Setting.ParseNumber(text[..end], Allowed.Positive), unit is null ? null : UnitWords.Symbol(unit))
            : throw Setting.Expected(SettingText.WithUnit(Names));
    }
}
