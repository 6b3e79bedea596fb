using Ogive.Screening;
using Ogive.Tables;

namespace Ogive.Analyses.Trials;

/// <summary>
/// Looks among the unused columns for one that parts the data into groups that should not have been pooled.
/// </summary>
internal static class SpareGroups
{
    private const int MostLevels = 12;

    /// <summary>The chance of a false alarm that all the columns of a file share.</summary>
    private const double Risk = 0.01;

    /// <summary>Groups whose answers are closer than this share are as good as one.</summary>
    private const double LeastSpread = 0.03;

    /// <summary>Tests each column that describes hauls against the variation between hauls.</summary>
    /// <param name="review">The review.</param>
    /// <param name="scores">A number for each haul, which differs where the answer would.</param>
    /// <param name="mayMatter">Which columns to try.</param>
    public static IEnumerable<FitWarning> OfHauls(
        Review review,
        Lazy<List<HaulScore>> scores,
        Func<Column, bool> mayMatter
    )
    {
        var data = review.Data;
        var isModelled = data.Job.Given("covariates") is not null || data.Job.Given("categories") is not null;
        if (data.Register is not { Hauls.Count: >= 4 } register || isModelled)
        {
            return [];
        }

        // Hauls that share a block are not independent, so a column that parts whole blocks cannot be tested on hauls.
        var blocks =
            data.Job.Has(CatchSettings.Block) && data.Peek(CatchSettings.Block) is { } block
                ? data.Scope.By(block)
                : null;
        var most = Math.Min(MostLevels, register.Hauls.Count / 2);
        var columns = data
            .FreeColumns.Where(column =>
                column.Levels(data.Scope.Rows, most)?.Count > 1
                && mayMatter(column)
                && register.Fixes(column)
                && blocks?.Fixes(column) != true
            )
            .ToList();
        string ValueOf(Column column, string haul) =>
            column.FirstWithValue(register[haul]?.Rows ?? []) is { } row ? column[row] : "";
        var tests = columns.ConvertAll(column => new Test(
            column,
            GroupTest.PValue(scores.Value, score => ValueOf(column, score.Haul))
        ));

        // Columns that part the hauls alike, as a codend's name and its mesh do, are one test.
        tests.Sort((first, second) => first.P.CompareTo(second.P));
        var distinct = tests.Count(test => tests.Find(test.IsLike) == test);
        if (tests is not [var best, ..] || !(best.P < Risk / distinct))
        {
            return [];
        }

        Column[] same =
        [
            .. columns
                .Intersect(tests.Where(best.IsLike).Select(test => test.Column))
                .OrderBy(column => column.HasOnly(data.Rows, _ => true)),
        ];
        var haulColumn = data.Require(TableSettings.Haul);
        var names = register.Hauls.ToDictionary(haul => haul.Name, haul => ValueOf(same[0], haul.Name));
        var parts = Spread(names.Values.Distinct(), level =>
            review.Only(row => names.GetValueOrDefault(haulColumn[row]) == level)
        );
        return parts is { Share: < LeastSpread }
            ? []
            : [AccountWarnings.GroupsPooled([.. same.Select(column => column.Name)], parts, ByToo(data, same[0]))];
    }

    /// <summary>
    /// Looks at each column that describes animals: species are not added in silence, and other kinds are if they
    /// agree.
    /// </summary>
    /// <param name="review">The review.</param>
    /// <param name="isSum">Whether the answer adds the animals up, so that its parts differ as a matter of
    /// course.</param>
    /// <param name="areSingleFish">Whether each row is one animal, so that any column may describe it.</param>
    public static IEnumerable<FitWarning> OfAnimals(Review review, bool isSum, bool areSingleFish = false)
    {
        const int MostKinds = 4;
        var data = review.Data;
        var rows = Array.FindAll(data.Rows, row =>
            data.Ledger.CatchIn?.Invoke(row) != 0 && !data.Ledger.Reasons.ContainsKey(row)
        );
        foreach (var column in data.FreeColumns.Where(HeaderSense.SaysSpecies).Union(data.FreeColumns))
        {
            if (column.SaysSpecies() && !column.IsConstant(rows) && !column.SaysWeight())
            {
                string[] species =
                [
                    .. rows.Where(row => !column.IsMissing(row))
                        .CountBy(row => column[row])
                        .OrderByDescending(count => count.Value)
                        .Select(count => count.Key),
                ];
                return
                [
                    AccountWarnings.SpeciesPooled(
                        column.Name,
                        species,
                        Spread(species.Take(MostKinds), OnlyKind),
                        ByToo(data, column)
                    ),
                ];
            }

            // A numbered kind, such as an age, goes with length, and its parts would have no curve of their own.
            var isKind =
                (!column.HasOnly(rows, _ => true) || column.Key is "sex" or "sexe")
                && data.Register?.Fixes(column) != true;
            var describesAnimals = column.SaysAnimal() || areSingleFish;
            if (
                !isSum
                && isKind
                && describesAnimals
                && column.Levels(rows, MostKinds) is { Count: > 1 } kinds
                && Spread(kinds, OnlyKind) is { Share: > LeastSpread, Errors: > 4 } parts
            )
            {
                return [AccountWarnings.GroupsPooled([column.Name], parts, ByToo(data, column))];
            }

            List<NamedEstimate> OnlyKind(string kind) => review.Only(row => column[row] == kind, choosesHauls: false);
        }

        return [];
    }

    private static Remedy ByToo(Dataset data, Column column)
    {
        var already = data.Peek(TableSettings.By) is { } by ? data.Roles.PartsOf(by) : [];
        return Remedy.Of(TableSettings.By.Name, [.. already.Append(column).Select(each => each.Name)]);
    }

    /// <summary>The lowest and highest first estimate among some groups; null unless two of them have one.</summary>
    private static GroupSpread? Spread(IEnumerable<string> levels, Func<string, List<NamedEstimate>> analyse)
    {
        var found = levels
            .SelectMany(level => analyse(level).Take(1).Select(first => (Level: level, First: first)))
            .OrderBy(each => each.First.Estimate.Value)
            .ToList();
        return found is [var low, .., var high]
            ? new(low.First.Term, low.Level, low.First.Estimate, high.Level, high.First.Estimate)
            : null;
    }

    private sealed record Test(Column Column, double P)
    {
        public bool IsLike(Test other) => Math.Abs(Math.Log(P / other.P)) < 1e-9;
    }
}

/// <summary>The groups with the lowest and the highest value of an estimate.</summary>
internal sealed record GroupSpread(Term Term, string Lowest, Estimate Low, string Highest, Estimate High)
{
    public double Share => Gap / Math.Max(Math.Abs(Low.Value ?? 0), Math.Abs(High.Value ?? 0));

    /// <summary>The gap in standard errors; NaN where there are none.</summary>
    public double Errors => Gap / double.Hypot(Low.StandardError ?? double.NaN, High.StandardError ?? double.NaN);

    private double Gap => High.Value - Low.Value ?? double.NaN;
}
