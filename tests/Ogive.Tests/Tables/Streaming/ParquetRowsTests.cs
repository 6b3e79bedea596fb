using System.Globalization;
using Ogive.Tables;
using Ogive.Tables.Streaming;

namespace Ogive.Tests.Tables.Streaming;

/// <summary>
/// The files in Arrow hold the made-up values of <see cref="Expected"/>, in two row groups of small pages. Apache
/// Arrow's C++ library wrote them, through ParquetSharp 25, and between them they use every encoding and codec that is
/// read.
/// </summary>
public class ParquetRowsTests
{
    public static TheoryData<string> Files => ["dictionary-snappy", "delta-zstd-v2", "split-mixed"];

    [Theory]
    [MemberData(nameof(Files))]
    public void Every_type_and_encoding_gives_the_values_that_were_written(string name)
    {
        using var rows = RowStream.Open(InputFile.FromBytes(name, BytesOf(name)));
        Assert.Equal("name stamp local day clock real single exact small large flag unsigned".Split(' '), rows.Headers);
        for (var i = 0; i < 300; i++)
        {
            Assert.True(rows.Next());
            Assert.Equal(
                Expected(i).Select(cell => Convert.ToString(cell, CultureInfo.InvariantCulture)),
                rows.Headers.Select((_, c) => rows[c].ToString())
            );
        }

        Assert.False(rows.Next());
    }

    [Theory]
    [MemberData(nameof(Files))]
    public void A_damaged_file_is_read_or_refused_and_never_a_fault(string name)
    {
        var (random, refused) = (new Random(1), 0);
        for (var trial = 0; trial < 150; trial++)
        {
            var bytes = BytesOf(name);
            random.NextBytes(bytes.AsSpan(random.Next(4, bytes.Length / 2), 2));
            try
            {
                using var rows = RowStream.Open(InputFile.FromBytes(name, bytes));
                while (rows.Next())
                {
                    _ = rows.Headers.Select((_, c) => rows.TryRead(c, out var _) ? 0 : rows[c].Length).Sum();
                }
            }
            catch (InputException)
            {
                refused++;
            }
        }

        Assert.InRange(refused, 1, 149);
    }

    private static byte[] BytesOf(string name) =>
        File.ReadAllBytes(Repository.PathOf($"tests/Ogive.Tests/Tables/Streaming/Arrow/{name}.parquet"));

    private static object[] Expected(int i)
    {
        var start = new DateTime(2024, 6, 15);
        return
        [
            i % 11 == 3 ? "" : $"Étoile {i / 7}",
            i % 13 == 5 ? "" : $"{start.AddSeconds(i * i * 37):s}Z",
            $"{start.AddMinutes(i):s}",
            $"{start.AddDays(i / 9):s}",
            TimeSpan.FromSeconds(i * 61),
            i is >= 200 and < 240 ? "" : 41 + (i / 64.0),
            i % 8 / 4f,
            (double)(-67.2m + (i * 0.00125m)),
            i % 2 == 0 ? int.MaxValue - i : int.MinValue + i,
            i % 3 == 0 ? long.MinValue + i : i * 1_000_000_007L,
            i % 3 == 0 ? "true" : "false",
            uint.MaxValue - (uint)i,
        ];
    }
}
