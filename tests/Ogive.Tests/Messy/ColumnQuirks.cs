namespace Ogive.Tests.Messy;

/// <summary>The further columns that people keep. About half of them really bear on the counts.</summary>
internal static class ColumnQuirks
{
    public static void Efforts(MessySheet sheet)
    {
        var name = sheet.OneOf(
            "duration_min|minutes|tow time (h)|distance_nm|swept area|hooks|effort|soak|pots|xyz|depth"
        );
        var (spread, isOdd) = (sheet.Among(0, 0.05, 0.5, 0.9), sheet.Chance(0.2));
        var (lean, bears) = (sheet.Among(1, 1, 1.15, 2), sheet.Chance(0.6));
        double Effort(int haul, int part) =>
            Math.Round(
                30
                    * (isOdd && haul == 1 ? 6 : 1)
                    * (part == 0 ? lean : 1)
                    * Math.Exp(spread * Math.Sin((3 * haul) + (5 * part)))
            );
        ByPart(sheet, name, (haul, part) => Effort(haul, part), (haul, part) => bears ? Effort(haul, part) / 30 : 1);
    }

    public static void Fractions(MessySheet sheet)
    {
        (string Names, Func<int, object> Cell)[] forms =
        [
            ("fraction|q|taux|part|prop|sampled|raising|x", parts => 1.0 / parts),
            ("raising|rf|raising factor|sf|coef|fraction|x", parts => parts),
            ("pct|% measured|fraction (%)|percent", parts => 100.0 / parts),
            ("fraction|sub|x", parts => $"1/{parts}"),
            ("fraction|measured", parts => $"{100 / parts}%"),
        ];
        var ((names, cell), isSteady) = (sheet.Among(forms), sheet.Chance(0.3));
        int Parts(int haul, int part) => isSteady ? 2 + (2 * part) : 1 << ((haul + part) % 3);
        ByPart(
            sheet,
            sheet.OneOf(names),
            (haul, part) => cell(Parts(haul, part)),
            (haul, part) => 1.0 / Parts(haul, part)
        );
    }

    public static void Samples(MessySheet sheet)
    {
        var names = sheet
            .OneOf("sample_kg,catch_kg|sample weight (g),total weight (kg)|baskets_sorted,baskets|wt1,wt2")
            .Split(',');
        var (unit, owners) = (names[0].EndsWith("(g)", StringComparison.Ordinal) ? 1000 : 1, sheet.Among(0, 1, 9));
        int Parts(int haul, int part) => 1 + ((haul + part) % 3);
        ByPart(sheet, names[0], (haul, _) => unit * (20 + haul), (haul, part) => 1.0 / Parts(haul, part), owners);
        ByPart(sheet, names[1], (haul, part) => (20 + haul) * Parts(haul, part), (_, _) => 1, owners);
    }

    public static void Totals(MessySheet sheet)
    {
        var (name, isByClass, hauls) = (
            sheet.OneOf("total|n_total|all|raised|number|x"),
            sheet.Chance(0.5),
            sheet.Hauls
        );
        foreach (var (part, column) in sheet.Counts.Index().Take(sheet.Among(1, 9, 9)))
        {
            var slip = sheet.Among(1, 1, 1, 0.4);
            double Measured(List<string> row) =>
                sheet
                    .Rows.Where(other => isByClass ? other == row : IsSameCatch(sheet, other, row))
                    .Sum(other => MessySheet.Number(other[column]));
            sheet.Add(sheet.Counts.Length > 1 ? $"{name}_{sheet.Header[column]}" : name, row =>
                Math.Round(slip * Measured(row) * (1 + ((hauls.IndexOf(sheet.HaulOf(row)) + part) % 3)))
            );
        }
    }

    public static void Marks(MessySheet sheet)
    {
        var name = sheet.OneOf("valid|HaulVal|foul|status|remark|comments|code|quality|damage");
        var marks = sheet
            .OneOf("yes,no|1,0|0,1|V,I|,torn|fine,foul tow|ok,gear damaged|A,C|oui,non|TRUE,FALSE|,x|5,7")
            .Split(',');
        var (marked, factor) = (sheet.Hauls.FindAll(_ => sheet.Chance(0.25)), sheet.Among(1, 0.3, 0));
        sheet
            .Rows.FindAll(row => marked.Contains(sheet.HaulOf(row)))
            .ForEach(row => MessySheet.Scale(row, sheet.Counts.Take(1), factor));
        sheet.Add(name, row => marks[marked.Contains(sheet.HaulOf(row)) ? 1 : 0]);
    }

    public static void HaulGroups(MessySheet sheet)
    {
        string[] kinds =
        [
            "year,2023,2024",
            "vessel,Ada,Bea",
            "light,day,night",
            "trip,1,2,3",
            "site,north,south",
            "mesh,80,100",
            "date,2024-05-01,2024-05-02",
            "season,spring,autumn",
            "stratum,A,B",
            "rig,a,b",
            "side,port,starboard",
            "experiment,1,2",
            "passes,3,4",
            "area_ha,0.2,0.35",
        ];
        var (kind, hauls) = (sheet.Among(kinds).Split(','), sheet.Hauls);
        var (factor, restarts, takesTurns) = (sheet.Among(1, 1.1, 2, 4), sheet.Chance(0.3), sheet.Chance(0.3));
        int GroupOf(List<string> row) =>
            hauls.IndexOf(sheet.HaulOf(row)) is var haul && takesTurns
                ? haul % (kind.Length - 1)
                : haul * (kind.Length - 1) / hauls.Count;
        sheet.Add(kind[0], row => kind[1 + GroupOf(row)]);
        foreach (var row in sheet.Rows.FindAll(row => GroupOf(row) == 1))
        {
            MessySheet.Scale(row, sheet.CountsOf(row, 0), factor);
            if (restarts && sheet.Haul is { } haul)
            {
                row[haul] = hauls[hauls.IndexOf(row[haul]) % ((hauls.Count + 1) / 2)];
            }
        }

        Choose(sheet, kind[0], kind[1]);
    }

    public static void AnimalGroups(MessySheet sheet)
    {
        var kind = sheet
            .OneOf("species,cod,dab|sex,F,M|age,1,2|kind,a,b|pot,1,2|fate,kept,discarded|Species,Cod,cod")
            .Split(',');
        var (factor, hauls) = (sheet.Among(1, 0.8, 0.2), sheet.Hauls.FindAll(_ => sheet.Chance(0.75)));
        sheet.Add(kind[0], _ => kind[1]);
        var others = sheet.Rows.FindAll(row => hauls.Contains(sheet.HaulOf(row))).ConvertAll(row => row.ToList());
        others.ForEach(row => row[^1] = kind[2]);
        others.ForEach(row => MessySheet.Scale(row, sheet.CountsOf(row, 0), factor));
        sheet.Rows.AddRange(others);
        Choose(sheet, kind[0], kind[2]);
    }

    public static void Clocks(MessySheet sheet)
    {
        var (names, hauls) = (sheet.OneOf("start,end|shoot time,haul time|debut,fin").Split(','), sheet.Hauls);
        var (longer, format) = (sheet.Among(0, 4, 40), sheet.OneOf("HH:mm|HHmm|yyyy-MM-ddTHH:mm"));
        int Number(List<string> row) => hauls.IndexOf(sheet.HaulOf(row));
        DateTime Start(List<string> row) => new DateTime(2024, 5, 1, 6, 0, 0).AddMinutes(130 * Number(row));
        sheet.Add(names[0], row => Start(row).ToString(format, null));
        sheet.Add(names[1], row => Start(row).AddMinutes(60 + (Number(row) % 2 * longer)).ToString(format, null));
    }

    public static void Spare(MessySheet sheet)
    {
        var count = sheet.Counts.Length > 0 ? sheet.Header[sheet.Counts[^1]] : "catch";
        var name = sheet.OneOf(
            $"id|no|n|tally|weight_g|notes||{count}2|{count}|cpue|temp|size|plus|No.prawns|station_id"
        );
        Func<List<string>, object>[] cells =
        [
            row => sheet.Rows.IndexOf(row) + 1,
            _ => sheet.Among(1, 1, 2, 5, 12),
            _ => Math.Round(sheet.Between(0.5, 30), 1),
            _ => sheet.OneOf("||||see log"),
            _ => sheet.OneOf("||||7"),
        ];
        sheet.Add(name, sheet.Among(cells));
    }

    public static void Headers(MessySheet sheet)
    {
        foreach (var column in sheet.Counts.Skip(sheet.Among(0, 0, 1)))
        {
            var name = sheet.Header[column];
            sheet.Header[column] = sheet.OneOf(
                $"{name}_kg|{name} (n)|{name}_raised|{name} per hour|n_{name}|{name} 45 mm|{name}/100 hooks|c{column}"
            );
        }
    }

    public static void Renamed(MessySheet sheet)
    {
        var (column, names) = sheet.Among<(int?, string)>(
            (sheet.Length, "L|Length (mm)|longueur|size|height_bin|TL in inches|class|x|weight"),
            (sheet.Haul, "Haul no|trait|station|station_id|replicate|ref|day|year"),
            (sheet.Gear, "compartment|engin|treatment|net|x")
        );
        sheet.Header[column ?? 0] = sheet.OneOf(names);
    }

    /// <summary>Filters or groups by a column, half of the time.</summary>
    private static void Choose(MessySheet sheet, string column, string value)
    {
        var (setting, given) = sheet.Among(
            ("by", column),
            ("where", $"{column}={value}"),
            ("where", $"{column}!={value}"),
            ("", ""),
            ("", ""),
            ("", "")
        );
        sheet.Give(setting, given);
    }

    private static bool IsSameCatch(MessySheet sheet, List<string> first, List<string> second) =>
        sheet.HaulOf(first) == sheet.HaulOf(second) && (sheet.Gear is not { } gear || first[gear] == second[gear]);

    /// <summary>
    /// Adds a value for each haul and part, in one column or in one for each part, and scales the counts.
    /// </summary>
    private static void ByPart(
        MessySheet sheet,
        string name,
        Func<int, int, object> cell,
        Func<int, int, double> factor,
        int? owners = null
    )
    {
        var (hauls, parts) = (sheet.Hauls, sheet.Parts.ToList());
        var named =
            sheet.Gear is null && parts.Count > 1 ? Math.Min(owners ?? sheet.Among(0, 1, 9, 9), parts.Count) : 0;
        int Haul(List<string> row) => hauls.IndexOf(sheet.HaulOf(row));
        int Part(List<string> row) => sheet.Gear is { } gear ? parts.IndexOf(row[gear]) : 0;
        if (named == 0)
        {
            sheet.Add(name, row => cell(Haul(row), Part(row)));
            sheet.Rows.ForEach(row => MessySheet.Scale(row, sheet.Counts, factor(Haul(row), Part(row))));
        }

        var isPrefixed = sheet.Chance(0.6);
        foreach (var part in Enumerable.Range(0, named))
        {
            sheet.Add(isPrefixed ? $"{parts[part]}_{name}" : $"{name} {parts[part]}", row => cell(Haul(row), part));
            sheet.Rows.ForEach(row => MessySheet.Scale(row, [sheet.Counts[part]], factor(Haul(row), part)));
        }
    }
}
