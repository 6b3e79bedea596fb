using Ogive.Analyses.Declarations;
using Ogive.Analyses.Jobs;
using Ogive.Analyses.Results;
using Ogive.Analyses.Shared;
using Ogive.Analyses.Trials;
using Ogive.Analyses.Value;
using Ogive.Impact;
using Ogive.Selectivity;
using Ogive.Tables;
using Ogive.Wording;

namespace Ogive.Analyses.Species;

internal sealed class SpeciesAnalysis() : TableAnalysis("species", Topic.Impact, 2)
{
    private const int MostCompartments = 12;
    private const int MostSpecies = 500;

    /// <summary>The most species that the summary and the figure show, by their catch.</summary>
    private const int MostShown = 12;

    private const string UsualCompartments =
        "upper lower middle top bottom uppercodend lowercodend codend cover retained escaped passed excluded "
        + "test control haut bas milieu superieur inferieur cul housse retenus exclus essai temoin";

    public override AnalysisText About => SpeciesText.About;

    public override IReadOnlyList<Setting> Settings =>
        [
            Species,
            Compartments,
            Weights,
            TableSettings.Haul,
            CatchSettings.Fractions,
            CatchSettings.Raising,
            CatchSettings.Gear,
            CatchSettings.Count,
            .. TableSettings.Common,
            TableSettings.ExcludeHauls,
            FitSettings.Level,
        ];

    public override IReadOnlyList<Example> Examples =>
        [new("simulated-separator", SpeciesText.Separator, "simulated-separator.csv")];

    private static Role Species =>
        new(
            SpeciesLabels.Species,
            SpeciesText.Species,
            "espece especes speciesname commonname taxon",
            "sp spp name nom"
        );

    private static Setting<string[]?> Compartments => Setting.Words("compartments", SpeciesText.Compartments, "A,B");

    private static Setting<bool> Weights => Setting.Flag("weights", SpeciesText.Weights);

    /// <summary>No species comes before another.</summary>
    protected override IEnumerable<NamedEstimate> Headline(Findings findings) => findings.Estimates;

    protected override IEnumerable<Outcome> Analyse(Job job, Dataset data)
    {
        var column = data.Require(Species);
        data.Find(TableSettings.Haul);
        var compartments = FindCompartments(data);
        var species = AmountReader
            .Read(data, compartments, column)
            .GroupBy(each => each.Kind, StringComparer.OrdinalIgnoreCase)
            .Select(kind =>
                (
                    Name: kind.Key,
                    Hauls: kind.GroupBy(each => each.Haul)
                        .Select(haul => new Haul(haul.Key, haul.Select(each => each.Catch)))
                        .ToList()
                )
            )
            .ToList();
        if (species.Count > MostSpecies)
        {
            throw new InputException(SpeciesText.TooMany(column.Name, MostSpecies));
        }

        if (!job.Has(Compartments) && compartments[0].Code is null && Candidates(data) is { Count: > 0 } unused)
        {
            data.Warn(SpeciesNotices.ColumnsUnused([.. unused.Select(each => each.Name)]));
        }

        var used = data.Table.Columns.Except(data.FreeColumns).Concat(compartments.Select(each => each.Column));
        var areWeights =
            job.Get(Weights)
            || used.Any(each =>
                each.Unit?.ToLowerInvariant() is "kg" or "g" or "t" or "lb" || each.Key is "weight" or "poids" or "kg"
            );
        data.Ledger.Catches = () => ByGear(species, compartments, data.Register);
        data.Ledger.CatchUnit =
            !areWeights ? LedgerText.Animals.Label
            : used.Select(each => each.Unit).FirstOrDefault(unit => Units.Weight.SizeOf(unit) is not null) is { } unit
                ? Text.Of(unit)
            : LedgerText.Weight;
        var findings = new Findings().Warn(SpeciesSeparation.Inspect(species));
        findings.Add(FitTerms.Hauls, species.SelectMany(each => each.Hauls).DistinctBy(haul => haul.Name).Count());
        var outcome = new Outcome("shares", findings) { Level = job.Require(FitSettings.Level) };
        var shares = species
            .Where(each => each.Hauls.Exists(haul => haul.HasFish))
            .Select(each => new Separated(
                each.Name,
                each.Hauls.FindAll(haul => haul.HasFish),
                [.. compartments.Select((_, j) => SpeciesSeparation.Share(each.Hauls, j, outcome.Level, areWeights))]
            ))
            .ToList();
        return
        [
            outcome.Findings.Failed
                ? outcome
                : Describe(
                    outcome with
                    {
                        Method = SpeciesText.Method(areWeights),
                    },
                    shares,
                    [.. compartments.Select(each => each.Term.Name)]
                ),
        ];
    }

    /// <summary>A species that is missing from a haul counts there as a zero.</summary>
    private static IEnumerable<GearCatch> ByGear(
        List<(string Name, List<Haul> Hauls)> species,
        Compartment[] compartments,
        HaulRegister? register
    ) =>
        from each in species
        from name in register?.Hauls.Select(haul => haul.Name) ?? []
        let haul = each.Hauls.Find(haul => haul.Name == name)
        from j in Enumerable.Range(0, compartments.Length)
        select new GearCatch(name, each.Name, compartments[j].Term, haul?.Classes.Sum(c => c.Raised(j)) ?? 0);

    private static Compartment[] FindCompartments(Dataset data)
    {
        var (codes, given) = (data.Find(CatchSettings.Gear), data.Job.Get(Compartments));
        var found = codes is not null
            ? Array.ConvertAll(given ?? data.Table.CodesIn(codes), name =>
                Compartment.Coded(data, codes, name, Compartments)
            )
            :
            [
                .. (given?.Select(name => data.Named(name, Compartments)) ?? Recognise(data)).Select(
                    column => new Compartment(new(column.Name, Text.Of(column.Name)), column)
                ),
            ];
        if (
            found.Length is < 2 or > MostCompartments
            || found.DistinctBy(each => (each.Column, each.Code)).Count() < found.Length
        )
        {
            throw new InputException(
                SettingText.BadValue(
                    Compartments.Name,
                    string.Join(',', found.Take(MostCompartments + 1).Select(each => each.Term.Name)),
                    SpeciesText.CompartmentList(MostCompartments)
                )
            );
        }

        for (var j = 0; j < found.Length; j++)
        {
            data.Assign(
                new(
                    $"{SpeciesLabels.Compartment.Name}{j + 1}",
                    Text.Neutral($"{SpeciesLabels.Compartment.Label} {j + 1}")
                ),
                found[j].Column,
                found[j].Code
            );
        }

        return found;
    }

    /// <summary>
    /// Only usual names are trusted: any other column of numbers could as well be a depth or a duration.
    /// </summary>
    private static List<Column> Recognise(Dataset data) =>
        Candidates(data).FindAll(column => UsualCompartments.Split(' ').Contains(column.Key)) is { Count: >= 2 } usual
            ? usual
            : throw new InputException(
                SpeciesText.WhichCompartments(data.Table.Source, [.. data.FreeColumns.Select(column => column.Name)])
            );

    private static List<Column> Candidates(Dataset data) =>
        [
            .. data.FreeColumns.Where(column =>
                !CatchSettings.Length.Aliases.Contains(column.Key) && data.Rows.Any(row => column.TryRead(row, out _))
            ),
        ];

    private static Outcome Describe(Outcome outcome, List<Separated> species, string[] compartments)
    {
        var cells = species
            .SelectMany(each =>
                compartments.Select(
                    (compartment, j) => (Species: each.Name, Compartment: compartment, Share: each.Shares[j])
                )
            )
            .ToList();
        outcome = outcome.With(findings =>
            cells.ForEach(cell => findings.Add(SpeciesLabels.ShareOf(cell.Species, cell.Compartment), cell.Share))
        );
        var shown = species
            .OrderByDescending(each => each.Hauls.Sum(haul => Caught(haul, compartments.Length).Sum()))
            .Take(MostShown)
            .ToList();
        return outcome with
        {
            Summary = Text.Join(shown.Select(each => Mostly(each, compartments, outcome.Level))),
            Tables =
            [
                ResultTable
                    .Of(SpeciesLabels.CatchTable, species, Prominence.Main)
                    .Words(SpeciesLabels.Species, each => each.Name)
                    .Numbers(FitTerms.Hauls, each => each.Hauls.Count)
                    .Numbers(
                        compartments.Select(name => new Term($"{name}_{ValueLabels.Catch.Name}", Text.Of(name))),
                        (each, j) => each.Hauls.Sum(haul => Caught(haul, compartments.Length)[j])
                    ),
                ResultTable
                    .Of(SpeciesLabels.ShareTable, cells, Prominence.Export)
                    .Words(SpeciesLabels.Species, cell => cell.Species)
                    .Words(SpeciesLabels.Compartment, cell => cell.Compartment)
                    .Numbers(SpeciesLabels.Share, cell => cell.Share.Value)
                    .Limits(cell => cell.Share),
            ],
            Figures = () => [new("shares", SpeciesText.Caption, Draw(shown, compartments))],
        };
    }

    private static double[] Caught(Haul haul, int compartments) =>
        [.. Enumerable.Range(0, compartments).Select(j => haul.Classes.Sum(c => c.Raised(j)))];

    private static Text Mostly(Separated species, string[] compartments, double level) =>
        species.Shares.Index().MaxBy(each => each.Item.Value) switch
        {
            (var j, { Value: { } share, Lower: { } lower, Upper: { } upper }) => SpeciesText.MostlyWithin(
                species.Name,
                compartments[j],
                share,
                level,
                lower,
                upper
            ),
            var (j, estimate) => SpeciesText.Mostly(species.Name, compartments[j], estimate.Value ?? double.NaN),
        };

    private static Panel Draw(List<Separated> species, string[] compartments)
    {
        double Place(int i, int j) => i + (0.6 * (j - (compartments.Length / 2.0) + 1) / (compartments.Length + 1));
        return new(
            new(SpeciesLabels.Species.Label) { Categories = species.ConvertAll(each => Text.Of(each.Name)) },
            Axis.Share(SpeciesText.ShareAxis),
            [
                new Points(
                    species.SelectMany(
                        (each, i) =>
                            each
                                .Hauls.Select(haul => Caught(haul, compartments.Length))
                                .Select(caught => new Mark(Place(i, -1), caught[0] / caught.Sum()))
                    )
                )
                {
                    IsHollow = true,
                },
                .. compartments.SelectMany(
                    IEnumerable<Layer> (name, j) =>
                        [
                            new Whiskers(
                                species.Select(
                                    (each, i) =>
                                        new Extent(
                                            Place(i, j),
                                            each.Shares[j].Lower ?? double.NaN,
                                            each.Shares[j].Upper ?? double.NaN
                                        )
                                )
                            )
                            {
                                Colour = j,
                            },
                            new Points(
                                species.Select((each, i) => new Mark(Place(i, j), each.Shares[j].Value ?? double.NaN))
                            )
                            {
                                Name = Text.Of(name),
                                Colour = j,
                            },
                        ]
                ),
            ]
        );
    }

    private sealed record Separated(string Name, List<Haul> Hauls, Estimate[] Shares);
}
