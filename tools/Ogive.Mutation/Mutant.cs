using System.Text.Json.Serialization;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;

namespace Ogive.Mutation;

/// <summary>One small change to the source.</summary>
internal sealed partial record Mutant(Project Project, SyntaxNode Original, SyntaxNode Changed)
{
    public string File => Original.SyntaxTree.FilePath;

    /// <summary>The whole line on which it starts.</summary>
    public string Line => Original.SyntaxTree.GetText().Lines.GetLineFromPosition(Original.SpanStart).ToString();

    /// <summary>Where it is and what it changes, which is enough to find it again.</summary>
    public string Name
    {
        get
        {
            var start = Original.GetLocation().GetLineSpan().StartLinePosition;
            return $"{File}:{start.Line + 1}:{start.Character + 1}: {OneLine(Original)}  =>  {OneLine(Changed)}";
        }
    }

    private static string OneLine(SyntaxNode node) => Spaces().Replace(node.ToString(), " ");

    [GeneratedRegex(@"\s+")]
    private static partial Regex Spaces();
}

/// <summary>A mutant, and the expression or statement round it in which a switch chooses between old and new.</summary>
internal sealed record PlacedMutant(Mutant Mutant, SyntaxNode Host);

[JsonConverter(typeof(JsonStringEnumConverter<Fate>))]
internal enum Fate
{
    /// <summary>Killed: a test failed, and passed again without the mutant.</summary>
    Failed,

    /// <summary>Killed: a test took far more CPU time than it should, or ended its process, twice.</summary>
    RanAway,

    /// <summary>Survived: every test that reaches it passed.</summary>
    Passed,

    /// <summary>Survived: no test reaches it.</summary>
    Unreached,

    /// <summary>Survived: the tests that there was time for passed.</summary>
    OutOfBudget,

    /// <summary>
    /// Survived: a test stopped using the CPU and never ended, which a starved machine could also cause.
    /// </summary>
    Stalled,
}

/// <summary>What became of a mutant, with the test that killed it and the CPU time that it took.</summary>
internal sealed record Verdict(string Project, string Mutant, Fate Fate, string? Test, double Seconds)
{
    [JsonIgnore]
    public bool IsKilled => Fate is Fate.Failed or Fate.RanAway;
}
