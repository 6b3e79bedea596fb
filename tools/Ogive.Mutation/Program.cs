using System.CommandLine;
using Ogive.Mutation;

if (args is [Worker.Argument, var testAssembly])
{
    await Worker.ServeAsync(testAssembly);
    return 0;
}

var seed = new Option<int>("--seed") { Description = "Fixes the sample.", Required = true };
var count = new Option<int>("--count") { Description = "How many mutants to draw.", DefaultValueFactory = _ => 300 };
var budget = new Option<double>("--budget")
{
    Description = "The CPU seconds of tests after which a mutant counts as a survivor.",
    DefaultValueFactory = _ => 10,
};
var survivors = new Option<bool>("--survivors") { Description = "Tries again only the survivors of this seed." };
var command = new RootCommand("Puts bugs into a copy of Ogive, and counts those that the tests notice.")
{
    seed,
    count,
    budget,
    survivors,
};
command.SetAction(parsed =>
{
    using var experiment = new Experiment(parsed.GetValue(seed), parsed.GetValue(budget));
    if (parsed.GetValue(survivors))
    {
        experiment.RetrySurvivors();
    }
    else
    {
        experiment.TrySample(parsed.GetValue(count));
    }
});
return command.Parse(args).Invoke();
