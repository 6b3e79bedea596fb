namespace Ogive.Analyses.Trials;

/// <summary>Looks at hauls that have no row in a group, where it is not sure that they caught nothing.</summary>
internal static class AbsentHauls
{
    public static IEnumerable<FitWarning> Check(Review review)
    {
        var data = review.Data;
        if (data.HaulColumn is not { } haul || data.Register is not { } register)
        {
            yield break;
        }

        // A table of hauls may list more than the counts cover.
        string[] unlisted =
        [
            .. data
                .Scope.Rows.Where(row => row >= data.Unlisted)
                .Select(row => haul[row])
                .Distinct()
                .Where(name => register[name]?.Rows[0] >= data.Unlisted),
        ];
        if (Array.FindAll(unlisted, data.Ledger.Hauls.ContainsKey) is { Length: > 0 } zeros)
        {
            yield return AccountWarnings.OnlyInHaulTable(zeros, review.Without(row => zeros.Contains(haul[row])));
        }

        data.WarnSkipped(
            [
                .. unlisted
                    .Where(name => !data.Ledger.Hauls.ContainsKey(name) && !data.Ledger.HaulsLeftOut.ContainsKey(name))
                    .SelectMany(name => register[name]?.Rows ?? []),
            ],
            InputText.HaulsWithoutRows
        );
        if (
            data.WiderScope is { } wider
            && wider.By(haul).Hauls.Where(each => register[each.Name] is null).Select(each => each.Name).ToArray()
                is { Length: > 0 } absent
            && review.Within(wider) is { Matters: true } shift
        )
        {
            yield return AccountWarnings.AbsentHauls(absent, shift);
        }
    }
}
