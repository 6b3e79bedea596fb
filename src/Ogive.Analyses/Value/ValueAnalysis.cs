using Ogive.Analyses.Declarations;
using Ogive.Analyses.Jobs;
using Ogive.Analyses.Results;
using Ogive.Analyses.Shared;
using Ogive.Analyses.Trials;
using Ogive.Counts;
using Ogive.Impact;
using Ogive.Tables;
using Ogive.Tables.Times;
using Ogive.Wording;
using static Ogive.Analyses.Value.ValueSettings;

namespace Ogive.Analyses.Value;

internal sealed class ValueAnalysis() : TableAnalysis("value", Topic.Impact, 1)
{
    public override AnalysisText About => ValueText.About;

    public override IReadOnlyList<Setting> Settings =>
        [
            CatchSettings.Test,
            CatchSettings.Control,
            Grade,
            Prices,
            Price,
            Bands,
            CatchSettings.LengthWeight,
            Currency,
            GearCost,
            GearLife,
            HaulCost,
            ExtraMinutes,
            HourlyCost,
            Minutes,
            CatchSettings.Efforts,
            .. CatchSettings.Common.Where(setting => setting != CatchSettings.Block),
            FitSettings.Level,
        ];

    public override IReadOnlyList<Example> Examples =>
        [
            new(
                "shrimp-grades",
                ValueText.ShrimpGrades,
                "shrimp-grades.csv",
                ("prices", "large=5.06,cooked=2.46,industrial=1.33,discard=0"),
                ("currency", "CAD")
            ),
        ];

    protected override IEnumerable<Outcome> Analyse(Job job, Dataset data)
    {
        job.Exclude(Prices, Bands);
        job.Exclude(Prices, Price);
        var (catches, rowsOfHaul, unit, weighing) = job.Get(Bands) is { } bands ? ByLength(data, bands) : ByGrade(data);
        var currency = job.Get(Currency);
        if (currency is null)
        {
            data.Assume(ValueText.NoCurrency);
        }

        if (unit is null)
        {
            data.Assume(ValueText.NoUnit);
        }

        var minutes = data.Find(Minutes);
        var options = new ValueOptions
        {
            GearCost = job.Get(GearCost) ?? 0,
            GearLife = job.Has(GearCost) ? job.Get(GearLife) : null,
            HaulCost =
                (job.Get(HaulCost) ?? 0)
                + (job.Get(ExtraMinutes) is { } extra ? extra / 60 * job.Require(HourlyCost) : 0),
            Minutes = minutes is null
                ? null
                : rowsOfHaul.ToDictionary(haul => haul.Key, haul => Duration(data, minutes, haul.Key, haul.Value)),
            Level = job.Require(FitSettings.Level),
        };
        return
        [
            ValueOutcome.Describe(
                GearValue.Compare(catches, options),
                catches,
                options.Level,
                Text.Join(ValueText.Method, weighing),
                new(currency, unit)
            ),
        ];
    }

    protected override IEnumerable<NamedEstimate> Headline(Findings findings) =>
        findings.Estimates.Where(each => each.Term.Name == ImpactTerms.DifferencePerHaul.Name);

    /// <summary>
    /// A haul's minutes; their mean over the gears, where each has its own and the catches were brought to that.
    /// </summary>
    private static double Duration(Dataset data, Column column, string haul, IReadOnlyList<int> rows)
    {
        var gear = column.IsConstant(rows) ? null : RoleInference.GearColumn(data);
        return rows.GroupBy(row => gear?[row])
            .Select(own => Catches.RowOfValue(haul, [.. own], column))
            .Average(row =>
            {
                var seconds = Durations.Read(column, row, assumedUnit: 60);
                return seconds > 0 ? seconds / 60 : throw column.Error(row, ValueText.NoDuration);
            });
    }

    /// <summary>What brings each gear's catch to the mean of their efforts.</summary>
    private static double[] Levelling(IReadOnlyList<double>? efforts) =>
        efforts is null ? [1, 1] : [.. efforts.Select(effort => efforts.Average() / effort)];

    private static Valued ByGrade(Dataset data)
    {
        var prices = data.Job.Get(Prices);
        var column = prices is null ? PriceColumn.Find(data) : null;
        var gears = Compartment.Find(data, [CatchSettings.Test, CatchSettings.Control], Grade);
        var grade = data.Require(Grade);
        var amounts = AmountReader.Read(data, gears, grade);
        var priced = column is null ? null : PriceColumn.For(data, column, gears[0]);
        data.Checks.Add(Discards.Check);
        var efforts = GearEfforts.Find(data, gears, isUnpaired: false);
        var (catches, rowsOfHaul) = (new List<GradedCatch>(), new Dictionary<string, IReadOnlyList<int>>());
        foreach (var haul in amounts.GroupBy(each => each.Haul))
        {
            var rows = rowsOfHaul[haul.Key] = [.. haul.Select(each => each.Row)];
            var scales = Levelling(
                efforts?.Of(
                    haul.Key,
                    rows,
                    [true, true],
                    [.. gears.Select((_, j) => haul.Any(each => each.Catch.Counts[j] > 0))]
                )
            );
            catches.AddRange(
                haul.Select(each => new GradedCatch(
                    each.Haul,
                    each.Kind,
                    PriceOf(each),
                    scales[0] * each.Catch.Raised(0),
                    scales[1] * each.Catch.Raised(1)
                ))
            );
        }

        // A haul in which neither gear caught any of this is a difference of 0.
        foreach (
            var haul in data.Register?.Hauls.Where(haul =>
                catches.Count > 0
                && !rowsOfHaul.ContainsKey(haul.Name)
                && haul.Rows.Exists(row => gears.Any(gear => gear.Holds(row)))
            )
                ?? []
        )
        {
            (rowsOfHaul[haul.Name], data.Ledger.Hauls[haul.Name]) = (haul.Rows, new(null, null));
            catches.Add(new(haul.Name, catches[0].Grade, catches[0].Price, 0, 0));
        }

        var weights = gears[0].Code is null ? gears[0].Column : data.Peek(CatchSettings.Count);
        return new(catches, rowsOfHaul, Units.Weight.SizeOf(weights?.Unit) is null ? null : weights?.Unit);

        double PriceOf(Amounts each) =>
            priced?.Read(each.Row)
            ?? (
                prices?.TryGetValue(each.Kind, out var price) == true
                    ? price
                    : throw grade.Error(each.Row, ValueText.NoPrice(each.Kind))
            );
    }

    private static Valued ByLength(Dataset data, PriceBand[] bands)
    {
        var relation = data.Job.Require(CatchSettings.LengthWeight);
        double Kilograms(double length) => relation.Grams(length) / 1000;

        // A class that only one gear could have caught says nothing of their difference.
        var read = CatchReader.Read(data, CatchSettings.Test, CatchSettings.Control);
        var classes = read
            .Hauls.SelectMany(haul =>
                haul.Classes.Where(c => !c.Fractions.Contains(0) || c.Total == 0)
                    .Select(c => (Haul: haul.Name, Class: c, Scales: Levelling(haul.Efforts)))
            )
            .OrderBy(each => each.Class.Length)
            .ToList();
        var unpaired = read
            .Hauls.Where(haul => haul.HasFish && haul.Classes.All(c => c.Total == 0 || c.Fractions.Contains(0)))
            .Select(haul => haul.Name)
            .ToArray();
        if (unpaired.Length > 0)
        {
            data.Warn(ValueNotices.NotPaired(unpaired));
        }

        var middle = classes.Count > 0 ? classes[classes.Count / 2].Class.Length : 0;
        if (classes.Count > 0 && BodyWeight.IsOdd(Kilograms(middle), middle * Units.Length.SizeOf(read.Unit)))
        {
            data.Warn(ValueNotices.OddWeight(middle, Kilograms(middle)));
        }

        return new(
            [
                .. classes
                    .Where(each => !unpaired.Contains(each.Haul))
                    .Select(each =>
                    {
                        var (band, weight) = (
                            Array.FindLastIndex(bands, band => band.From <= each.Class.Length),
                            Kilograms(each.Class.Length)
                        );
                        return new GradedCatch(
                            each.Haul,
                            NameOf(bands, band),
                            band < 0 ? 0 : bands[band].Price,
                            weight * each.Scales[0] * each.Class.Raised(0),
                            weight * each.Scales[1] * each.Class.Raised(1)
                        );
                    }),
            ],
            read.RowsOfHaul,
            "kg",
            ValueText.Weighed(relation.A, relation.B, middle, Kilograms(middle))
        );
    }

    private static string NameOf(PriceBand[] bands, int band) =>
        FormattableString.Invariant(
            band < 0 ? (FormattableString)$"< {bands[0].From}"
            : band + 1 < bands.Length ? (FormattableString)$"{bands[band].From}–{bands[band + 1].From}"
            : $"≥ {bands[band].From}"
        );

    private sealed record Valued(
        List<GradedCatch> Catches,
        IReadOnlyDictionary<string, IReadOnlyList<int>> RowsOfHaul,
        string? Unit,
        Text? Weighing = null
    );
}
