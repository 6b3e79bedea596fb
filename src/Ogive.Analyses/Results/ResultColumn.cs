using Ogive.Wording;

namespace Ogive.Analyses.Results;

/// <summary>A column of a table. Its term gives its name, meaning, unit and style.</summary>
internal abstract record ResultColumn(Term Term)
{
    /// <summary>A cell for a program: a finite number, English words, a truth value or null.</summary>
    public abstract object? Plain(int row);

    /// <summary>Whether people see it. Programs always do.</summary>
    public bool IsShown { get; init; } = true;
}

internal sealed record NumberColumn(Term Term, Func<int, double?> At) : ResultColumn(Term)
{
    public override object? Plain(int row) => At(row);
}

internal sealed record WordColumn(Term Term, Func<int, Text?> At) : ResultColumn(Term)
{
    /// <summary>What programs are given in place of the English words, if anything.</summary>
    public Func<int, string>? Code { get; init; }

    public override object? Plain(int row) => Code?.Invoke(row) ?? At(row)?.In(Language.English);
}

internal sealed record TruthColumn(Term Term, Func<int, bool> At) : ResultColumn(Term)
{
    public override object? Plain(int row) => At(row);
}
