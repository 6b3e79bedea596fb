using Ogive.Analyses.Declarations;

namespace Ogive.Analyses.Jobs;

/// <summary>Writes out the command that would make a request.</summary>
internal static class CommandEcho
{
    public static string Of(
        Analysis analysis,
        IEnumerable<string> files,
        IEnumerable<KeyValuePair<string, string>> values
    )
    {
        var flags = analysis
            .Settings.Where(setting => setting.Kind == SettingKind.Flag)
            .Select(setting => setting.Name)
            .ToList();
        var options = values.SelectMany(
            IEnumerable<string> (pair) =>
                !flags.Contains(pair.Key) ? ["--" + pair.Key, Quote(pair.Value)]
                : bool.Parse(pair.Value) ? ["--" + pair.Key]
                : []
        );
        return string.Join(' ', ["ogive", analysis.Name, .. files.Select(Quote), .. options]);
    }

    /// <summary>A remedy as the flag that applies it.</summary>
    public static string Flag(Remedy remedy) =>
        remedy.Value is null or Remedy.On ? $"--{remedy.Setting}" : $"--{remedy.Setting} {Quote(remedy.Value)}";

    /// <summary>
    /// Double quotes work in every shell; single ones are used where a shell would still act on what is inside.
    /// </summary>
    public static string Quote(string word) =>
        word.Length > 0
        && word.All(letter => char.IsLetterOrDigit(letter) || "-_.,:=/+".Contains(letter, StringComparison.Ordinal))
            ? word
        : word.AsSpan().ContainsAny("\"$`\\!") ? $"'{word.Replace("'", "'\\''", StringComparison.Ordinal)}'"
        : $"\"{word}\"";
}
