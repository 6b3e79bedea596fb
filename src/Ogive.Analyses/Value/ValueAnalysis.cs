using Ogive.Analyses.Declarations;
using Ogive.Analyses.Jobs;
using Ogive.Analyses.Results;
using Ogive.Analyses.Shared;
using Ogive.Analyses.Trials;
using Ogive.Impact;
using Ogive.Tables;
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
            GearCost,
            GearLife,
            HaulCost,
            ExtraMinutes,
            HourlyCost,
            Minutes,
            .. CatchSettings.Common.Where(setting => setting != CatchSettings.Block),
            FitSettings.Level,
        ];

    public override IReadOnlyList<Example> Examples =>
        [
            new(
                "shrimp-grades",
                ValueText.ShrimpGrades,
                "shrimp-grades.csv",
                ("prices", "large=5.06,cooked=2.46,industrial=1.33,discard=0")
            ),
        ];

    protected override IEnumerable<Outcome> Analyse(Job job, Dataset data)
    {
        job.Exclude(Prices, Bands);
        job.Exclude(Prices, Price);
        var minutes = data.Find(Minutes);
        var (catches, rowsOfHaul, weighing) = job.Get(Bands) is { } bands ? ByLength(data, bands) : ByGrade(data);
        var options = new ValueOptions
        {
            GearCost = job.Get(GearCost) ?? 0,
            GearLife = job.Has(GearCost) ? job.Get(GearLife) : null,
            HaulCost =
                (job.Get(HaulCost) ?? 0)
                + (job.Get(ExtraMinutes) is { } extra ? extra / 60 * job.Require(HourlyCost) : 0),
            Minutes = minutes is null
                ? null
                : rowsOfHaul.ToDictionary(
                    haul => haul.Key,
                    haul => Duration(minutes, Catches.RowOfValue(haul.Key, haul.Value, minutes))
                ),
            Level = job.Require(FitSettings.Level),
        };
        return
        [
            ValueOutcome.Describe(
                GearValue.Compare(catches, options),
                catches,
                options.Level,
                Text.Join(ValueText.Method, weighing)
            ),
        ];
    }

    private static double Duration(Column column, int row) =>
        column.ReadAmount(row) is var minutes and > 0 ? minutes : throw column.Error(row, ValueText.NoDuration);

    private static Valued ByGrade(Dataset data)
    {
        var prices = data.Job.Get(Prices);
        var column = prices is null ? data.Find(Price) ?? throw new InputException(ValueText.NeedsPrices) : null;
        var gears = Compartment.Find(data, [CatchSettings.Test, CatchSettings.Control], Grade);
        var grade = data.Require(Grade);
        var amounts = AmountReader.Read(data, gears, grade);
        return new(
            amounts.ConvertAll(each => new GradedCatch(
                each.Haul,
                each.Kind,
                PriceOf(each),
                each.Catch.Raised(0),
                each.Catch.Raised(1)
            )),
            amounts
                .GroupBy(each => each.Haul)
                .ToDictionary(haul => haul.Key, IReadOnlyList<int> (haul) => [.. haul.Select(each => each.Row)])
        );

        double PriceOf(Amounts each) =>
            column?.ReadAmount(each.Row)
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
                    .Select(c => (Haul: haul.Name, Class: c))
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
        if (classes.Count > 0 && IsOdd(Kilograms(middle), middle * Units.Length.SizeOf(read.Unit)))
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
                            weight * each.Class.Raised(0),
                            weight * each.Class.Raised(1)
                        );
                    }),
            ],
            read.RowsOfHaul,
            ValueText.Weighed(relation.A, relation.B, middle, Kilograms(middle))
        );
    }

    /// <summary>
    /// From eels to scallops, an animal weighs from 0.3 to 2,000 kg for each cubed metre of its length. With no unit,
    /// only its weight can be judged.
    /// </summary>
    private static bool IsOdd(double kilograms, double? metres) =>
        metres is { } length ? kilograms / Math.Pow(length, 3) is < 0.3 or > 2000 : kilograms is < 1e-3 or > 200;

    private static string NameOf(PriceBand[] bands, int band) =>
        FormattableString.Invariant(
            band < 0 ? (FormattableString)$"< {bands[0].From}"
            : band + 1 < bands.Length ? (FormattableString)$"{bands[band].From}–{bands[band + 1].From}"
            : $"≥ {bands[band].From}"
        );

    private sealed record Valued(
        List<GradedCatch> Catches,
        IReadOnlyDictionary<string, IReadOnlyList<int>> RowsOfHaul,
        Text? Weighing = null
    );
}
