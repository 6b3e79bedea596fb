using System.Text.Json;
using Ogive.Cli;
using Ogive.Tests.Accounts;
using Ogive.Tests.Records;

namespace Ogive.Tests.Messy;

/// <summary>
/// Tables with quirks put in at random. None may cause a fault, every account must balance, and each goes on being read
/// as it was, also once the first remedy that it is offered has been applied.
/// </summary>
public class MessyFileTests
{
    private const int FilesInBatch = 10;

    public static MatrixTheoryData<string, int> Files => new(CleanSheets.Usual.Keys, Enumerable.Range(0, 10));

    public static MatrixTheoryData<string, int> FurtherFiles => new(CleanSheets.Further.Keys, Enumerable.Range(0, 5));

    [Theory]
    [MemberData(nameof(Files))]
    [MemberData(nameof(FurtherFiles))]
    public void A_messy_file_is_accounted_for_and_read_as_it_was(string kind, int batch)
    {
        var (recording, clean) = (new Recording(tolerance: 2e-6), MessyFile.Clean(kind).Run());
        Assert.All(clean.Results, answer => Assert.True(answer.Status == "ok", $"{answer}"));
        var usual = new Transcript(clean);
        foreach (
            var file in Enumerable.Range(batch * FilesInBatch, FilesInBatch).Select(seed => MessyFile.Of(kind, seed))
        )
        {
            var run = file.Attempt.Run();
            new Transcript(run).AddTo(recording, file.Story, usual);
            if (run.Exit == ExitCode.BadInput)
            {
                continue;
            }

            Assert.All(run.Results.Where(answer => answer.Json.TryGetProperty("account", out _)), answer =>
                answer.Balances(fishAreAll: !kind.StartsWith("direct", StringComparison.Ordinal))
            );
            if (FirstRemedy(run) is { } remedy)
            {
                new Transcript(file.Attempt.Applying(remedy).Run()).AddTo(
                    recording,
                    $"{file.Story}, {remedy.Setting}={remedy.Value}",
                    new(run)
                );
            }
        }

        recording.Matches($"Messy/{kind.Replace(' ', '-')}", $"Batch {batch}");
    }

    private static Remedy? FirstRemedy(Run run) =>
        run
            .Results.SelectMany(answer => answer.Json.GetProperty("warnings").EnumerateArray())
            .SelectMany(warning => warning.GetProperty("remedies").Deserialize<Remedy[]>(JsonSerializerOptions.Web)!)
            .FirstOrDefault(remedy => remedy is { Value: not null, Setting: not ("bootstrap" or "curve" or "method") });
}
