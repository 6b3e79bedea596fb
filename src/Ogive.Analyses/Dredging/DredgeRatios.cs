using Ogive.Analyses.Declarations;
using Ogive.Analyses.Results;
using Ogive.Analyses.Shared;
using Ogive.Analyses.Trials;
using Ogive.Efficiency;
using Ogive.Wording;
using static Ogive.Analyses.Dredging.DredgeSettings;

namespace Ogive.Analyses.Dredging;

/// <summary>Reads dives by age or size group, and describes their ratio estimates.</summary>
internal static class DredgeRatios
{
    public static Outcome Describe(Dataset data)
    {
        var (job, findings) = (data.Job, new Findings());
        job.Exclude(Age, Groups);
        var bySize = job.Has(Groups) || (data.Peek(Age) is null && data.Peek(CatchSettings.Length) is not null);
        var level = job.Require(FitSettings.Level);
        var ratios = RatioEstimate.ByGroup(bySize ? ReadSizes(data) : ReadAges(data), level, findings);
        var outcome = new Outcome(Ratio, findings) { Level = level, Method = DredgeText.RatioMethod(level) };
        return findings.Failed
            ? outcome
            : outcome with
            {
                Summary = DredgeText.RatioSummary(FitText.Quote(ratios[^1].Efficiency, level)),
                Tables = [Table(ratios)],
                Figures = () => [Draw(ratios, level)],
            };
    }

    private static List<DiveCount> ReadSizes(Dataset data)
    {
        double[] breaks = [.. (data.Job.Get(Groups) ?? []).Distinct().Order()];
        string GroupOf(double length) =>
            (breaks.Length, breaks.Count(edge => edge <= length)) switch
            {
                (0, _) => "",
                (_, 0) => FormattableString.Invariant($"<{breaks[0]}"),
                (var all, var passed) when passed == all => FormattableString.Invariant($"{breaks[^1]}+"),
                (_, var passed) => FormattableString.Invariant($"{breaks[passed - 1]}-{breaks[passed]}"),
            };

        return
        [
            .. from dive in CatchReader.Read(data, Caught, Missed).Hauls
            from size in dive.Classes
            where size.Fractions.All(fraction => fraction > 0)
            orderby size.Length
            select new DiveCount(dive.Name, GroupOf(size.Length), size.Raised(0), size.Raised(1))
            {
                Measured = size.Total,
            },
        ];
    }

    /// <summary>Ages such as 3+ are names, so the reader of lengths will not do.</summary>
    private static List<DiveCount> ReadAges(Dataset data)
    {
        Role[] roles = [Caught, Missed];
        var (columns, age, dive) = (data.Require(roles), data.Find(Age), data.Find(TableSettings.Haul));
        var fractions = new SamplingFractions(
            data,
            [.. roles.Zip(columns, (role, column) => new Compartment(role.Term, column, Aliases: role.Aliases))]
        );
        double Raised(int j, int row) =>
            columns[j].ReadAmount(row) is var count and > 0 ? count / fractions.Read(j, row, hasFish: true) : 0;
        return
        [
            .. data
                .Rows.Select(row => new DiveCount(
                    dive?.NameIn(row) ?? "",
                    age?.NameIn(row) ?? "",
                    Raised(0, row),
                    Raised(1, row)
                )
                {
                    Measured = columns.Sum(column => column.ReadAmount(row)),
                })
                .OrderBy(count => count.Group, NaturalOrder.Instance),
        ];
    }

    private static ResultTable Table(List<RatioEstimate> ratios) =>
        ResultTable
            .Of(DredgeLabels.RatioTable, ratios, Prominence.Main)
            .Words(DredgeLabels.Group, NameOf)
            .Numbers(DredgeLabels.Dives, r => r.Dives)
            .Numbers(DredgeLabels.Caught, r => r.Caught)
            .Numbers(DredgeLabels.Missed, r => r.Missed)
            .Numbers(DredgeTerms.Efficiency, r => r.Efficiency.Value)
            .Numbers(DredgeLabels.Variance, r => r.Efficiency.StandardError * r.Efficiency.StandardError)
            .Numbers(DredgeLabels.Bias, r => r.Bias)
            .Numbers(DredgeLabels.Jackknife, r => r.Jackknife.Value)
            .Numbers(DredgeLabels.JackknifeError, r => r.Jackknife.StandardError);

    private static Text NameOf(RatioEstimate ratio) =>
        ratio.Group is null ? DredgeText.AllGroups : Text.Of(ratio.Group);

    private static Figure Draw(List<RatioEstimate> ratios, double level) =>
        new(
            "ratios",
            DredgeText.RatioCaption(level),
            new Panel(
                new(DredgeLabels.Group.Label) { Categories = ratios.ConvertAll(NameOf) },
                Axis.Share(DredgeTerms.Efficiency.Label),
                [
                    new Whiskers(
                        ratios.Select(
                            (r, i) => new Extent(i, r.Efficiency.Lower ?? double.NaN, r.Efficiency.Upper ?? double.NaN)
                        )
                    ),
                    new Points(ratios.Select((r, i) => new Mark(i, r.Efficiency.Value ?? double.NaN))),
                ]
            )
        );
}
