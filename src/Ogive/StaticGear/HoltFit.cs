using MathNet.Numerics.LinearRegression;
using Ogive.Counts;
using Ogive.Curves.Bells;
using Ogive.Fitting;
using Ogive.Selectivity;
using Ogive.Wording;

namespace Ogive.StaticGear;

/// <summary>The log of the larger mesh's catch over the smaller's in one class, per unit of effort.</summary>
internal sealed record LogRatio(double Length, double Value, bool IsUsed);

/// <summary>
/// The regression for two neighbouring meshes. Its line is NaN when fewer than two classes could be used.
/// </summary>
internal sealed record MeshPair(
    double Smaller,
    double Larger,
    IReadOnlyList<LogRatio> Ratios,
    double Intercept,
    double Slope
)
{
    /// <summary>The sum of the two meshes' modes.</summary>
    public double SumOfModes => -2 * Intercept / Slope;

    public bool IsUsable => Slope > 0 && SumOfModes > 0;

    public double Sd(double k) => IsUsable ? Math.Sqrt(k * (Larger - Smaller) / Slope) : double.NaN;
}

/// <summary>Holt's (1963) method, as the 1995 manual works it.</summary>
internal sealed class HoltFit(Findings findings, Gang gang, Sample sample, IReadOnlyList<MeshPair> pairs)
    : Fit(Method, findings)
{
    public const string Method = "holt";

    /// <summary>A class with less than this share of a pair's catch gives too erratic a ratio.</summary>
    private const double LeastShare = 0.025;

    public Gang Gang { get; } = gang;

    public Sample Sample { get; } = sample;

    public IReadOnlyList<MeshPair> Pairs { get; } = pairs;

    public double K => Findings.ValueOf(StaticTerms.K);

    public double Sd => Findings.ValueOf(BellTerms.Sd);

    public static HoltFit Of(IEnumerable<Haul> sets, Gang gang, double? mesh = null)
    {
        var (nets, sorted) = gang.Sorted(sets);
        var (sample, findings) = (new Sample(sorted, nets.Count), new Findings());
        if (!FittedModel.Describe(sample, findings) || findings.Warn(GillnetDesign.Inspect(nets, sample)).Failed)
        {
            return new(findings, nets, sample, []);
        }

        int[] catching = [.. Enumerable.Range(0, nets.Count).Where(j => sample.Measured[j] > 0)];
        List<MeshPair> pairs =
        [
            .. catching.Zip(catching.Skip(1), (first, second) => Regress(nets, sample, first, second)),
        ];
        var usable = pairs.FindAll(pair => pair.IsUsable);
        if (usable.Count == 0)
        {
            return new(findings.Warn(StaticWarnings.NoPairs), nets, sample, pairs);
        }

        var k =
            usable.Sum(pair => pair.SumOfModes * (pair.Smaller + pair.Larger))
            / usable.Sum(pair => Math.Pow(pair.Smaller + pair.Larger, 2));
        var (mode, scaled) = (k * nets.Meshes[0], nets.Scaled(sample));
        findings.Add(BellTerms.Mode, new Estimate(mode));
        findings.Add(BellTerms.Sd, new Estimate(usable.Average(pair => pair.Sd(k))));
        findings.Add(StaticTerms.K, new Estimate(k));
        findings.Warn(FitWarnings.HandMethod);
        findings.Warn(
            usable.Count < pairs.Count
                ?
                [
                    StaticWarnings.PairsLeftOut([
                        .. pairs.Except(usable).Select(pair => Text.Neutral($"{pair.Smaller}–{pair.Larger}")),
                    ]),
                ]
                : []
        );
        findings.Warn(findings.ValueOf(BellTerms.Sd) > 2 * scaled.Spread ? [StaticWarnings.BellWiderThanCatch] : []);
        findings.Warn(scaled.Covers(mode) ? [] : [StaticWarnings.ModeOutside(mode, scaled.Smallest, scaled.Largest)]);
        if (mesh is { } asked)
        {
            findings.Add(StaticTerms.MeshMode, new Estimate(k * asked));
            findings.Add(StaticTerms.MeshSd, new Estimate(findings.ValueOf(BellTerms.Sd)));
            findings.Warn(nets.Reach(asked));
        }

        return new(findings, nets, sample, pairs);
    }

    public double Height(double length, double mesh) => Math.Exp(-Math.Pow((length - (K * mesh)) / Sd, 2) / 2);

    private static MeshPair Regress(Gang gang, Sample sample, int first, int second)
    {
        var classes = sample
            .Hauls.SelectMany(set => set.Classes)
            .Where(c => c.Fractions[first] > 0 && c.Fractions[second] > 0)
            .GroupBy(c => c.Length)
            .OrderBy(group => group.Key)
            .Select(group =>
                (Length: group.Key, First: group.Sum(c => c.Raised(first)), Second: group.Sum(c => c.Raised(second)))
            )
            .ToList();
        var least = LeastShare * classes.Sum(c => c.First + c.Second);
        var ratios = classes
            .FindAll(c => c.First > 0 && c.Second > 0)
            .ConvertAll(c => new LogRatio(
                c.Length,
                Math.Log(c.Second / gang.Efforts[second] / (c.First / gang.Efforts[first])),
                c.First + c.Second >= least
            ));
        var used = ratios.FindAll(ratio => ratio.IsUsed);
        var (intercept, slope) =
            used.Count > 1
                ? SimpleRegression.Fit([.. used.Select(ratio => ratio.Length)], [.. used.Select(ratio => ratio.Value)])
                : (double.NaN, double.NaN);
        return new(gang.Meshes[first], gang.Meshes[second], ratios, intercept, slope);
    }
}
