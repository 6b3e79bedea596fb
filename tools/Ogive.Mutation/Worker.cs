using System.Reflection;
using System.Text.Json;
using Xunit;
using Xunit.Runner.Common;
using Xunit.Sdk;
using Xunit.v3;

namespace Ogive.Mutation;

/// <summary>A test case. Its name shows its arguments, and its identifier is the same in every process.</summary>
internal sealed record TestCase(string Class, string Method, string Name, string Id);

/// <summary>Asks for one test to be run, or with none for the list of tests.</summary>
internal sealed record Order(TestCase? Test, int Mutant = Switch.None, int Watched = 0);

internal sealed record Reply(TestCase[] Tests, bool Failed, int[] Reached, int[] Static);

/// <summary>The process that runs tests, one for each line of its input, so that it warms up only once.</summary>
internal sealed class Worker(Assembly assembly, XunitTestFramework framework) : IMessageSink
{
    public const string Argument = "--worker";

    private readonly Dictionary<string, List<ITestCase>> classes = [];
    private readonly TestAssemblyConfiguration configuration = new() { PreEnumerateTheories = true };
    private bool failed;

    public static async Task ServeAsync(string testAssembly)
    {
        // What a test prints must not be taken for a reply.
        var replies = Console.Out;
        Console.SetOut(TextWriter.Null);
        await using var framework = new XunitTestFramework();
        var worker = new Worker(Assembly.Load(testAssembly), framework);
        while (Console.ReadLine() is { } line)
        {
            replies.WriteLine(
                JsonSerializer.Serialize(await worker.ObeyAsync(JsonSerializer.Deserialize<Order>(line)!))
            );
        }

        Environment.Exit(0);
    }

    public bool OnMessage(IMessageSinkMessage message)
    {
        failed |= message is ITestFailed;
        return true;
    }

    private async Task<Reply> ObeyAsync(Order order)
    {
        Switch.Set(order.Mutant, order.Watched);
        TestContext.SetForInitialization(null, false, false);
        if (order.Test is not { } test)
        {
            var all = await FindAsync(null);
            return new(
                [
                    .. all.Select(each => new TestCase(
                        each.TestClassName!,
                        each.TestMethodName!,
                        each.TestCaseDisplayName,
                        each.UniqueID
                    )),
                ],
                false,
                [],
                [.. Switch.Static]
            );
        }

        if (!classes.TryGetValue(test.Class, out var cases))
        {
            classes[test.Class] = cases = await FindAsync([assembly.GetType(test.Class, throwOnError: true)!]);
        }

        failed = false;
        await framework
            .GetExecutor(assembly)
            .RunTestCases(
                cases.FindAll(each => each.UniqueID == test.Id),
                this,
                TestFrameworkOptions.ForExecution(configuration)
            );
        return new([], failed, Switch.Reached(), [.. Switch.Static]);
    }

    private async Task<List<ITestCase>> FindAsync(Type[]? types)
    {
        var found = new List<ITestCase>();
        await framework
            .GetDiscoverer(assembly)
            .Find(
                each =>
                {
                    found.Add(each);
                    return new(true);
                },
                TestFrameworkOptions.ForDiscovery(configuration),
                types
            );
        return found;
    }
}
