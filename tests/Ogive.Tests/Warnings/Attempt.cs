using System.Text;
using System.Text.RegularExpressions;

namespace Ogive.Tests.Warnings;

/// <summary>A command with the files that it reads. Those of the examples folder need only be named.</summary>
internal sealed record Attempt(string Command, params (string Name, byte[] Bytes)[] Files)
{
    public Attempt With(string name, string text) => With(name, Encoding.UTF8.GetBytes(text));

    public Attempt With(string name, byte[] bytes) => this with { Files = [.. Files, (name, bytes)] };

    /// <summary>The same with a remedy in place of what the command said for that setting.</summary>
    public Attempt Applying(Remedy remedy)
    {
        var rest = Regex.Replace(
            Command,
            $""" --{remedy.Setting}( "[^"]*"| (?!--|\S+\.(csv|txt|xlsx))\S+)?(?= |$)""",
            ""
        );
        var value = remedy.Value == Remedy.On ? "" : $" \"{remedy.Value}\"";
        return this with { Command = $"{rest} --{remedy.Setting}{value}" };
    }

    /// <summary>Its results; for a study, those of the first analysis.</summary>
    public Answer[] Results()
    {
        var json = Run().Json;
        var result = json.TryGetProperty("analyses", out var parts) ? parts[0].GetProperty("result") : json;
        return [.. result.GetProperty("results").EnumerateArray().Select(each => new Answer(each))];
    }

    public Run Run(string more = "")
    {
        using var space = new Workspace();
        return RunIn(space, more);
    }

    public Run RunIn(Workspace space, string more)
    {
        foreach (var name in Command.Split(' ').Where(word => File.Exists(Repository.PathOf($"examples/{word}"))))
        {
            space.Write(name, Repository.Read($"examples/{name}"));
        }

        Array.ForEach(Files, file => File.WriteAllBytes(space.PathOf(file.Name), file.Bytes));
        return space.Run($"{Command} {more} --json");
    }
}
