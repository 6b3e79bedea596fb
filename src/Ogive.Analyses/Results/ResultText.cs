using Ogive.Wording;

namespace Ogive.Analyses.Results;

/// <summary>The sentences and captions of any result.</summary>
internal static class ResultText
{
    public static Text WithUnit(Text words, string? unit) => unit is null ? words : Text.Neutral($"{words} ({unit})");

    public static Text Interval(double level) => new($"{level:%} interval", $"Intervalle à {level:%}");

    /// <summary>A value as it was typed, but with the decimal comma of French if it is a number.</summary>
    public static Text AsTyped(string value) =>
        double.TryParse(value, System.Globalization.CultureInfo.InvariantCulture, out _)
            ? new($"{value}", $"{Numbers.Localise(value, Language.French)}")
            : Text.Of(value);

    public static Text YesOrNo(bool value) => value ? new($"yes", $"oui") : new($"no", $"non");

    public static Text Status(FitStatus status) =>
        status switch
        {
            FitStatus.Ok => new($"ok", $"correct"),
            FitStatus.Weak => new($"weak", $"fragile"),
            _ => new($"failed", $"échec"),
        };
}
