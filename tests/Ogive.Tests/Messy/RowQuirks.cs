namespace Ogive.Tests.Messy;

/// <summary>What goes wrong with hauls, rows and cells.</summary>
internal static class RowQuirks
{
    public static void OddHaul(MessySheet sheet)
    {
        var rows = sheet.RowsOf(sheet.Among(sheet.Hauls));
        var (factor, part) = (sheet.Among(0, 0.15, 0.4, 2.5, 8), sheet.Chance(0.7));
        rows.ForEach(row => MessySheet.Scale(row, part ? sheet.CountsOf(row, 0) : sheet.Counts, factor));
    }

    public static void ReversedHaul(MessySheet sheet)
    {
        var parts = sheet.Parts;
        foreach (var row in sheet.RowsOf(sheet.Among(sheet.Hauls)))
        {
            if (sheet.Gear is { } gear)
            {
                row[gear] = row[gear] == parts[0] ? parts[^1] : parts[0];
            }
            else if (sheet.Counts is [var first, .., var last])
            {
                (row[first], row[last]) = (row[last], row[first]);
            }
        }
    }

    public static void HaulTwice(MessySheet sheet)
    {
        var copies = sheet.RowsOf(sheet.Among(sheet.Hauls)).ConvertAll(row => row.ToList());
        var name = sheet.OneOf("99|99|2|02|s2|Total|All");
        copies.ForEach(row => row[sheet.Haul ?? 0] = sheet.Haul is null ? row[0] : name);
        sheet.Rows.AddRange(copies);
    }

    public static void FewHauls(MessySheet sheet)
    {
        var kept = sheet.Hauls.Take(sheet.Among(1, 2, 3, 4)).ToList();
        sheet.Rows.RemoveAll(row => !kept.Contains(sheet.HaulOf(row)));
    }

    public static void GearMissing(MessySheet sheet)
    {
        var (rows, part) = (sheet.RowsOf(sheet.Among(sheet.Hauls)), sheet.Among(0, sheet.Parts.Length - 1));
        var (cell, name) = (sheet.OneOf("|NA|0"), sheet.Parts.ElementAtOrDefault(part));
        if (sheet.Gear is { } gear)
        {
            sheet.Rows.RemoveAll(row => rows.Contains(row) && row[gear] == name);
        }
        else if (name is not null)
        {
            rows.ForEach(row => row[sheet.Counts[part]] = cell);
        }
    }

    public static void ThirdGear(MessySheet sheet)
    {
        if (sheet.Gear is { } gear)
        {
            var (hauls, name) = (sheet.Hauls.FindAll(_ => sheet.Chance(0.4)), sheet.OneOf("other|Test|COVER|x|"));
            var replaced = sheet.Parts[0];
            sheet
                .Rows.FindAll(row => hauls.Contains(sheet.HaulOf(row)) && row[gear] == replaced)
                .ForEach(row => row[gear] = name);
        }
    }

    public static void EmptyHaul(MessySheet sheet)
    {
        var (row, count) = (sheet.Rows[^1].ToList(), sheet.OneOf("|0|0|NA"));
        Array.ForEach(sheet.Counts, column => row[column] = count);
        Set(row, sheet.Haul, "77");
        Set(row, sheet.Length, sheet.OneOf("|0|NA"));
        Set(row, sheet.Chance(0.5) ? sheet.Gear : null, "");
        sheet.Rows.Insert(sheet.Among(0, sheet.Rows.Count), row);
    }

    public static void Unmeasured(MessySheet sheet)
    {
        var (length, factor, isEverywhere) = (sheet.OneOf("||0|NA"), sheet.Among(0.5, 1, 1, 3), sheet.Chance(0.6));
        var groups = sheet.Rows.GroupBy(row => (sheet.HaulOf(row), sheet.Gear is { } gear ? row[gear] : ""));
        foreach (var group in groups.Take(isEverywhere ? 99 : 1).ToList())
        {
            var more = Sum(sheet, [.. group], factor);
            Set(more, sheet.Length, length);
            sheet.Rows.Insert(sheet.Rows.IndexOf(group.Last()) + 1, more);
        }
    }

    public static void TotalRows(MessySheet sheet)
    {
        var label = sheet.OneOf("Total|TOTAL|Sum|Somme|All|Sous-total|Mean|");
        var (isByHaul, keepsCells, factor) = (sheet.Chance(0.5), sheet.Chance(0.4), sheet.Among(1, 1, 1, 0.2, 1.1));
        var place = sheet.Among(0, sheet.Length ?? 0);
        foreach (var group in sheet.Rows.GroupBy(row => isByHaul ? sheet.HaulOf(row) : "").ToList())
        {
            var sums = Sum(sheet, [.. group], factor);
            var total = sums.Select((cell, column) => keepsCells || sheet.Counts.Contains(column) ? cell : "").ToList();
            total[place] = label;
            sheet.Rows.Insert(sheet.Rows.IndexOf(group.Last()) + 1, total);
        }
    }

    public static void Lengths(MessySheet sheet)
    {
        Func<double, string>[] forms =
        [
            length => $"{10 * length}",
            length => $"{length}-{length + 2}",
            length => $"[{length},{length + 2})",
            length => $"{length} cm",
            length => $"{length + 0.5}",
            length => $"{length / 100}",
            length => $"{length + 9}",
            length =>
                length > 30 ? $"{length}+"
                : length < 21 ? $"<{length + 1}"
                : $"{length}",
            length => $"{length + Math.Round(sheet.Between(0, 2), 2)}",
        ];
        var form = sheet.Among(forms);
        foreach (var row in sheet.Chance(0.6) ? sheet.Rows : sheet.RowsOf(sheet.Among(sheet.Hauls)))
        {
            Set(row, sheet.Length, form(MessySheet.Number(row[sheet.Length ?? 0])));
        }
    }

    public static void StrayFish(MessySheet sheet)
    {
        var (row, part) = (sheet.Rows[sheet.AnyRow()].ToList(), sheet.Among(0, sheet.Counts.Length - 1));
        sheet
            .Counts.Index()
            .ToList()
            .ForEach(count => row[count.Item] = count.Index == part ? sheet.OneOf("1|2|3") : "0");
        Set(row, sheet.Length, sheet.OneOf("2|45|70|96|260|999"));
        sheet.Rows.Add(row);
    }

    public static void HaulNames(MessySheet sheet)
    {
        var hauls = sheet.Hauls;
        Func<int, bool, string>[] forms =
        [
            (haul, isFirst) => isFirst ? $"{haul + 1}" : "",
            (haul, _) => $"{haul + 1:00}",
            (haul, isFirst) => $"{(isFirst && haul == 1 ? "h" : "H")}{haul + 1}",
            (haul, _) => $"2024-05-{(3 * haul) + 1:00}",
            (haul, _) => $"{(5 * haul % 12) + 1}/{(haul / 3) + 6}/2024",
            (haul, _) => $"{(haul % 3) + 1}",
            (haul, _) => $"{hauls.Count - haul}",
            (haul, _) => $"{(char)('A' + haul)}",
        ];
        var form = sheet.Among(forms);
        foreach (var (haul, rows) in hauls.Select(sheet.RowsOf).ToList().Index())
        {
            rows.ForEach(row => Set(row, sheet.Haul, form(haul, row == rows[0])));
        }
    }

    public static void Slip(MessySheet sheet)
    {
        const string Slips = "||NA|-|0|-9|999|2.5|1e9|#DIV/0!|?|3*|l2|2021-05-03|1/2|50%|5 kg|1,234|1.234|7:30|none|<1";
        sheet.Rows[sheet.AnyRow()][sheet.Among([.. Enumerable.Range(0, sheet.Header.Count)])] = sheet.OneOf(Slips);
    }

    public static void Zeros(MessySheet sheet)
    {
        var (few, cell) = (sheet.Among(0, 4, 12), sheet.OneOf("|0|-|drop"));
        bool IsFew(List<string> row, int column) => MessySheet.Number(row[column]) <= few;
        if (cell == "drop" && sheet.Counts is [var only] && !sheet.Rows.TrueForAll(row => IsFew(row, only)))
        {
            sheet.Rows.RemoveAll(row => IsFew(row, only));
        }

        foreach (var (row, column) in sheet.Rows.SelectMany(row => sheet.Counts, (row, column) => (row, column)))
        {
            row[column] = IsFew(row, column) ? cell.Replace("drop", "") : row[column];
        }
    }

    public static void RowTwice(MessySheet sheet) => sheet.Rows.Insert(sheet.AnyRow(), [.. sheet.Rows[sheet.AnyRow()]]);

    public static void RowLost(MessySheet sheet) =>
        sheet.Rows.RemoveRange(sheet.AnyRow(), Math.Sign(sheet.Rows.Count - 1));

    public static void Shuffled(MessySheet sheet) => sheet.Rows = [.. sheet.Rows.OrderBy(_ => sheet.Between(0, 1))];

    private static void Set(List<string> row, int? column, string cell)
    {
        if (column is { } place)
        {
            row[place] = cell;
        }
    }

    private static List<string> Sum(MessySheet sheet, List<List<string>> rows, double factor) =>
        [
            .. rows[^1]
                .Select(
                    (cell, column) =>
                        sheet.Counts.Contains(column)
                            ? $"{Math.Round(factor * rows.Sum(row => MessySheet.Number(row[column])))}"
                            : cell
                ),
        ];
}
