namespace Ogive.Benchmarks;

internal sealed class PlanSpeed() : Benchmark("plan", "time and memory of a plan, and of a whole study")
{
    public override void Run(Bench bench)
    {
        var plan = Bench.Show("the default plan", bench.Time(["plan"]));
        bench.AgainstBaseline(plan, 1);
        bench.Target($"{plan.MiB:0} MiB (under 300)", plan.MiB < 300);
        Bench.Show("a paired plan for power", bench.Time(["plan", "--design", "paired", "--difference", "2"]));

        bench.Ogive("example", "simulated-codend");
        Bench.Show("a plan from 12 hauls", bench.Time(["plan", "simulated-codend.csv"]));
        bench.Ogive("example", "cod-trouser");
        Bench.Show("the example study, with its report", bench.Time(["run", "study.toml", "--report", "study.html"]));
    }
}
