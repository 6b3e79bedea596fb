using System.Globalization;
using Ogive.Analyses.Trials;
using Ogive.Tables;

namespace Ogive.Analyses.Depletion;

/// <summary>The rows of one period at one site: all that show it was fished, and those of this group.</summary>
internal sealed record PeriodRows(double Time, int[] All, int[] Own);

internal sealed record TimedRemoval(double Time, Removal Removal);

/// <summary>Finds the periods that were fished and caught nothing, and so have no row of their own.</summary>
/// <param name="data">The group.</param>
/// <param name="period">The column of periods.</param>
/// <param name="efforts">The column of efforts, unless they are equal.</param>
/// <param name="effortOf">Reads it.</param>
/// <param name="isRowAnAnimal">Whether an empty pass could have had no row.</param>
internal sealed class EmptyPasses(
    Dataset data,
    Column? period,
    Column? efforts,
    Func<Column, int, double> effortOf,
    bool isRowAnAnimal
)
{
    /// <summary>Higher numbers are codes, and do not count passes.</summary>
    public const int MostPasses = 30;

    private readonly int? stated = PeriodRoles.PassesStated(data);
    private readonly List<string> filled = [];
    private readonly List<string> unknown = [];
    private double fewestPasses = double.PositiveInfinity;

    /// <summary>The empty periods of one site.</summary>
    public List<TimedRemoval> Of(string site, List<PeriodRows> periods, List<TimedRemoval> fished, bool arePasses)
    {
        var empty = new List<TimedRemoval>();
        void Add(double time, string label, double? effort)
        {
            (effort > 0 ? filled : unknown).Add(site.Length > 0 ? $"{label} ({site})" : label);
            empty.AddRange(effort is { } known and > 0 ? [new(time, new(site, [], 0, known))] : []);
        }

        foreach (var other in AreFishedTogether(periods) ? periods.FindAll(each => each.Own.Length == 0) : [])
        {
            Add(
                other.Time,
                period![other.All[0]],
                efforts is null ? 1
                    : efforts.FirstWithValue(other.All) is { } row ? effortOf(efforts, row)
                    : null
            );
        }

        var usualEffort = fished.DistinctBy(each => each.Removal.Effort).ToList() is [var only]
            ? only.Removal.Effort
            : (double?)null;
        foreach (
            var pass in arePasses
                ? Absent([.. fished.Concat(empty).Select(each => each.Time)]).Except(periods.Select(each => each.Time))
                : []
        )
        {
            Add(pass, pass.ToString(CultureInfo.InvariantCulture), usualEffort);
        }

        return empty;
    }

    /// <summary>Says what was filled in, once every site has been seen.</summary>
    public void Report()
    {
        if (stated is not null && double.IsPositiveInfinity(fewestPasses))
        {
            throw new InputException(DepletionErrors.PassesNotNumbered(data.Table.Source, MostPasses));
        }

        data.Checks.Add(_ => filled.Count > 0 && stated is null ? [DepletionNotices.PassesFilled([.. filled])] : []);
        data.Checks.Add(_ => unknown.Count > 0 ? [DepletionNotices.PassesUnknown([.. unknown])] : []);
        if (filled.Count > 0 && stated is not null)
        {
            data.Assume(DepletionNotices.PassesFilled([.. filled]).Text);
        }

        if (isRowAnAnimal && stated is null && period is not null)
        {
            data.Assume(DepletionText.LastPassHasARow);
            data.Checks.Add(review => MorePassesElsewhere(review, period));
        }
    }

    /// <summary>Where others had more passes, this site's last may have caught nothing.</summary>
    private IEnumerable<FitWarning> MorePassesElsewhere(Review review, Column passes)
    {
        var most = data.Whole.Rows.Max(row =>
            passes.TryRead(row, out var number) ? number : Ordinal.Of(passes[row])?.Number ?? 0
        );
        var remedy = Remedy.Of(PeriodRoles.Passes.Name, most);
        return most > fewestPasses && !IsFiltered() && review.Try(remedy) is { Matters: true } shift
            ? [DepletionNotices.MorePassesElsewhere(fewestPasses, most, AccountWarnings.ThatWay(shift), remedy)]
            : [];
    }

    /// <summary>
    /// Whether other species' rows are of the same fishing: they share most periods, with the same efforts.
    /// </summary>
    private bool AreFishedTogether(List<PeriodRows> periods)
    {
        var own = periods.FindAll(each => each.Own.Length > 0);
        var shareEfforts = efforts is null || periods.TrueForAll(each => efforts.IsConstant(each.All));
        return shareEfforts && (isRowAnAnimal || 2 * own.Count(each => each.All.Length > each.Own.Length) >= own.Count);
    }

    /// <summary>The numbers that are missing from a series of passes.</summary>
    private IEnumerable<double> Absent(double[] passes)
    {
        var areCounted =
            passes.All(pass => double.IsInteger(pass) && pass is >= 1 and <= MostPasses) && !(stated > MostPasses);
        if (!areCounted || IsFiltered())
        {
            return [];
        }

        var (first, last) = ((int)passes.Min(), (int)passes.Max());
        if (stated < last)
        {
            throw new InputException(DepletionErrors.MorePassesThanStated(data.Table.Source, last, stated.Value));
        }

        // Numbers that start higher may run on from another site.
        fewestPasses = Math.Min(fewestPasses, last);
        first = stated is not null || (isRowAnAnimal && first == 2) ? 1 : first;
        return Enumerable.Range(first, (stated ?? last) - first + 1).Select(pass => (double)pass).Except(passes);
    }

    private bool IsFiltered() => PeriodRoles.IsFiltered(data, period);
}
