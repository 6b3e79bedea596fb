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
        var (sheet, names) = Spoil(kind, seed, Quirks);
        var save = sheet.Chance(0.65) ? Savings.Plain : sheet.Among(OtherSavings);
        return new(save == Savings.Plain ? names : $"{names} {save.Method.Name}", save(sheet));
    }

    /// <summary>A sound table with further columns, and with no rows chosen.</summary>
    public static (MessySheet Sheet, string Story) Widened(string kind, int seed)
    {
        static bool AddsColumns(Action<MessySheet> quirk) =>
            quirk.Method.DeclaringType == typeof(ColumnQuirks) && quirk != ColumnQuirks.Renamed;
        var widened = Spoil(kind, seed, Array.FindAll(Quirks, AddsColumns));
        widened.Sheet.Options.RemoveAll(option => option.Split(' ')[0] is "--by" or "--where");
        return widened;
    }

    private static (MessySheet Sheet, string Story) Spoil(string kind, int seed, Action<MessySheet>[] choices)
    {
        var random = Choices.Seeded(kind, seed);
        var sheet = CleanSheets.Of(kind, random);
        var places = Enumerable.Range(0, sheet.Among(1, 2, 2, 3)).Select(_ => random.Next(choices.Length));
        var quirks = places.Order().Select(place => choices[place]).ToList();
        quirks.ForEach(quirk => quirk(sheet));
        return (sheet, $"{seed} {string.Join(' ', quirks.Select(quirk => quirk.Method.Name))}");
    }
}
