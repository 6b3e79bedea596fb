using Ogive.Tables;

namespace Ogive.Analyses.Trials;

/// <summary>
/// Looks among the unused columns for subsampling. That is done last, when efforts and totals have their columns.
/// </summary>
internal sealed class SpareFractions(Review review, IReadOnlyList<Compartment> compartments, SamplingFractions used)
{
    /// <summary>Words that suggest subsampling beside a compartment's name, but are too vague to go by.</summary>
    private static readonly string[] HintWords =
    [
        "taux",
        "coef",
        "prop",
        "ratio",
        "sample",
        "measured",
        "mesure",
        "echantillon",
        "percent",
        "pct",
        "pourcent",
    ];

    private const string SampleWords =
        "sample sampled samples subsampled sorted counted measured echantillon echantillonnes tries mesures";

    private readonly Dataset data = review.Data;

    /// <summary>Whether some columns hold only shares, of which some are whole and some are not.</summary>
    public static bool HoldShares(Column[] columns, int[] rows) =>
        Array.TrueForAll(columns, column => column.HasOnly(rows, number => number is > 0 and <= 1))
        && Array.Exists(columns, column => !column.HasOnly(rows, number => number < 1))
        && Array.Exists(columns, column => !column.HasOnly(rows, number => number == 1));

    public IEnumerable<FitWarning> Check()
    {
        var unused = data.FreeColumns.Where(IsSuspect).ToList();
        unused =
            unused.Count > 0 || used.AreStated
                ? unused
                :
                [
                    .. data.FreeColumns.Where(column =>
                        HoldsParts(column) || IsSampleWeight(column) || IsSortedPart(column)
                    ),
                ];
        if (unused.Count > 0)
        {
            return Doubt(unused, used.AreStated ? null : AsPartsOfWholes(unused) ?? Reading(unused));
        }

        if (used.AreStated)
        {
            string[] whole = [.. compartments.Where((_, j) => !used.IsStated(j)).Select(each => each.Name)];
            return whole.Length > 0 ? [InputWarnings.SubsamplingPartial(whole)] : [];
        }

        var shares = SpareEfforts
            .Candidates(data, compartments, isUnpaired: false)
            .FirstOrDefault(columns => !columns[0].SaysEffort() && HoldShares(columns, data.Rows));
        return shares is null || compartments.Count == 1
            ? []
            : Doubt(
                [.. shares.Distinct()],
                Remedy.Of(CatchSettings.Fractions.Name, [.. shares.Distinct().Select(column => column.Name)])
            );
    }

    /// <summary>A column that says that all was measured changes nothing.</summary>
    private bool IsSuspect(Column column) =>
        (SamplingFractions.LooksLikeSubsampling(column) || (!column.SaysEffort() && MayBeSubsampling(column)))
        && !used.IsAccountedFor(data, column)
        && !column.HasOnly(data.Rows, number => number == 1)
        && column.FirstWithValue(data.Rows) is not null;

    /// <summary>Cells such as 1/1 and 1/4.</summary>
    private bool HoldsParts(Column column) =>
        column.Levels(data.Rows, most: 20) is { } levels
        && levels.Exists(level => level is not ("1" or "1/1"))
        && levels.TrueForAll(level =>
            level == "1" || (level.Split('/') is ["1", var parts] && int.TryParse(parts, out _))
        );

    /// <summary>A weight of each haul's catch that is sometimes all of another, and otherwise a part of it.</summary>
    private bool IsSampleWeight(Column column)
    {
        bool IsWhole(Column other) =>
            other != column
            && other.SaysWeight()
            && IsNeverLess(other, column)
            && Array.Exists(data.Rows, row => column.AmountOrZero(row) > 0 && other[row] == column[row]);
        return column.SaysWeight()
            && data.FreeColumns.Any(IsWhole)
            && data.Register?.Hauls.All(haul =>
                compartments.All(each => column.IsConstant(haul.Rows.Where(each.Holds)))
            ) == true;
    }

    /// <summary>Such as the baskets that were sorted, beside those that were caught.</summary>
    private bool IsSortedPart(Column column) => data.FreeColumns.Any(whole => IsSortedFrom(whole, column));

    private bool IsSortedFrom(Column whole, Column sample) =>
        whole != sample
        && sample.SaysAny(SampleWords)
        && (whole.SaysTotal() || HeaderSense.WordsOf(whole.Name).Intersect(HeaderSense.WordsOf(sample.Name)).Any())
        && sample.HasOnly(data.Rows, number => number >= 0)
        && whole.HasOnly(data.Rows, number => number >= 0)
        && IsNeverLess(whole, sample)
        && !IsNeverLess(sample, whole);

    private bool IsNeverLess(Column whole, Column part) =>
        Array.TrueForAll(data.Rows, row => whole.AmountOrZero(row) >= part.AmountOrZero(row));

    private bool AreShares(Column column)
    {
        var isPercent = SamplingFractions.HoldsPercent(data, column);
        return Array.TrueForAll(data.Rows, row =>
            column.IsMissing(row) || SamplingFractions.ShareIn(column, row, isPercent) <= 1
        );
    }

    private IEnumerable<FitWarning> Doubt(List<Column> columns, Remedy? remedy)
    {
        var shift = remedy is null ? null : review.Try(remedy);
        string[] names = [.. columns.Select(column => column.Name)];

        // With no second compartment for it to cancel against, the whole estimate rests on the raising.
        var status = compartments.Count == 1 && shift is not null ? FitStatus.Weak : FitStatus.Ok;
        return shift is { Matters: false }
            ? []
            : [AccountWarnings.SubsamplingUnused(names, shift, shift is null ? null : remedy, status)];
    }

    /// <summary>Each sample over its catch, which is the next amount of its kind that is never less.</summary>
    private Remedy? AsPartsOfWholes(List<Column> samples)
    {
        bool IsWeighedFrom(Column whole, Column sample) =>
            whole.SaysWeight() && (whole.Unit != sample.Unit || IsNeverLess(whole, sample));
        bool Covers(Column whole, Column sample) =>
            !samples.Contains(whole)
            && compartments.All(each => each.IsNamedIn(whole, compartments) == each.IsNamedIn(sample, compartments))
            && (sample.SaysWeight() ? IsWeighedFrom(whole, sample) : IsSortedFrom(whole, sample));
        var wholes = samples.ToDictionary(
            sample => sample,
            sample => data.FreeColumns.FirstOrDefault(whole => Covers(whole, sample))
        );
        return !wholes.ContainsValue(null) && Owners(samples) is { } owned
            ? Remedy.Of(
                CatchSettings.Fractions.Name,
                [.. owned.Select(sample => sample is null ? "1" : $"{sample.Name}/{wholes[sample]?.Name}")]
            )
            : null;
    }

    /// <summary>The setting that would use some columns, if it is plain whose they are and which way up.</summary>
    private Remedy? Reading(List<Column> columns)
    {
        var option =
            columns.Exists(column => column.SaysWeight() || column.SaysRaised()) ? null
            : columns.TrueForAll(AreShares) ? CatchSettings.Fractions
            : columns.TrueForAll(column => column.HasOnly(data.Rows, number => number >= 1)) ? CatchSettings.Raising
            : null;
        return option is not null && Owners(columns) is { } owned
            ? Remedy.Of(option.Name, [.. owned.Select(column => column?.Name ?? "1")])
            : null;
    }

    /// <summary>Some columns in the order of their compartments; null if one of them is nobody's.</summary>
    private Column?[]? Owners(List<Column> columns)
    {
        var isOneForAll = columns.Count == 1 && (compartments[0].Code is not null || compartments.Count == 1);
        Column?[] owned = isOneForAll
            ? [columns[0]]
            : [.. compartments.Select(each => columns.Find(column => IsOf(column, each)))];
        return columns.TrueForAll(owned.Contains) ? owned : null;
    }

    /// <summary>A word that abbreviates one compartment alone, as "cov" does, names it too.</summary>
    private bool IsOf(Column column, Compartment compartment) =>
        compartment.IsNamedIn(column, compartments)
        || HeaderSense
            .WordsOf(column.Name)
            .Any(word => compartments.Where(each => SamplingFractions.Calls(word, each)).SequenceEqual([compartment]));

    /// <summary>
    /// A column of numbers about one compartment, which either hints at a sample or holds nothing but fractions.
    /// </summary>
    private bool MayBeSubsampling(Column column)
    {
        var words = new string([.. column.Name.Select(letter => char.IsLetterOrDigit(letter) ? letter : ' ')]).Split(
            ' ',
            StringSplitOptions.RemoveEmptyEntries
        );
        var isHinted =
            column.Name.Contains('%', StringComparison.Ordinal)
            || HintWords.Any(word => column.Key.Contains(word, StringComparison.Ordinal));
        if (
            !compartments.Any(compartment =>
                (isHinted && compartment.Code is not null)
                || words.Any(word => SamplingFractions.Calls(Header.Key(word), compartment))
            )
        )
        {
            return false;
        }

        var numbers = data
            .Rows.Select(row => column.TryRead(row, out var number) ? number : double.NaN)
            .Where(double.IsFinite);
        return isHinted
            ? numbers.Any()
            : numbers.Any(number => number is > 0 and < 1) && numbers.All(number => number <= 1);
    }
}
