using Ogive.Analyses.Declarations;
using Ogive.Analyses.Results;
using Ogive.Tables;

namespace Ogive.Analyses.Jobs;

/// <summary>The groups in which analyses are offered, in order.</summary>
internal enum Topic
{
    TowedGear,
    StaticGear,
    Efficiency,
    Depletion,
    Impact,
    Planning,
}

/// <summary>How many data files an analysis takes, beside any that its settings name.</summary>
internal enum FileNeed
{
    Required,
    Optional,
    None,
}

/// <summary>
/// One command, declared once. <see cref="Catalog"/> lists every subclass, and the command line, study files, the page
/// and the reference all derive from it. It keeps no state between runs.
/// </summary>
/// <param name="name">The command. Two words make a subcommand, as in "simulate fleet".</param>
/// <param name="topic">Its group.</param>
/// <param name="rank">Its place in the group.</param>
internal abstract class Analysis(string name, Topic topic, int rank)
{
    public string Name { get; } = name;

    public Topic Topic { get; } = topic;

    public int Rank { get; } = rank;

    public abstract AnalysisText About { get; }

    /// <summary>Its roles and options, in the order in which to offer them.</summary>
    public abstract IReadOnlyList<Setting> Settings { get; }

    /// <summary>Its settings, and then those of its figures and report.</summary>
    public IReadOnlyList<Setting> Offered => MakesData ? Settings : [.. Settings, .. PresentationSettings.All];

    public virtual IReadOnlyList<Example> Examples => [];

    public virtual FileNeed Files => FileNeed.Required;

    /// <summary>Whether its purpose is the data in its outcomes' attachments.</summary>
    public virtual bool MakesData => false;

    /// <summary>
    /// Runs it. Bad input throws an <see cref="InputException"/>; data that support no result give a failed outcome.
    /// </summary>
    public Result Run(Request request)
    {
        var presenter = new Presenter(request);
        return presenter.Present(SettingsInForce.Correct(Work(presenter.Rest)));
    }

    private Result Work(Request request)
    {
        if (Files == FileNeed.Required ? request.Files.Count == 0 : Files == FileNeed.None && request.Files.Count > 0)
        {
            throw new InputException(
                Files == FileNeed.None ? SettingText.TakesNoFile(Name) : SettingText.NeedsFile(Name)
            );
        }

        var job = new Job(this, request);
        List<Outcome> outcomes = [.. Analyse(job)];
        var overview = Overview(job, outcomes);
        if (job.Unused() is { Length: > 0 } unused && outcomes.Exists(outcome => !outcome.Findings.Failed))
        {
            outcomes[0] = outcomes[0].Noting(JobWarnings.OptionsIgnored(unused));
        }

        return new(
            Name,
            About.Title,
            job.Inputs,
            job.Used(),
            outcomes.ConvertAll(outcome => outcome.Reworded(job.Tailor))
        )
        {
            Overview = overview?.Reworded(job.Tailor),
        };
    }

    protected abstract IEnumerable<Outcome> Analyse(Job job);

    /// <summary>Sets the groups side by side, in an analysis that can.</summary>
    protected virtual Outcome? Overview(Job job, IReadOnlyList<Outcome> outcomes) => null;
}
