using Ogive.Tables;

namespace Ogive.Analyses.Trials;

/// <summary>Looks for signs that the columns of counts are not the whole of their compartments.</summary>
internal static class SpareCompartments
{
    private const string Sides = "port starboard stbd left right babord tribord gauche droite";

    public static IEnumerable<FitWarning> Check(Dataset data, IReadOnlyList<Compartment> compartments) =>
        compartments[0].Code is null ? [.. Seconds(data, compartments), .. ChangedSides(data, compartments)] : [];

    /// <summary>Fish that left at a grid or panel, in a trial that is read as a codend and its cover.</summary>
    public static IEnumerable<FitWarning> Device(Dataset data, IReadOnlyList<Compartment> compartments)
    {
        bool VariesByClass(Column column) =>
            column.HasOnly(data.Rows, number => number >= 0)
            && !column.IsConstant(data.Rows)
            && data.Register?.Fixes(column) != true;
        var names = compartments[0].Code is null
            ? data.FreeColumns.Where(column => IsDevice(column.Key) && VariesByClass(column)).Select(each => each.Name)
            : data
                .Table.CodesIn(compartments[0].Column)
                .Where(code => IsDevice(Header.Key(code)) && !compartments.Any(each => each.Is(code)));
        return names.Take(1).Select(ColumnWarnings.DeviceLeftOut);

        static bool IsDevice(string key) => CatchSettings.Device.Aliases.Contains(key);
    }

    /// <summary>Counts under "cover2", beside those under "cover".</summary>
    private static IEnumerable<FitWarning> Seconds(Dataset data, IReadOnlyList<Compartment> compartments) =>
        from compartment in compartments
        where compartment.Column.Key.Length > 1 && data.Job.Given(compartment.Term.Name) is null
        from column in data.FreeColumns
        where column.Key.TrimEnd("0123456789".ToCharArray()) == compartment.Column.Key
        where column.HasCounts(data.Rows) && !column.IsConstant(data.Rows)
        select ColumnWarnings.MoreCounts(column.Name, compartment.Name);

    /// <summary>Counts by side, beside a column that says which side had the gear.</summary>
    private static IEnumerable<FitWarning> ChangedSides(Dataset data, IReadOnlyList<Compartment> compartments)
    {
        if (compartments.Count != 2 || !compartments.All(each => each.Column.SaysAny(Sides)))
        {
            return [];
        }

        // "P" and "port" both name the side of "n_port".
        bool Names(string level, Compartment side) =>
            Header.Key(level) is [var initial, ..] key
            && (key.Length == 1 || Sides.Split(' ').Contains(key))
            && HeaderSense.WordsOf(side.Name).Intersect(Sides.Split(' ')).Any(word => word[0] == initial);
        bool Swaps(Column column) =>
            column.Levels(data.Rows, most: 2) is { Count: 2 } levels
            && (
                compartments.All(side => levels.Exists(level => Names(level, side)))
                || compartments.Any(side =>
                    side.IsNamedIn(column, compartments) && !column.HasOnly(data.Rows, _ => true)
                )
            )
            && data.Register?.Fixes(column) == true;
        return data
            .FreeColumns.Where(Swaps)
            .Take(1)
            .Select(column => ColumnWarnings.SidesChanged(column.Name, compartments[0].Name, compartments[1].Name));
    }
}
