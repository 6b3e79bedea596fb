using Ogive.Analyses.Results;
using Ogive.Selectivity;

namespace Ogive.Analyses.Trials;

/// <summary>
/// Decides which hauls are fitted and which gears fished in each, from the register and not only from the rows that
/// hold fish.
/// </summary>
internal sealed class HaulRoster
{
    private readonly Dataset data;
    private readonly IReadOnlyList<Compartment> compartments;
    private readonly HaulRegister? register;
    private readonly List<Entry> entries;
    private readonly bool isParted;

    public HaulRoster(Dataset data, IReadOnlyList<Compartment> compartments, Dictionary<string, HaulTally> tallies)
    {
        (this.data, this.compartments, register) = (data, compartments, data.Register);
        var all = register?.Hauls.Select(haul =>
            tallies.GetValueOrDefault(haul.Name) ?? new(haul.Name, compartments.Count)
        )
            ?? tallies.Values;
        entries = [.. all.Select(tally => new Entry(tally, register?[tally.Name]?.Rows ?? tally.Rows))];
        var mayBeUnpaired = data.Job.Takes(CatchSettings.Unpaired);
        isParted = mayBeUnpaired && data.Job.Get(CatchSettings.Unpaired);
        entries.ForEach(entry => entry.Seen = [.. compartments.Select((_, j) => HasRows(entry, j))]);
        var catching = entries.ConvertAll(entry => compartments.Select((_, j) => Caught(entry, j)).ToArray());
        var areApart =
            catching.TrueForAll(gears => gears.Count(true) <= 1)
            && Enumerable.Range(0, compartments.Count).Count(j => catching.Exists(gears => gears[j])) > 1;
        IsUnpaired = isParted || (mayBeUnpaired && areApart);

        // Where no haul has fish in two gears, a zero or blank beside another gear's catch only fills the table.
        var zerosAreFillers = IsUnpaired && areApart && !IsLong;
        foreach (var (entry, gears) in entries.Zip(catching))
        {
            entry.Seen = zerosAreFillers && gears.Contains(true) ? gears : entry.Seen;
        }
    }

    /// <summary>Whether each haul that is fitted is of one gear.</summary>
    public bool IsUnpaired { get; }

    private bool IsLong => compartments[0].Code is not null;

    public Catches Build(string? unit)
    {
        var block = data.Find(CatchSettings.Block);
        var efforts = GearEfforts.Find(data, compartments, IsUnpaired);
        var kept = IsUnpaired ? entries.FindAll(KeepUnpaired) : Paired();
        var (hauls, wholes, rows) = (
            new List<Haul>(),
            new Dictionary<string, string>(),
            new Dictionary<string, IReadOnlyList<int>>()
        );
        foreach (var entry in kept)
        {
            var (name, own) = (entry.Tally.Name, entry.Tally.Rows.Count > 0 ? entry.Tally.Rows : entry.Rows);
            var haul = entry.Tally.Build(block?[Catches.RowOfValue(name, own, block)], entry.Fished);
            var effort = efforts?.Of(name, entry.Rows, entry.Seen, [.. entry.Tally.Measured.Select(fish => fish > 0)]);
            foreach (var part in isParted ? Parts(haul, entry.Fished) : [haul])
            {
                hauls.Add(effort is null ? part : part.WithEfforts(effort));
                (rows[part.Name], wholes[part.Name]) = (own, name);
            }

            var lacksPartner = compartments.Count == 2 && entry.Fished.Contains(false);
            if (IsUnpaired || (entry.Tally.HasFish && !lacksPartner))
            {
                var gears = compartments.Where((_, j) => entry.Fished[j]).Select(each => each.Name);
                data.Ledger.Hauls[name] = new(
                    string.Join(", ", gears),
                    effort is null ? null : GearEfforts.Show(effort.Where((_, j) => entry.Fished[j]))
                );
            }
        }

        if (
            efforts is null
            && data.Job.Declared.Contains(CatchSettings.Efforts)
            && GearEfforts.AreRates(data, compartments)
        )
        {
            data.Assume(AccountText.CatchesAreRates);
        }
        else if (efforts is null && data.Job.Declared.Contains(CatchSettings.Efforts) && !data.Job.Takes("split"))
        {
            data.Assume(AccountText.EqualEfforts);
        }

        WarnOfAddedCodes(kept);
        data.Ledger.Catches = () => ByGear(kept);
        data.Ledger.AnimalsFitted = hauls.Sum(haul => haul.Classes.Where(IsComplete).Sum(c => c.Total));
        return new(hauls, [.. compartments.Select(each => each.Term)], unit, rows)
        {
            Sources = compartments,
            IsUnpaired = IsUnpaired,
            Wholes = wholes,
        };
    }

    /// <summary>A pair that caught nothing gives the fit nothing, but counts as a zero in a catch rate.</summary>
    private IEnumerable<GearCatch> ByGear(List<Entry> kept)
    {
        var named = data.Table.Columns.FirstOrDefault(column => column.Key is "species" or "espece");
        var species = named is null
            ? null
            : string.Join(", ", data.Rows.Where(row => !named.IsMissing(row)).Select(row => named[row]).Distinct());
        var empty = entries.Where(entry => !IsUnpaired && !entry.Tally.HasFish && !entry.Tally.IsLost.Contains(true));
        return from entry in kept.Union(empty)
            let classes = entry.Tally.Build(null, entry.Fished).Classes
            from j in Enumerable.Range(0, compartments.Count)
            where entry.Fished[j] || (!IsLong && !entry.Fished.Contains(true))
            select new GearCatch(entry.Tally.Name, species, compartments[j].Term, classes.Sum(c => c.Raised(j)));
    }

    /// <summary>Of two compartments, a count says nothing when the other is missing.</summary>
    private bool IsComplete(CatchAtLength c) => IsUnpaired || c.Fractions.Count != 2 || !c.Fractions.Contains(0);

    private bool HasRows(Entry entry, int j) =>
        IsLong
            ? register?.GearsOf(entry.Tally.Name, compartments[j].Column).Any(compartments[j].Is)
                ?? entry.Tally.IsCounted(j)
            : entry.Tally.IsCounted(j)
                || (entry.Tally.Rows.Count == 0 && compartments[j].Column.FirstWithValue(entry.Rows) is not null);

    /// <summary>Whether a gear shows any sign of having fished in a haul, for any kind of animal.</summary>
    private bool Caught(Entry entry, int j) =>
        entry.Tally.Measured[j] > 0
        || entry.Tally.IsLost[j]
        || (
            IsLong
                ? entry.Seen[j] && entry.Seen.Count(true) == 1
                : entry.Rows.Count > entry.Tally.Rows.Count
                    && entry.Rows.Exists(row => compartments[j].Column.AmountOrZero(row) > 0)
        );

    /// <summary>
    /// An unpaired haul that caught nothing still spent its gear's effort, if it is known which gear that was.
    /// </summary>
    private bool KeepUnpaired(Entry entry)
    {
        var (tally, isStated) = (entry.Tally, isParted || entry.Seen.Count(true) == 1);
        entry.Fished =
        [
            .. entry.Seen.Select((seen, j) => seen && !tally.IsLost[j] && (isStated || tally.Measured[j] > 0)),
        ];
        var isFished = entry.Fished.Contains(true);
        ReportLost(entry, whole: !isFished);
        var isKnown = isStated || tally.Measured.Any(fish => fish > 0);
        var isOfAnotherGear = IsLong && isKnown && !entry.Rows.TrueForAll(compartments[0].Column.IsMissing);
        if (!isFished && !tally.IsLost.Contains(true) && !isOfAnotherGear)
        {
            data.Skip(tally.Rows, AccountText.GearUnknown);
        }

        return isFished;
    }

    private List<Entry> Paired()
    {
        var rotates = Rotate();
        var incomplete = entries.FindAll(entry => rotates && entry.Seen.Contains(false) && entry.Seen.Count(true) < 2);
        foreach (var entry in entries)
        {
            entry.Fished =
            [
                .. entry.Seen.Select((seen, j) => (seen || (IsLong && !rotates)) && !entry.Tally.IsLost[j]),
            ];
            var isUsable = entry.Fished.Count(true) > 1;
            ReportLost(entry, whole: !isUsable);
            data.Ledger.LeaveOut(
                !entry.Tally.HasFish || (!isUsable && compartments.Count == 2)
                    ? entry.Tally.Rows.Where(row => !isUsable || !data.Ledger.Raising.Contains(row))
                    : [],
                entry.Tally.HasFish ? AccountText.NoPartner : AccountText.CaughtNothing
            );
        }

        if (incomplete.FindAll(entry => entry.Tally.HasFish) is { Count: > 0 } alone)
        {
            data.Warn(AccountWarnings.IncompletePairs([.. alone.Select(entry => entry.Tally.Name)]));
        }

        var kept = entries
            .Except(incomplete)
            .Where(entry =>
                entry.Tally.ClassCount > 0 && !(entry.Tally.IsLost.Contains(true) && entry.Fished.Count(true) < 2)
            )
            .ToList();
        ReportOneSided(kept);
        ReportAbsent(IsLong && !rotates && compartments.Count > 2 ? kept : []);
        return kept;
    }

    /// <summary>
    /// Whether these gears took turns with others, so that one with no rows in a haul did not fish there.
    /// </summary>
    private bool Rotate()
    {
        var column = compartments[0].Column;
        if (
            !IsLong
            || data.HaulColumn is not { } haul
            || data.Table.CodesIn(column).All(code => compartments.Any(each => each.Is(code)))
        )
        {
            return false;
        }

        var whole = data.Whole.By(haul);
        var rigs = whole
            .Hauls.Select(each => whole.GearsOf(each.Name, column))
            .Where(codes => codes.Any(code => compartments.Any(each => each.Is(code))))
            .ToList();
        var all = rigs.SelectMany(codes => codes).Distinct(StringComparer.OrdinalIgnoreCase).ToList();
        var withOthers = rigs.FindAll(codes => codes.Any(code => !compartments.Any(each => each.Is(code))));
        return withOthers.Count > 0 && 2 * withOthers.Count(codes => codes.Count == all.Count) < withOthers.Count;
    }

    private void ReportLost(Entry entry, bool whole)
    {
        foreach (var gear in compartments.Where((_, j) => entry.Tally.IsLost[j]))
        {
            data.Warn(AccountWarnings.NoneMeasured(entry.Tally.Name, gear.Name));
            data.Ledger.LeaveOut(
                entry.Tally.Rows.Where(row => whole || (IsLong && gear.Holds(row))),
                AccountText.NoneMeasured
            );
        }
    }

    /// <summary>
    /// Among hauls that have both compartments, one that lacks either has more likely lost its rows than its fish.
    /// </summary>
    private void ReportOneSided(List<Entry> kept)
    {
        for (var j = 0; j < 2 && compartments.Count == 2 && kept.Exists(entry => !entry.Seen.Contains(false)); j++)
        {
            if (
                kept.Where(entry => !entry.Seen[j] && entry.Seen[1 - j]).Select(entry => entry.Tally.Name).ToArray() is
                { Length: > 0 } hauls
            )
            {
                data.Warn(InputWarnings.OneSidedHauls(hauls, compartments[j].Name, takenAsEmpty: IsLong));
            }
        }
    }

    /// <summary>
    /// A net with no rows in a set, where its share elsewhere promised many fish, was hardly fished there.
    /// </summary>
    private void ReportAbsent(List<Entry> kept)
    {
        const double TooManyToMiss = 15;
        foreach (var (j, net) in compartments.Index())
        {
            var isThere = kept.ToLookup(entry => entry.Seen[j]);
            var share =
                isThere[true].Sum(entry => entry.Tally.Measured[j])
                / isThere[true].Sum(entry => entry.Tally.Measured.Sum());
            string[] sets =
            [
                .. isThere[false]
                    .Where(entry => share * entry.Tally.Measured.Sum() >= TooManyToMiss)
                    .Select(entry => entry.Tally.Name),
            ];
            if (sets.Length > 0)
            {
                data.Warn(InputWarnings.OneSidedHauls(sets, net.Name, takenAsEmpty: true));
            }
        }
    }

    /// <summary>Two codes of one role in a haul may be two parts of a gear, or twice the effort.</summary>
    private void WarnOfAddedCodes(List<Entry> kept)
    {
        if (
            register is null
            || !data.Job.Takes(CatchSettings.Unpaired)
            || data.Job.Has(CatchSettings.Efforts)
            || compartments.All(each => each.Codes.Count < 2)
        )
        {
            return;
        }

        int[] Nets(Entry entry) =>
            [.. compartments.Select(each => register.GearsOf(entry.Tally.Name, each.Column).Count(each.Is))];
        var uneven = kept.FindAll(entry => Nets(entry) is var nets && nets.Max() > 1 && nets.Distinct().Count() > 1);
        if (uneven.Count > 0)
        {
            data.Warn(AccountWarnings.CodesAdded([.. uneven.Select(entry => entry.Tally.Name)]));
        }
    }

    /// <summary>A haul for each gear that fished.</summary>
    private IEnumerable<Haul> Parts(Haul haul, bool[] fished) =>
        from gear in Enumerable.Range(0, compartments.Count)
        where fished[gear]
        let classes = haul.Classes.Select(c => new CatchAtLength(
            c.Length,
            Alone(c.Counts, gear),
            Alone(c.Fractions, gear)
        ))
        select new Haul($"{haul.Name} {compartments[gear].Term.Name}", classes) { Block = haul.Block };

    private static double[] Alone(IReadOnlyList<double> values, int gear) =>
        [.. values.Select((value, j) => j == gear ? value : 0)];

    /// <summary>A haul of the register, with all its rows, whichever animals they hold.</summary>
    private sealed class Entry(HaulTally tally, List<int> rows)
    {
        public HaulTally Tally => tally;

        public List<int> Rows => rows;

        /// <summary>The compartments of which the file says anything.</summary>
        public bool[] Seen { get; set; } = [];

        /// <summary>The compartments that are taken to have fished.</summary>
        public bool[] Fished { get; set; } = [];
    }
}
