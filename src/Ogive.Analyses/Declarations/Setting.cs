using System.Globalization;
using Ogive.Tables;
using Ogive.Wording;

namespace Ogive.Analyses.Declarations;

/// <summary>What sort of control a setting needs.</summary>
internal enum SettingKind
{
    Text,
    Number,
    Flag,
    Choice,
    Column,
    File,
}

/// <summary>
/// One option of an analysis. The command's flag, the study file's key, the page's field and the reference all come
/// from this. Whatever the source, a value arrives as text and is parsed here.
/// </summary>
internal abstract record Setting(string Name, Help Help, SettingKind Kind, string Placeholder)
{
    /// <summary>The value when none is given, as a user would write it.</summary>
    public string? Default { get; init; }

    public IReadOnlyList<string> Choices { get; init; } = [];

    /// <summary>Whether a form may fold it away.</summary>
    public bool IsAdvanced { get; init; }

    /// <summary>Whether giving it twice adds to a comma-separated list.</summary>
    public bool IsList { get; init; }

    /// <summary>Whether a remedy adds to its list, where it would replace any other value.</summary>
    public bool Accumulates { get; init; }

    /// <summary>False for what cannot change a result, which is then left out of the record of settings.</summary>
    public bool IsRecorded { get; init; } = true;

    public static Setting<bool> Flag(string name, Help help) =>
        new(name, help, SettingKind.Flag, "", text =>
            bool.TryParse(text, out var value) ? value : throw Expected(SettingText.TrueOrFalse)
        );

    /// <summary>A choice among names, of which the first is the default.</summary>
    public static Setting<T> Choice<T>(string name, Help help, params (string Name, T Value)[] choices)
    {
        var names = Array.ConvertAll(choices, choice => choice.Name);
        return new(name, help, SettingKind.Choice, "NAME", text => choices[IndexOf(text, names)].Value)
        {
            Choices = names,
            Default = names[0],
        };
    }

    /// <summary>A choice whose value is its name.</summary>
    public static Setting<string> Choice(string name, Help help, params string[] names) =>
        new(name, help, SettingKind.Choice, "NAME", text => names[IndexOf(text, names)])
        {
            Choices = names,
            Default = names[0],
        };

    public static Setting<double?> Number(string name, Help help, Allowed allowed) =>
        new(name, help, SettingKind.Number, "X", text => ParseNumber(text, allowed));

    public static Setting<int?> Integer(string name, Help help, int least, int most) =>
        new(name, help, SettingKind.Number, "N", text =>
            int.TryParse(text, CultureInfo.InvariantCulture, out var value) && value >= least && value <= most
                ? value
                : throw Expected(SettingText.WholeNumber(least, most))
        );

    public static Setting<double[]?> Numbers(string name, Help help, Allowed allowed) =>
        new(name, help, SettingKind.Text, "X,Y", text => ParseNumbers(text, allowed)) { IsList = true };

    public static Setting<string[]?> Words(string name, Help help, string placeholder) =>
        new(name, help, SettingKind.Text, placeholder, SplitList) { IsList = true };

    /// <summary>The name of another input file.</summary>
    public static Setting<string?> File(string name, Help help) =>
        new(name, help, SettingKind.File, "FILE", text => text);

    /// <summary>What a parser throws. The job adds the setting's name and the value.</summary>
    public static InputException Expected(Text what) => new(what);

    /// <summary>
    /// The items between commas, or between semicolons if there are any, so that items can hold decimal commas.
    /// </summary>
    public static string[] SplitList(string text) =>
        text.Split(
            text.Contains(';', StringComparison.Ordinal) ? ';' : ',',
            StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries
        )
            is { Length: > 0 } items
            ? items
            : throw Expected(SettingText.AList);

    public static double ParseNumber(string text, Allowed allowed) =>
        NumberText.TryParse(text, !NumberText.MayBeThousands(text), out var value) && allowed.Holds(value)
            ? value
            : throw Expected(allowed.Description);

    public static double[] ParseNumbers(string text, Allowed allowed) =>
        Array.ConvertAll(SplitList(text), item => ParseNumber(item, allowed));

    /// <summary>The value of some text, or an error that names this setting.</summary>
    public abstract object? Read(string text);

    /// <summary>A value in words, where it is one of the setting's own names and not a user's.</summary>
    public Text LabelOf(string value) => Choices.Contains(value) ? ChoiceNames.Of(value) : Text.Of(value);

    public bool Takes(string text)
    {
        try
        {
            Read(text);
            return true;
        }
        catch (InputException)
        {
            return false;
        }
    }

    private static int IndexOf(string text, string[] names) =>
        Array.FindIndex(names, name => name.Equals(text, StringComparison.OrdinalIgnoreCase)) is var at and >= 0
            ? at
            : throw Expected(SettingText.OneOf(names));
}

/// <summary>
/// A setting with a typed value. Without a default, <typeparamref name="T"/> must be able to say "not given".
/// </summary>
internal record Setting<T>(string Name, Help Help, SettingKind Kind, string Placeholder, Func<string, T> Parse)
    : Setting(Name, Help, Kind, Placeholder)
{
    public override object? Read(string text)
    {
        try
        {
            return Parse(text.Trim());
        }
        catch (InputException error)
        {
            throw new InputException(SettingText.BadValue(Name, text, error.Text));
        }
    }
}

/// <summary>The numbers that a setting takes.</summary>
internal sealed record Allowed(Func<double, bool> Holds, Text Description)
{
    public static Allowed Any => new(_ => true, SettingText.AnyNumber);

    public static Allowed Positive => new(x => x > 0, SettingText.PositiveNumber);

    public static Allowed NotNegative => new(x => x >= 0, SettingText.NumberFromZero);

    /// <summary>Above 0 and below 1.</summary>
    public static Allowed Share => new(x => x is > 0 and < 1, SettingText.ShareNumber);

    public static Allowed Between(double least, double most) =>
        new(x => x >= least && x <= most, SettingText.NumberBetween(least, most));
}
