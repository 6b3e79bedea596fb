using System.Security.Cryptography;
using System.Text;
using Ogive.Tables;
using Ogive.Tests.Records;
using Ogive.Tests.Tables;

namespace Ogive.Tests.Messy;

/// <summary>
/// Tiny tables with titles, totals and notes round them at random. No row of data may go unmentioned, and each table
/// goes on being laid out as it was. In the record, a seed has its rows, its columns and a checksum.
/// </summary>
public class MessyGridTests
{
    private const int GridsInBatch = 400;

    private const string Title =
        "{Trial 2024|Year,1998|Ship,Ada,Mesh,80|# note|,,Numbers|,Haul 1,,Haul 2|,codend,,cover|Sampling,1,0.5"
        + "|Fish kept|7|a,b,c,d}";
    private const string Names =
        "{length,codend,cover|length,codend,cover|L,a,b|x,y,z|,50,60|length,50,60"
        + "|length,codend_1,cover_1,codend_2,cover_2|length,Haul 1,Haul 2|length,codend,cover,codend,cover"
        + "|length,n,q,n,q|length,codend,cover,notes|length,count|length,codend haul 1,codend haul 2|length"
        + "|length,tow 1 n,tow 2 n|length,codend2,codend3}";
    private const string Units = "{cm,n,n|(cm)|mm,,|,no,no|centimetres,fish,fish|,kg,kg,kg|length,n,n}";
    private const string Label = "{Total|Total|Sum|All|Haul 1 total|total catch|Somme|}";
    private const string Note =
        "{SAMPLING,1,0.5|raising,,2,4|MESH,80|MESH,80,|WEIGHT,120,45|Mean,3,4|End|H9|9b|Source: log"
        + "|TOTAL_CATCH,617|2O,4,|x,1,2|Depth:,4,,5}";

    public static TheoryData<int> Batches => [.. Enumerable.Range(0, 10)];

    [Theory]
    [MemberData(nameof(Batches))]
    public void A_grid_loses_no_row_in_silence_and_is_laid_out_as_it_was(int batch)
    {
        var recording = new Recording();
        foreach (var seed in Enumerable.Range(batch * GridsInBatch, GridsInBatch))
        {
            recording.Add($"from {seed / 20 * 20}", $"{seed % 20}", Outcome(new Grid(Choices.Seeded("grid", seed))));
        }

        recording.Matches("Messy/grids", $"Batch {batch}");
    }

    private static string Outcome(Grid grid)
    {
        try
        {
            var table = Reads.Table(grid.Text);
            var lines = Enumerable.Range(0, table.RowCount).Select(table.LineOf).ToList();
            var lost = grid.DataLines.Except(lines).Except(table.Skipped.SelectMany(skip => skip.Lines));
            Assert.True(!lost.Any(), $"Line {lost.FirstOrDefault()} is lost from:\n{grid.Text}");

            var skips = table.Skipped.Select(skip => $"{string.Join(' ', skip.Lines)} {skip.MayBeData}");
            var whole = string.Join(
                '|',
                [table.AsCsv(), .. skips, .. lines, table.HasHeader, table.DoubtfulTotals.Count]
            );
            var checksum = Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(whole)));
            return $"{table.RowCount}x{table.Columns.Count}/{checksum[..3]}";
        }
        catch (InputException refusal)
        {
            return $"refused{refusal.Line}";
        }
    }

    private sealed class Grid
    {
        private readonly Random random;
        private readonly List<string> lines = [];
        private readonly bool hasHauls;

        public Grid(Random random)
        {
            (this.random, hasHauls) = (random, random.Next(2) == 0);
            var names = random.Choose(Names);
            Perhaps(0.25, Title);
            Perhaps(0.25, Title);
            Perhaps(0.9, random.Choose("{||||||# }") + (hasHauls ? $"{{haul|haul|site}},{names}" : names));
            Perhaps(0.15, (hasHauls ? "," : "") + Units);
            AddHauls(counts: names.Count(',') - (names.EndsWith("notes", StringComparison.Ordinal) ? 1 : 0));
            Perhaps(0.3, Note);
            Perhaps(0.3, Note);
            Text = string.Join('\n', lines).Replace(',', random.GetItems([',', ',', ',', '\t', ' '], 1)[0]);
        }

        public string Text { get; }

        /// <summary>The lines that hold a whole row of data, with nothing wrong in it.</summary>
        public List<int> DataLines { get; } = [];

        private void Perhaps(double chance, string pattern) =>
            lines.AddRange(random.NextDouble() < chance ? [random.Choose(pattern)] : []);

        private void AddHauls(int counts)
        {
            var (hauls, classes) = (hasHauls ? random.Next(1, 5) : 1, random.Next(1, 6));
            var (name, label, totals) = (
                random.Choose("{|H|T-}"),
                random.Choose(Label),
                random.Choose("{||haul|all|haul all|some|length|name}")
            );
            var all = new List<int[]>();
            for (var haul = 1; haul <= hauls; haul++)
            {
                var own = Enumerable
                    .Range(20, classes)
                    .Select(length => (int[])[length, .. Enumerable.Range(0, counts).Select(_ => random.Next(14))])
                    .ToList();
                own.ForEach(row => AddRow(totals == "name" && haul == hauls ? label : $"{name}{haul}", row));
                all.AddRange(own);
                if (totals.Contains("haul", StringComparison.Ordinal) || (totals == "some" && haul % 2 == 1))
                {
                    AddTotal(random.Next(2) == 0 ? (label, "") : ($"{name}{haul}", label), own);
                }
            }

            if (totals.Contains("all", StringComparison.Ordinal))
            {
                AddTotal((label, hasHauls ? random.Choose("{|24|0}") : label), all);
            }

            var summed = all.Take(classes * random.Next(2, 5))
                .GroupBy(row => row[0])
                .Where(_ => totals == "length" && hasHauls);
            summed.ToList().ForEach(rows => AddTotal((label, $"{rows.Key}"), [.. rows]));
        }

        private void AddRow(string haul, int[] numbers)
        {
            var cells = Array.ConvertAll(numbers, number => $"{number}");
            var isSound = random.Next(14) > 0;
            if (!isSound)
            {
                cells[random.Next(cells.Length)] = random.Choose("{|NA|?|l2|3,4|total|cm}");
            }

            lines.Add(string.Join(',', hasHauls ? [haul, .. cells] : cells));
            DataLines.AddRange(isSound && (haul.Length > 0 || !hasHauls) ? [lines.Count] : []);
        }

        private void AddTotal((string Haul, string Length) labels, List<int[]> rows)
        {
            var slip = random.GetItems([1, 1, 1, 1.08, 1.3, 3], 1)[0];
            var sums = Enumerable
                .Range(1, rows[0].Length - 1)
                .Select(column => $"{Math.Round(slip * rows.Sum(row => row[column]))}");
            var length = labels.Length.Length > 0 || hasHauls ? labels.Length : labels.Haul;
            lines.Add(string.Join(',', hasHauls ? [labels.Haul, length, .. sums] : sums.Prepend(length)));
        }
    }
}
