using Ogive.Tests.Messy;
using Ogive.Tests.Outputs.Readers;
using Ogive.Tests.Warnings;

namespace Ogive.Tests.Records;

/// <summary>Simulated trials and fleets, good and poor, go on being told and drawn as they were.</summary>
public class RecordedRunTests
{
    private const int RunsInBatch = 5;

    public static TheoryData<string, int> Trials =>
        [
            .. RandomTrials.All.SelectMany(kind =>
                Enumerable.Range(0, kind.Value.Runs / RunsInBatch).Select(batch => (kind.Key, batch))
            ),
        ];

    public static TheoryData<int> Fleets => [.. Enumerable.Range(0, 40)];

    [Theory]
    [MemberData(nameof(Trials))]
    public void A_trial_is_told_and_drawn_as_it_was(string kind, int batch) =>
        Hold($"Runs/{kind.Replace(' ', '-')}", batch, seed => RandomTrials.Of(kind, seed));

    [Theory]
    [MemberData(nameof(Fleets))]
    public void A_fleet_is_told_and_drawn_as_it_was(int batch) => Hold("Runs/fleet", batch, MessyFleet.Of);

    /// <summary>The first run of a batch is drawn too, and the second is repeated in French.</summary>
    private static void Hold(string file, int batch, Func<int, (string Story, Attempt Attempt)> make)
    {
        var recording = new Recording(tolerance: 2e-6);
        Transcript? first = null;
        foreach (
            var (place, (story, attempt)) in Enumerable.Range(batch * RunsInBatch, RunsInBatch).Select(make).Index()
        )
        {
            using var space = new Workspace();
            var transcript = new Transcript(attempt.RunIn(space, place == 0 ? "--report a.html" : ""));
            transcript.AddTo(recording, story, first);
            first ??= transcript;
            if (transcript.IsSteady && File.Exists(space.PathOf("a.html")))
            {
                recording.AddReport(story, Html.Parse(space.Read("a.html")));
            }

            if (place == 1)
            {
                transcript.HasTheNumbersOf(new(attempt.RunIn(space, "--lang fr")));
            }
        }

        recording.Matches(file, $"Batch {batch}");
    }
}
