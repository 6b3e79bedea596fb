using Ogive.Wording;

namespace Ogive.Analyses.Results;

/// <summary>
/// So many rows, hauls and animals. Hauls are null where none are named, and animals where the catch is no count.
/// </summary>
internal sealed record Tally(int Rows, int? Hauls, double? Animals)
{
    public bool IsEmpty => Rows == 0 && Hauls is null or 0 && Animals is null or 0;
}

/// <summary>What was left out for one reason.</summary>
internal sealed record LeftOut(Text Reason, Tally Tally);

/// <summary>
/// What became of all that a file holds: that is what was fitted, what raises it, and what was left out.
/// </summary>
/// <param name="InFile">All of it.</param>
/// <param name="Fitted">What the fit was given.</param>
/// <param name="Raising">Animals that were counted and not measured, and the rows that hold nothing else.</param>
/// <param name="LeftOut">The rest, by reason.</param>
internal sealed record Balance(Tally InFile, Tally Fitted, Tally Raising, IReadOnlyList<LeftOut> LeftOut);

/// <summary>
/// What one gear caught in one valid haul, raised for subsampling. The species is null if none is named.
/// </summary>
internal sealed record GearCatch(string Haul, string? Species, Term Gear, double Amount);

/// <summary>
/// The account of a trial: which hauls, animals and columns an outcome rests on, and what it takes for granted.
/// </summary>
/// <param name="Balance">The ledger.</param>
/// <param name="Assumptions">What scales the answer, and how the file was read where there was a choice.</param>
/// <param name="Tables">The register of hauls, and the use made of each column.</param>
internal sealed record Account(Balance Balance, IReadOnlyList<Text> Assumptions, IReadOnlyList<ResultTable> Tables)
{
    /// <summary>The names of the hauls that were fitted.</summary>
    public IReadOnlyList<string> FittedHauls { get; init; } = [];

    /// <summary>The catches, zeros included, where the analysis reads them by gear.</summary>
    public IReadOnlyList<GearCatch> Catches { get; init; } = [];

    /// <summary>What the catches are amounts of.</summary>
    public Text CatchUnit { get; init; } = LedgerText.Animals.Label;

    /// <summary>The ledger in a sentence or two.</summary>
    public Text Summary => LedgerText.Summarise(Balance);

    /// <summary>The ledger as people read it.</summary>
    public ResultTable Ledger()
    {
        LeftOut[] lines =
        [
            new(LedgerText.InFile, Balance.InFile),
            new(LedgerText.Fitted, Balance.Fitted),
            .. Balance.Raising.IsEmpty ? Array.Empty<LeftOut>() : [new(LedgerText.Raising, Balance.Raising)],
            .. Balance.LeftOut.Select(each => each with { Reason = LedgerText.Because(each.Reason) }),
        ];
        return ResultTable
            .Of(LedgerText.Table, lines)
            .Words(LedgerText.Entry, line => line.Reason)
            .Numbers(LedgerText.Rows, line => line.Tally.Rows)
            .If(Balance.InFile.Hauls is not null, table => table.Numbers(FitTerms.Hauls, line => line.Tally.Hauls))
            .If(Balance.InFile.Animals is not null, table =>
                table.Numbers(LedgerText.Animals, line => line.Tally.Animals)
            );
    }
}
