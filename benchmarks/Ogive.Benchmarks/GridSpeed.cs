namespace Ogive.Benchmarks;

internal sealed class GridSpeed() : Benchmark("grid", "time and memory of a grid and its codend, and of two steps")
{
    public override void Run(Bench bench)
    {
        bench.Ogive("example", "simulated-grid");
        bench.Ogive("example", "simulated-grid-paired");
        var grid = Bench.Show("the default run, with 1,000 bootstraps", bench.Time(["grid", "simulated-grid.csv"]));
        bench.AgainstBaseline(grid, 0.2);
        bench.Target($"{grid.MiB:0} MiB (under 150)", grid.MiB < 150);
        Bench.Show(
            "a sequential curve against a control",
            bench.Time(["paired", "simulated-grid-paired.csv", "--curve", "sequential"])
        );
    }
}
