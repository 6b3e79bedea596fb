using Ogive.Tables;

namespace Ogive.Analyses.Trials;

/// <summary>A haul and its rows.</summary>
internal sealed record RegisteredHaul(string Name, List<int> Rows);

/// <summary>The hauls among some rows, in the order of the file.</summary>
internal sealed class HaulRegister
{
    private readonly OrderedDictionary<string, RegisteredHaul> hauls = [];
    private readonly Dictionary<Column, Dictionary<string, HashSet<string>>> codes = [];

    public HaulRegister(IEnumerable<int> rows, Column haul)
    {
        RegisteredHaul? last = null;
        foreach (var row in rows)
        {
            if (!haul.IsMissing(row))
            {
                var name = haul[row];
                last =
                    last?.Name == name ? last
                    : hauls.TryGetValue(name, out var known) ? known
                    : hauls[name] = new(name, []);
                last.Rows.Add(row);
            }
        }
    }

    public IReadOnlyList<RegisteredHaul> Hauls => hauls.Values;

    public RegisteredHaul? this[string name] => hauls.GetValueOrDefault(name);

    /// <summary>Whether a column has one value in each haul.</summary>
    public bool Fixes(Column column) => Hauls.All(haul => column.IsConstant(haul.Rows));

    /// <summary>The gears that fished in a haul: those that have any row in it, whatever they caught.</summary>
    public IReadOnlySet<string> GearsOf(string haul, Column gear)
    {
        if (!codes.TryGetValue(gear, out var byHaul))
        {
            codes[gear] = byHaul = Hauls.ToDictionary(
                each => each.Name,
                each =>
                    each.Rows.Where(row => !gear.IsMissing(row))
                        .Select(row => gear[row])
                        .ToHashSet(StringComparer.OrdinalIgnoreCase)
            );
        }

        return byHaul[haul];
    }
}

/// <summary>
/// All the rows of some hauls. Groups of animals share one, and with it the work of registering them.
/// </summary>
internal sealed class HaulScope(int[] rows)
{
    private readonly Dictionary<Column, HaulRegister> registers = [];

    public int[] Rows { get; } = rows;

    public HaulRegister By(Column haul) =>
        registers.TryGetValue(haul, out var known) ? known : registers[haul] = new(Rows, haul);

    public HaulScope Where(Predicate<int> keeps) => new(Array.FindAll(Rows, keeps));
}
