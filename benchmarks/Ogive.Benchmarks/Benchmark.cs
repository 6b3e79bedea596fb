namespace Ogive.Benchmarks;

/// <summary>
/// A measurement of speed and memory, or a simulation too long for the tests. Every subclass is offered by its name.
/// </summary>
internal abstract class Benchmark(string name, string purpose)
{
    public string Name { get; } = name;

    public string Purpose { get; } = purpose;

    public abstract void Run(Bench bench);
}
