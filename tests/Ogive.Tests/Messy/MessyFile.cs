using Ogive.Tests.Warnings;

namespace Ogive.Tests.Messy;

/// <summary>A clean table with one to three quirks put into it, saved in some way. A seed fixes all of it.</summary>
internal sealed record MessyFile(string Story, Attempt Attempt)
{
    /// <summary>In the order in which they are applied. One that is here twice comes twice as often.</summary>
    private static readonly Action<MessySheet>[] Quirks =
    [
        RowQuirks.FewHauls,
        RowQuirks.OddHaul,
        RowQuirks.ReversedHaul,
        RowQuirks.HaulTwice,
        ColumnQuirks.Efforts,
        ColumnQuirks.Efforts,
        ColumnQuirks.Efforts,
        ColumnQuirks.Fractions,
        ColumnQuirks.Fractions,
        ColumnQuirks.Fractions,
        ColumnQuirks.Samples,
        ColumnQuirks.Totals,
        ColumnQuirks.Totals,
        ColumnQuirks.Marks,
        ColumnQuirks.Marks,
        ColumnQuirks.HaulGroups,
        ColumnQuirks.HaulGroups,
        ColumnQuirks.HaulGroups,
        ColumnQuirks.AnimalGroups,
        ColumnQuirks.AnimalGroups,
        ColumnQuirks.Clocks,
        ColumnQuirks.Spare,
        ColumnQuirks.Spare,
        RowQuirks.ThirdGear,
        RowQuirks.GearMissing,
        RowQuirks.StrayFish,
        RowQuirks.Lengths,
        RowQuirks.Zeros,
        RowQuirks.RowTwice,
        RowQuirks.RowLost,
        RowQuirks.EmptyHaul,
        RowQuirks.Unmeasured,
        RowQuirks.Unmeasured,
        RowQuirks.Shuffled,
        RowQuirks.TotalRows,
        RowQuirks.HaulNames,
        RowQuirks.Slip,
        ColumnQuirks.Headers,
        ColumnQuirks.Renamed,
        FrameQuirks.Units,
        FrameQuirks.Interruption,
        FrameQuirks.Titles,
        FrameQuirks.Notes,
        FrameQuirks.Option,
        FrameQuirks.Option,
        FrameQuirks.Option,
        FrameQuirks.Option,
    ];

    private static readonly Func<MessySheet, Attempt>[] OtherSavings =
    [
        Savings.Continental,
        Savings.Parted,
        Savings.Headless,
        Savings.Shifted,
        Savings.Workbook,
        Savings.SheetForEach,
        Savings.FileForEach,
        Savings.HaulTable,
        Savings.SideBySide,
    ];

    public static Attempt Clean(string kind) => Savings.Plain(CleanSheets.Of(kind, new(0)));

    public static MessyFile Of(string kind, int seed)
    {
        var random = Choices.Seeded(kind, seed);
        var sheet = CleanSheets.Of(kind, random);
        var places = Enumerable.Range(0, sheet.Among(1, 2, 2, 3)).Select(_ => random.Next(Quirks.Length));
        var quirks = places.Order().Select(place => Quirks[place]).ToList();
        quirks.ForEach(quirk => quirk(sheet));
        var save = sheet.Chance(0.65) ? Savings.Plain : sheet.Among(OtherSavings);
        var names = quirks
            .Append<Delegate>(save)
            .Select(step => step.Method.Name)
            .Where(name => name != nameof(Savings.Plain));
        return new($"{seed} {string.Join(' ', names)}", save(sheet));
    }
}
