using Ogive.Analyses.Declarations;
using Ogive.Tables;
using Ogive.Wording;

namespace Ogive.Analyses.Results;

/// <summary>All that a run produced, as data. Renderers show any result without knowing its analysis.</summary>
internal sealed record Result(
    string Analysis,
    Text Title,
    IReadOnlyList<InputRecord> Inputs,
    IReadOnlyList<UsedSetting> Settings,
    IReadOnlyList<Outcome> Outcomes
)
{
    /// <summary>The version of the JSON layout.</summary>
    public const int Schema = 1;

    public static string Version => typeof(Result).Assembly.GetName().Version?.ToString(3) ?? "";

    /// <summary>All the groups side by side, where there are several. People are shown it first.</summary>
    public Outcome? Overview { get; init; }

    /// <summary>The overview, if there is one, and then the outcomes.</summary>
    public IReadOnlyList<Outcome> Shown => Overview is null ? Outcomes : [Overview, .. Outcomes];

    /// <summary>Whether at least one outcome has numbers.</summary>
    public bool Stands => Outcomes.Any(outcome => !outcome.Findings.Failed);

    public Presentation Presentation { get; init; } = new();
}

/// <summary>A setting and the value that it had: a number, a truth value or the text given.</summary>
internal sealed record UsedSetting(Setting Setting, object Value)
{
    /// <summary>
    /// What it came to, which is what a reader is told: another value or several where the data decide, and none where
    /// they gave it nothing to act on.
    /// </summary>
    public IReadOnlyList<object> InForce { get; init; } = [Value];
}

/// <summary>Which column played a role.</summary>
internal sealed record RoleRecord(Term Role, string Column);

/// <summary>A file that was read, and what was made of it.</summary>
internal sealed class InputRecord(InputFile file)
{
    public InputFile File { get; } = file;

    /// <summary>Worked out when first asked for, unless a reader that streams the file has set it.</summary>
    public string Sha256
    {
        get => field ??= File.Sha256();
        set;
    }

    public long Rows { get; set; }

    public List<RoleRecord> Columns { get; } = [];

    public void Assign(Term role, string column)
    {
        if (!Columns.Exists(known => known.Role.Name == role.Name))
        {
            Columns.Add(new(role, column));
        }
    }
}
