using Ogive.Analyses.Jobs;
using Ogive.Analyses.Results;

namespace Ogive.Analyses.Trials;

/// <summary>
/// An analysis of one table, which is filtered and parted into groups. Each outcome is reviewed, and carries its
/// account.
/// </summary>
internal abstract class TableAnalysis(string name, Topic topic, int rank) : Analysis(name, topic, rank)
{
    /// <summary>
    /// Analyses one group. It may be called again on the same rows under other settings, and keeps nothing between
    /// calls.
    /// </summary>
    protected abstract IEnumerable<Outcome> Analyse(Job job, Dataset data);

    /// <summary>The estimates that people quote, by which two readings of a file are compared.</summary>
    protected virtual IEnumerable<NamedEstimate> Headline(Findings findings) => findings.Estimates.Take(2);

    /// <summary>Settles what must hold for the whole table, before any row is chosen.</summary>
    protected virtual void Prepare(Dataset whole) { }

    /// <summary>The sets of rows to analyse one by one.</summary>
    protected virtual List<RowGroup> RowGroups(Dataset whole) => RowChoice.Groups(whole);

    protected override IEnumerable<Outcome> Analyse(Job job)
    {
        var whole = DatasetReader.Read(job);
        Prepare(whole);
        var file = new RowSet(whole.Rows);
        foreach (var (label, group) in RowGroups(whole))
        {
            job.Cancellation.ThrowIfCancellationRequested();
            var outcomes = Analyse(job, group).ToList();
            var review = new Review(group, outcomes[0], Headline, other => Analyse(other.Job, other).First());
            Accountant.WarnOfLostCatch(group);
            List<FitWarning> doubts =
            [
                .. group.Checks.SelectMany(check => check(review)),
                .. SpoiltColumns.Check(review),
                .. AbsentHauls.Check(review),
            ];
            var account = new Lazy<Account>(() => new Accountant(group, file).DrawUp());
            foreach (var outcome in outcomes)
            {
                yield return outcome.Noting([.. group.Warnings, .. doubts]) with
                {
                    Label = LabelOf(label, outcome),
                    Account = outcome.IsPart ? null : account,
                };
            }
        }
    }

    /// <summary>An analysis may part a group further, as into its nets.</summary>
    private static string LabelOf(string group, Outcome outcome) =>
        outcome.Label == Outcome.WholeFile ? group
        : group == Outcome.WholeFile ? outcome.Label
        : $"{group}, {outcome.Label}";
}
