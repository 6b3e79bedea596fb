using Ogive.Wording;

namespace Ogive.Tables;

/// <summary>What to say of a file that was not found, when its path was written for Windows.</summary>
internal static class WindowsPath
{
    private const string Controls = "\t\n\r\b\f\e";
    private const string Escapes = "tnrbfe";

    public static Text NotFound(string path)
    {
        var typed = string.Concat(
            path.Select(letter =>
                Controls.IndexOf(letter, StringComparison.Ordinal) is var at and >= 0 ? $"\\{Escapes[at]}" : $"{letter}"
            )
        );
        var hasDrive = path is [var drive, ':', ..] && char.IsAsciiLetter(drive);
        var isForeign = !OperatingSystem.IsWindows() && (hasDrive || path.Contains('\\', StringComparison.Ordinal));
        return Text.Join(
            TableText.NoSuchFile(typed),
            typed != path ? PathText.Backslashes : null,
            isForeign ? PathText.OtherSystem : null
        );
    }
}
