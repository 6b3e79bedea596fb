namespace Ogive.Tables.Layouts;

/// <summary>
/// The name of a column of a grid, and the haul or other group that it belongs to when several stand side by side.
/// </summary>
internal sealed record Heading(int Column, string Name, string? Group = null)
{
    public bool NamesHauls => HaulLabel.IsHaulColumn(Name);
}

/// <summary>Makes one name for each column out of a header of one, two or three rows.</summary>
internal static class Headings
{
    public const string Count = "count";

    public static List<Heading> Of(string[] groups, string[] names, string[] units, int columns, ReadOptions options)
    {
        var headings = new List<Heading>();
        var spread = Spread(groups, names, columns);
        var repeated = names
            .Where(name => name.Length > 0)
            .CountBy(Header.Likeness)
            .Where(pair => pair.Value > 1)
            .Select(pair => pair.Key)
            .ToHashSet();
        var blocks = spread
            .Where((group, c) => group.Length > 0 && repeated.Contains(Header.Likeness(At(names, c))))
            .ToHashSet();
        for (var c = 0; c < columns; c++)
        {
            var heading =
                blocks.Count > 1 && blocks.Contains(spread[c])
                    ? InBlock(c, spread[c], At(names, c), options)
                    : new(c, Merge(At(groups, c), At(names, c), options));
            var unit = At(units, c).Trim('(', ')', '[', ']');
            headings.Add(
                unit.Length > 0 && heading.Name.Length > 0 && Header.Split(heading.Name).Unit is null
                    ? heading with
                    {
                        Name = $"{heading.Name} ({unit})",
                    }
                    : heading
            );
        }

        var hasBlocks = headings.Exists(heading => heading.Group is not null);
        var isOneChosen = headings.Exists(heading => options.IsNamed(heading.Name) && Numbered(heading) is not null);
        return hasBlocks || isOneChosen ? headings : SplitNumbered(headings, options);
    }

    private static string At(string[] row, int column) =>
        column >= row.Length ? "" : MeshIn(row[column]) ?? row[column].ReplaceLineEndings(" ");

    /// <summary>A number that a spreadsheet wrote as 1.35E+01, or in full-width digits, in its plain form.</summary>
    private static string? MeshIn(string header) =>
        (header.Contains("E+", StringComparison.OrdinalIgnoreCase) || !System.Text.Ascii.IsValid(header))
        && NumberText.Read(header).Number is var number and > 0
            ? number.ToString(System.Globalization.CultureInfo.InvariantCulture)
            : null;

    /// <summary>
    /// A group's label stands over its first column, and holds until the next label or a column with no name.
    /// </summary>
    private static string[] Spread(string[] groups, string[] names, int columns)
    {
        var (spread, current) = (new string[columns], "");
        for (var c = 0; c < columns; c++)
        {
            spread[c] = current =
                At(names, c).Length == 0 ? ""
                : At(groups, c).Length > 0 ? At(groups, c)
                : current;
        }

        return spread;
    }

    /// <summary>
    /// Hauls may stand over compartments or under them, and a compartment may stand over its count and its fraction.
    /// </summary>
    private static Heading InBlock(int column, string group, string name, ReadOptions options) =>
        HaulLabel.NameIn(group) is not null || !options.IsRole(group) ? new(column, name, group)
        : HaulLabel.Is(name) ? new(column, group, name)
        : new(
            column,
            Header.Key(name) is "n" or "no" or "nb" or "count" or "number" or "nombre" or "effectif"
                ? group
                : $"{Header.Split(group).Name} {name}"
        );

    private static string Merge(string upper, string lower, ReadOptions options) =>
        lower.Length == 0 ? upper
        : upper.Length == 0 || upper == lower ? lower
        : Header.IsUnit(lower) && (options.IsKnown(upper) || !options.IsKnown(lower))
            ? $"{upper} ({lower.Trim('(', ')', '[', ']')})"
        : lower;

    /// <summary>
    /// Reads test_1, control_1, test_2, control_2, or "Haul 1 test", as hauls. Without the word, the numbers must start
    /// at 1, unlike meshes.
    /// </summary>
    private static List<Heading> SplitNumbered(List<Heading> headings, ReadOptions options)
    {
        var split = headings.ConvertAll(Numbered);
        var blocks = split.OfType<Heading>().GroupBy(heading => heading.Group ?? "").ToList();
        var areCalledHauls = blocks.TrueForAll(block => HaulLabel.NameIn(block.Key) is not null);
        var countFromOne = blocks.Exists(block => block.Key.TrimStart('0') == "1");
        var eachHasRoles = blocks.TrueForAll(block => block.Count(heading => options.IsRole(heading.Name)) > 1);

        // The numbers of x1, y1, x2 and y2 are part of their roles.
        var areRolesAlready =
            headings.Where((heading, c) => split[c] is not null && options.IsRole(heading.Name)).Count()
            >= 2 * blocks.Count;
        var areHauls = blocks.Count > 1 && (areCalledHauls || (countFromOne && eachHasRoles && !areRolesAlready));
        return areHauls ? [.. headings.Select((heading, c) => split[c] ?? heading)] : headings;
    }

    private static Heading? Numbered(Heading heading)
    {
        var text = Header.Split(heading.Name).Name;
        var (start, end) = (
            text.AsSpan().IndexOfAnyInRange('0', '9'),
            text.AsSpan().LastIndexOfAnyInRange('0', '9') + 1
        );
        if (start <= 0 || text.AsSpan(start..end).ContainsAnyExceptInRange('0', '9'))
        {
            return null;
        }

        var (before, number, after) = (
            text[..start].TrimEnd(' ', '_', '.', '-'),
            text[start..end],
            text[end..].TrimStart(' ', '_', '.', '-', ':')
        );
        var cut = before.AsSpan().LastIndexOfAny(" _.-");
        return HaulLabel.IsHaulWord(Header.Key(before))
                ? new(heading.Column, after.Length > 0 ? after : Count, "haul " + number)
            : after.Length > 0 ? null
            : cut > 0 && HaulLabel.IsHaulWord(Header.Key(before[cut..]))
                ? new(heading.Column, before[..cut], "haul " + number)
            : new(heading.Column, before, number);
    }
}
