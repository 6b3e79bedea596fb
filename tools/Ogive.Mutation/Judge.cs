using System.Text.RegularExpressions;

namespace Ogive.Mutation;

/// <summary>Finds which tests reach which mutants, and then runs those of each mutant until one fails.</summary>
internal sealed partial class Judge : IDisposable
{
    /// <summary>Enough for a new process to load and compile what any test needs.</summary>
    private const double WarmUpSeconds = 6;

    private readonly WorkerProcess warm;
    private readonly WorkerProcess fresh;
    private readonly double budget;
    private readonly List<KnownTest> tests = [];
    private readonly HashSet<int> statics = [];

    public Judge(Checkout checkout, int mutants, double budget)
    {
        (warm, fresh, this.budget) = (new(checkout), new(checkout), budget);
        var all = warm.Ask(new(null, Watched: mutants), double.PositiveInfinity).Reply?.Tests
            ?? throw new InvalidOperationException("The tests could not be listed.");
        foreach (var test in all)
        {
            var ending = warm.Ask(new(test, Watched: mutants), double.PositiveInfinity);
            if (ending.Reply is { Failed: false } reply)
            {
                tests.Add(new(test, ending.Seconds, [.. reply.Reached]));
                statics.UnionWith(reply.Static);
            }
            else
            {
                Console.WriteLine($"Left out, as it fails with no mutant on: {test.Class}.{test.Method}");
            }
        }

        Console.WriteLine($"{tests.Count} tests pass with no mutant on, in {warm.Seconds:0} CPU seconds.");
    }

    public double Seconds => warm.Seconds + fresh.Seconds;

    public Verdict Try(int number, Mutant mutant)
    {
        var before = Seconds;
        var (fate, killer) = FateOf(number, mutant);
        fresh.Stop();
        killer?.Kills.Add(mutant.File);
        var name = killer is null ? null : $"{killer.Test.Class}.{killer.Test.Method}";
        return new(mutant.Project.Name, mutant.Name, fate, name, Math.Round(Seconds - before, 2));
    }

    public void Dispose()
    {
        warm.Dispose();
        fresh.Dispose();
    }

    private static IEnumerable<string> WordsOf(string name) =>
        Word()
            .Matches(name)
            .Select(word => word.Value.ToUpperInvariant().TrimEnd('S'))
            .Except(["OGIVE", "SRC", "TEST", "AND", "THE", "NEW", "WITH", "FOR"]);

    [GeneratedRegex("[A-Za-z][a-z]{2,}")]
    private static partial Regex Word();

    /// <summary>
    /// Cheap and near tests come first, and no theory has all its cases tried before the others. A test is near if its
    /// name shares rare words with the mutant's path and line.
    /// </summary>
    private IEnumerable<KnownTest> InOrder(IEnumerable<KnownTest> candidates, Mutant mutant)
    {
        var rarities = WordsOf($"{mutant.File} {mutant.Line}")
            .ToDictionary(word => word, word => tests.Count / (1.0 + tests.Count(known => known.Words.Contains(word))));
        double Price(KnownTest known)
        {
            var nearness = known.Words.Aggregate(1.0, (product, word) => product * rarities.GetValueOrDefault(word, 1));
            var record = known.Kills.Count + (4 * known.Kills.Count(file => file == mutant.File));
            return (known.Seconds + 0.02) / Math.Cbrt(nearness) / (1 + record);
        }

        return candidates
            .Select(known => (Known: known, Price: Price(known)))
            .OrderBy(each => each.Price)
            .GroupBy(each => each.Known.Test.Method)
            .SelectMany(theory => theory.Select((each, rank) => (each.Known, Price: each.Price * (1 + rank))))
            .OrderBy(each => each.Price)
            .Select(each => each.Known);
    }

    private (Fate Fate, KnownTest? Killer) FateOf(int number, Mutant mutant)
    {
        var reaching = tests.FindAll(known => known.Reached.Contains(number));
        if (!statics.Contains(number))
        {
            return reaching.Count == 0
                ? (Fate.Unreached, null)
                : FirstFailure(warm, InOrder(reaching, mutant), number, budget);
        }

        // What a static initialiser computes is kept, so its mutant needs a new process, and may matter to any test.
        var first = FirstFailure(warm, InOrder(reaching, mutant), number, budget / 2);
        return first.Killer is null ? FirstFailure(fresh, InOrder(tests, mutant), number, budget) : first;
    }

    private (Fate Fate, KnownTest? Killer) FirstFailure(
        WorkerProcess worker,
        IEnumerable<KnownTest> candidates,
        int number,
        double seconds
    )
    {
        var deadline = Seconds + seconds;
        foreach (var known in candidates)
        {
            var fate = Seconds > deadline ? Fate.OutOfBudget : Run(worker, known, number);
            if (fate is Fate.OutOfBudget or Fate.Stalled)
            {
                return (fate, null);
            }

            if (fate != Fate.Passed && IsToBlame(known, number, fate))
            {
                return (fate, known);
            }
        }

        return (Fate.Passed, null);
    }

    /// <summary>Rules out what an earlier mutant left behind in the process, and an accident that ended it.</summary>
    private bool IsToBlame(KnownTest known, int number, Fate fate)
    {
        if (fate == Fate.Failed && Run(warm, known, Switch.None) == Fate.Passed)
        {
            return true;
        }

        if (fate == Fate.Failed)
        {
            warm.Stop();
        }

        fresh.Stop();
        var again = Run(fresh, known, number);
        fresh.Stop();
        return again == fate && Run(warm, known, Switch.None) == Fate.Passed;
    }

    private static Fate Run(WorkerProcess worker, KnownTest known, int mutant) =>
        worker.Ask(new(known.Test, mutant), WarmUpSeconds + (4 * known.Seconds)) switch
        {
            { Reply.Failed: false } => Fate.Passed,
            { Reply.Failed: true } => Fate.Failed,
            { Stalled: true } => Fate.Stalled,
            _ => Fate.RanAway,
        };

    private sealed record KnownTest(TestCase Test, double Seconds, HashSet<int> Reached)
    {
        public HashSet<string> Words { get; } = [.. WordsOf(Test.Name)];

        /// <summary>The files of the mutants that it has killed so far.</summary>
        public List<string> Kills { get; } = [];
    }
}
