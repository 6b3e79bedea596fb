using Ogive.Analyses.Declarations;
using Ogive.Tables;

namespace Ogive.Analyses.Trials;

/// <summary>Finds, and then reads, what share of each compartment was measured.</summary>
internal sealed class SamplingFractions
{
    private static readonly string[] FractionWords =
    [
        "q",
        "frac",
        "fraction",
        "samplingfraction",
        "sampledfraction",
        "samplefraction",
        "sampling",
        "samplingratio",
        "subsampling",
        "subsample",
        "subsamplingfraction",
        "echantillonnage",
        "tauxdechantillonnage",
        "fractionechantillonnee",
        "fractionmesuree",
        "fractionmeasured",
        "fractionsampled",
    ];

    private static readonly string[] RaisingWords =
    [
        "raising",
        "raisingfactor",
        "samplingfactor",
        "samplefactor",
        "subfactor",
        "subsamplingfactor",
        "expansion",
        "expansionfactor",
        "raise",
        "rf",
        "sf",
        "scaling",
        "scalingfactor",
        "scalefactor",
        "factor",
        "facteur",
        "facteurdelevation",
        "elevation",
        "facteurdextrapolation",
    ];

    private readonly Source?[] sources;

    public SamplingFractions(Dataset data, IReadOnlyList<Compartment> compartments)
    {
        data.Job.Exclude(CatchSettings.Fractions, CatchSettings.Raising);
        var option = data.Job.Has(CatchSettings.Raising) ? CatchSettings.Raising : CatchSettings.Fractions;
        var items = data.Job.Get(option);
        if (items is null && compartments[0].Column.Field.IsDerived)
        {
            // The catches of an exchange file are raised as they are read.
            sources = new Source?[compartments.Count];
            return;
        }

        sources = items is not null
            ? Given(data, compartments, option, items)
            : [.. compartments.Select(c => Recognise(data, c, compartments))];
        sources = Array.ConvertAll(sources, InPercent);
        foreach (var (source, compartment) in sources.Zip(compartments))
        {
            if (source?.Column is { } column)
            {
                data.Assign(
                    (source.IsRaising ? InputHelp.RaisingTerm : InputHelp.FractionTerm).Of(compartment.Term),
                    column
                );
            }

            if (source?.Divisor is { } divisor)
            {
                data.Roles.Use(divisor, (source.IsRaising ? InputHelp.RaisingTerm : InputHelp.FractionTerm).Label);
            }
        }

        data.Checks.Add(review => new SpareFractions(review, compartments, this).Check());

        Source? InPercent(Source? source) =>
            source is { Column: { } column }
                ? source with
                {
                    IsPercent = HoldsPercent(data, column),
                    Other = InPercent(source.Other),
                }
                : source;
    }

    /// <summary>A column headed "pct" whose numbers are all at most 1 holds fractions all the same.</summary>
    public static bool HoldsPercent(Dataset data, Column column) =>
        column.Unit == "%" || (column.SaysPercent() && data.Whole.Rows.Any(row => column.AmountOrZero(row) > 1));

    /// <summary>Whether any compartment was subsampled, or is said not to have been.</summary>
    public bool AreStated => Array.Exists(sources, source => source is not null);

    public bool IsStated(int compartment) => sources[compartment] is not null;

    /// <summary>The fraction measured; NaN when the row has no fish there and does not say.</summary>
    public double Read(int compartment, int row, bool hasFish)
    {
        var source = sources[compartment];
        while (source is { Column: { } gapped, Other: { } other } && gapped.IsMissing(row))
        {
            source = other;
        }

        if (source is not { Column: { } column })
        {
            return source?.Constant ?? 1;
        }

        var value = ValueOf(source, column, row);
        if (value == 0)
        {
            return hasFish ? throw column.Error(row, InputText.NoFraction) : double.NaN;
        }

        var fraction = source.IsRaising ? 1 / value : value;
        if (fraction <= 1)
        {
            return fraction;
        }

        var cell = source.Divisor is { } divisor ? $"{column[row]}/{divisor[row]}" : column[row];
        throw column.Error(row, source.IsRaising ? InputText.RaisingBelowOne(cell) : InputText.FractionAboveOne(cell));
    }

    /// <summary>A cell as a fraction or a factor; 0 where it does not say.</summary>
    private static double ValueOf(Source source, Column column, int row)
    {
        if (column.IsMissing(row) || source.Divisor?.IsMissing(row) == true)
        {
            return 0;
        }

        if (source.Divisor is { } divisor)
        {
            return divisor.ReadAmount(row) is var whole and > 0 ? column.ReadAmount(row) * source.Constant / whole : 0;
        }

        return !source.IsRaising && ShareIn(column, row, source.IsPercent) is var share and >= 0
            ? share
            : column.ReadAmount(row);
    }

    /// <summary>A cell such as 0.25, 25% or 1/4, or 25 under a header of percentages. NaN for anything else.</summary>
    public static double ShareIn(Column column, int row, bool isPercent)
    {
        if (column.TryRead(row, out var number))
        {
            return number / (isPercent ? 100 : 1);
        }

        static double Number(string text) => NumberText.Read(text.Trim()).Number;
        return column[row] is [.., '%'] ? Number(column[row][..^1]) / 100
            : column[row].Split('/') is [var top, var bottom] ? Number(top) / Number(bottom)
            : double.NaN;
    }

    /// <summary>A column, or one over another. A header that itself holds a slash comes first.</summary>
    private static Source Named(Dataset data, string item, Setting option)
    {
        var isRaising = option == CatchSettings.Raising;
        if (
            data.Lookup(item) is not null
            || item.Split('/') is not [var top, var bottom]
            || NumberText.LooksNumeric(top)
        )
        {
            return new(data.Named(item, option), isRaising);
        }

        var (column, divisor) = (data.Named(top, option), data.Named(bottom, option));
        var haveUnits = column.Unit is not null && divisor.Unit is not null && column.Unit != divisor.Unit;
        return new(column, isRaising, haveUnits ? ColumnUnits.Ratio(data, column, divisor) : 1) { Divisor = divisor };
    }

    private static Source?[] Given(
        Dataset data,
        IReadOnlyList<Compartment> compartments,
        Setting option,
        string[] items
    )
    {
        var isRaising = option == CatchSettings.Raising;
        if (items.Length != compartments.Count && !(items.Length == 1 && compartments[0].Code is not null))
        {
            throw new InputException(
                InputText.OneForEach(option.Name, [.. compartments.Select(compartment => compartment.Term.Name)])
            );
        }

        // A number here is a constant, never a column's place: "--raising 1,4" must mean what it seems to.
        return
        [
            .. compartments
                .Select((_, j) => items[j % items.Length])
                .Select(item =>
                    !NumberText.TryParse(item, decimalComma: true, out var value) ? Named(data, item, option)
                    : (isRaising ? 1 / value : value) is var fraction and > 0 and <= 1
                        ? new Source(null, isRaising, fraction)
                    : throw new InputException(
                        SettingText.BadValue(
                            option.Name,
                            item,
                            isRaising ? InputText.ARaisingFactor : InputText.AFraction
                        )
                    )
                ),
        ];
    }

    private static Source? Recognise(Dataset data, Compartment compartment, IReadOnlyList<Compartment> all)
    {
        var found = new List<Source>();
        foreach (var column in data.Table.Columns.Where(column => all.All(other => other.Column != column)))
        {
            // Alone, these could be a catchability or any other factor.
            if (
                all.Count == 1
                && column.Key is "q" or "sf" or "rf" or "factor" or "facteur" or "elevation" or "sampling"
            )
            {
                continue;
            }

            if (Stems(column.Key, FractionWords).Any(IsMine))
            {
                found.Add(new(column, IsRaising: false));
            }
            else if (Stems(column.Key, RaisingWords).Any(IsMine))
            {
                found.Add(new(column, IsRaising: true));
            }
        }

        // Where one file gives fractions and another raising factors, each row takes whichever it has.
        return found.TrueForAll(other => other == found[0] || Agree(data, found[0], other))
            ? found
                .OrderByDescending(source => source.IsRaising)
                .Aggregate((Source?)null, (others, source) => source with { Other = others })
            : throw new InputException(
                InputText.SeveralSubsamplings(data.Table.Source, [.. found.Select(source => source.Column?.Name ?? "")])
            );

        bool IsMine(string stem) =>
            (stem is "" or "count" or "n" && (compartment.Code is not null || all.Count == 1))
            || stem == KeyOf(compartment)
            || (Calls(stem, compartment) && all.Count(other => Calls(stem, other)) == 1);
    }

    /// <summary>What is left of a header without one of these words at its start or end.</summary>
    private static IEnumerable<string> Stems(string key, string[] words) =>
        [
            .. words.Where(word => key.StartsWith(word, StringComparison.Ordinal)).Select(word => key[word.Length..]),
            .. words.Where(word => key.EndsWith(word, StringComparison.Ordinal)).Select(word => key[..^word.Length]),
        ];

    /// <summary>Whether a stem names a compartment: "B" for the column nB, "cod" for the codend.</summary>
    public static bool Calls(string stem, Compartment compartment)
    {
        var key = KeyOf(compartment);
        return stem.Length > 0
            && (
                stem == key
                || "n" + stem == key
                || (stem.Length >= 3 && key.StartsWith(stem, StringComparison.Ordinal))
                || compartment.Aliases?.Contains(stem) == true
            );
    }

    private static string KeyOf(Compartment compartment) =>
        compartment.Code is { } code ? Header.Key(code)
        : compartment.Column.Key is { Length: > 0 } key ? key
        : compartment.Column.Name;

    public static bool LooksLikeSubsampling(Column column) =>
        FractionWords
            .Concat(RaisingWords)
            .Any(word =>
                word.Length > 2
                    ? column.Key.Contains(word, StringComparison.Ordinal)
                    : column.Name.Split('_', '.', ' ').Contains(word, StringComparer.OrdinalIgnoreCase)
                        || (
                            column.Key.StartsWith(word, StringComparison.Ordinal)
                            && column.Key.Length <= word.Length + 1
                        )
            );

    /// <summary>Whether two columns give the same fractions, within what rounding explains.</summary>
    private static bool Agree(Dataset data, Source first, Source second) =>
        first.Column is { } a
        && second.Column is { } b
        && Array.TrueForAll(data.Rows, row =>
            !a.TryRead(row, out var x)
            || !b.TryRead(row, out var y)
            || x * y == 0
            || Math.Abs((first.IsRaising == second.IsRaising ? x / y : x * y) - 1) < 0.02
        );

    /// <summary>
    /// A column that only repeats one in use, as its inverse, is no cause for concern; nor is a row's cell under a
    /// column that holds no counts.
    /// </summary>
    public bool IsAccountedFor(Dataset data, Column column) =>
        column.Field.Origin == ColumnOrigin.SamplingRow
            ? Array.TrueForAll(sources, source => source is not null)
            : Array.Exists(sources, source =>
                source is not null && Agree(data, source, new(column, !source.IsRaising))
            );

    private sealed record Source(Column? Column, bool IsRaising, double Constant = 1, Source? Other = null)
    {
        /// <summary>What the column is divided by, as a sample's weight is by the catch's.</summary>
        public Column? Divisor { get; init; }

        public bool IsPercent { get; init; }
    }
}
