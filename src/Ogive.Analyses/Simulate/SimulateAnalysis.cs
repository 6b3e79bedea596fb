using System.Globalization;
using System.Text;
using Ogive.Analyses.Declarations;
using Ogive.Analyses.Jobs;
using Ogive.Analyses.Results;
using Ogive.Analyses.Shared;
using Ogive.Analyses.Trials;
using Ogive.Resampling;
using Ogive.Selectivity;
using Ogive.Simulation;
using Ogive.Tables;

namespace Ogive.Analyses.Simulate;

/// <summary>A design to make up data for.</summary>
/// <param name="Trial">The fish and the variation between hauls.</param>
/// <param name="Columns">The header of each compartment.</param>
/// <param name="Weigh">How the design shares out the fish of a length.</param>
/// <param name="Truth">The true values, by the option that sets each.</param>
internal sealed record Scenario(
    TrawlTrial Trial,
    string[] Columns,
    Func<double, HaulEffect, double[]> Weigh,
    params (Setting Setting, double Value)[] Truth
);

/// <summary>
/// Makes up a file in the layout that one analysis reads. Its first line says that it is simulated, and from what
/// truth.
/// </summary>
internal abstract class SimulateAnalysis(string design, int rank)
    : Analysis($"simulate {design}", Topic.Planning, 1 + rank)
{
    public override AnalysisText About => SimulateText.About(design);

    public override FileNeed Files => FileNeed.None;

    public override bool MakesData => true;

    public override IReadOnlyList<Setting> Settings =>
        [Hauls, .. Own, .. TrialSettings.Population, Width, FitSettings.Seed];

    protected abstract IEnumerable<Setting> Own { get; }

    private static Setting<int?> Hauls => Setting.Integer("hauls", SimulateHelp.Hauls, 1, 1000) with { Default = "10" };

    private static Setting<double?> Width => CatchSettings.Bin with { Help = SimulateText.Bin };

    protected abstract Scenario Read(Job job);

    /// <summary>The cells of one class, where they are not simply its counts.</summary>
    protected virtual IEnumerable<double> Cells(CatchAtLength fish) => fish.Counts;

    protected override IEnumerable<Outcome> Analyse(Job job)
    {
        var (scenario, seed) = (Read(job), job.Require(FitSettings.Seed));
        var trial = scenario.Trial with { Hauls = job.Require(Hauls) };
        var hauls = trial.Draw(new SeededRandom(seed), scenario.Weigh);
        var findings = new Findings().Warn(hauls.Exists(haul => haul.HasFish) ? [] : [SimulateText.NoFish]);
        (Setting Setting, double Value)[] truth =
        [
            .. scenario.Truth,
            (TrialSettings.MeanLength, trial.MeanLength),
            (TrialSettings.LengthSd, trial.LengthSd),
        ];
        Array.ForEach(truth, each =>
            findings.Add(new Term(each.Setting.Name.Replace('-', '_'), each.Setting.Help.Label), each.Value)
        );

        // Commas here would make the line look like a row of the table.
        var choices = job.Used().Where(used => used.Setting.Kind == SettingKind.Choice);
        var curve = string.Concat(choices.Select(used => $" {used.Setting.Name}={used.Value}"));
        var values = truth.Select(each =>
            string.Create(CultureInfo.InvariantCulture, $"{each.Setting.Name}={each.Value:G6}")
        );
        var note = $"# Simulated by Ogive. Not real fish. Truth:{curve} {string.Join(' ', values)} seed={seed}\n";
        var file = new OutputFile($"simulated-{design}.csv", stream =>
        {
            stream.Write(Encoding.UTF8.GetBytes(note));
            TableWriter.WriteCsv(SheetOf(hauls, scenario.Columns, trial.Fractions), stream);
        });
        return
        [
            new(design, findings)
            {
                Summary = SimulateText.Made(trial.Hauls, trial.Fish, design, file.Name),
                Attachments = findings.Failed ? [] : [file],
            },
        ];
    }

    private Sheet SheetOf(List<Haul> hauls, string[] columns, double[]? fractions) =>
        new(
            design,
            [
                InputLabels.Haul.Name,
                InputLabels.Length.Name,
                .. columns,
                .. fractions is null ? [] : columns.Select(name => name + "_fraction"),
            ],
            hauls.SelectMany(haul =>
                haul.Classes.Where(c => c.Total > 0)
                    .Select(object?[] (c) => [haul.Name, c.Length, .. Cells(c).Concat(fractions ?? []).Cast<object>()])
            )
        );
}
