using System.IO.Compression;

namespace Ogive.Tables.Reading;

/// <summary>What holds the cells of a file.</summary>
internal enum ContainerKind
{
    Text,
    Excel,
    OpenDocument,

    /// <summary>A zip archive that is not a workbook.</summary>
    Archive,
}

/// <summary>Tells text, workbooks and archives apart by their content, since extensions lie.</summary>
internal static class Containers
{
    private const int OpeningBytes = 64;

    private static readonly string[] PaperWords =
    [
        "disclaimer",
        "licen",
        "citation",
        "reference",
        "metadata",
        "readme",
    ];

    public static ContainerKind KindOf(byte[] bytes, string source) =>
        bytes switch
        {
            [0x50, 0x4b, 3, 4, ..] => KindOfZip(bytes, source),

            // A compound document, or the bare records of the oldest Excel.
            [0xd0, 0xcf, 0x11, 0xe0, ..] or [9, 0 or 2 or 4 or 8, 4 or 6 or 8 or 16, 0, ..] => ContainerKind.Excel,
            _ => ContainerKind.Text,
        };

    /// <summary>The one table of an archive, less the papers that come with a download.</summary>
    /// <param name="bytes">The archive.</param>
    /// <param name="source">Its name.</param>
    /// <param name="isSurelyData">Knows some files by their first bytes. Any others beside one of these are passed
    /// over.</param>
    public static (string Name, byte[] Bytes) OnlyTable(byte[] bytes, string source, Func<byte[], bool> isSurelyData) =>
        InArchive(bytes, source, archive =>
        {
            var members = archive.Entries.Where(entry => entry.Length > 0 && InputFile.MayBeData(entry.Name)).ToList();
            var sure = members.FindAll(entry => isSurelyData(Unpack(entry, OpeningBytes)));
            var tables = sure.Count > 0 ? sure : members.FindAll(entry => members.Count == 1 || !IsPaper(entry.Name));
            return tables switch
            {
                [] => throw new InputException(WorkbookText.NoTableInArchive(source)),
                [{ Length: > Limits.Bytes }] => throw new InputException(
                    LimitText.Bytes(source, Limits.Bytes / Limits.Mebibyte)
                ),
                [var only] => ($"{source} [{only.Name}]", UnpackWhole(only)),
                _ => throw new InputException(
                    WorkbookText.SeveralInArchive(source, [.. tables.Select(entry => entry.FullName)])
                ),
            };
        });

    /// <summary>
    /// The stated sizes can be trusted, as the archive reader gives no more of an entry than it states.
    /// </summary>
    private static ContainerKind KindOfZip(byte[] bytes, string source) => InArchive(bytes, source, archive =>
        {
            if (archive.Entries.Sum(entry => (double)entry.Length) > Limits.UnpackedBytes)
            {
                throw new InputException(LimitText.Unpacked(source, Limits.UnpackedBytes / Limits.Mebibyte));
            }

            var names = archive.Entries.Select(entry => entry.Name).ToHashSet(StringComparer.OrdinalIgnoreCase);
            return names.Overlaps(["[Content_Types].xml", ".rels", "workbook.xml", "workbook.bin"])
                    ? ContainerKind.Excel
                : names.Overlaps(["mimetype", "content.xml"]) ? ContainerKind.OpenDocument
                : ContainerKind.Archive;
        });

    private static bool IsPaper(string name) =>
        Array.Exists(PaperWords, word => name.Contains(word, StringComparison.OrdinalIgnoreCase))
        && name.EndsWith(".txt", StringComparison.OrdinalIgnoreCase);

    private static byte[] Unpack(ZipArchiveEntry entry, long most)
    {
        var bytes = new byte[Math.Min(entry.Length, most)];
        using var stream = entry.IsEncrypted ? throw new InvalidDataException() : entry.Open();
        stream.ReadExactly(bytes);
        return bytes;
    }

    /// <summary>A damaged member may unpack to other digits, and the archive reader does not check its sum.</summary>
    private static byte[] UnpackWhole(ZipArchiveEntry entry)
    {
        var bytes = Unpack(entry, entry.Length);
        return Crc32(bytes) == entry.Crc32 ? bytes : throw new InvalidDataException();
    }

    private static uint Crc32(byte[] bytes)
    {
        const uint Polynomial = 0xedb88320;
        var table = new uint[256];
        for (var i = 0u; i < table.Length; i++)
        {
            table[i] = Enumerable.Range(0, 8).Aggregate(i, (bits, _) => (bits >> 1) ^ ((bits & 1) * Polynomial));
        }

        var sum = uint.MaxValue;
        foreach (var next in bytes)
        {
            sum = table[(byte)(sum ^ next)] ^ (sum >> 8);
        }

        return ~sum;
    }

    private static T InArchive<T>(byte[] bytes, string source, Func<ZipArchive, T> read)
    {
        try
        {
            using var archive = new ZipArchive(new MemoryStream(bytes));
            return read(archive);
        }
        catch (Exception error)
            when (error
                    is InvalidDataException
                        or IOException
                        or ArgumentException
                        or NotSupportedException
                        or OverflowException
            )
        {
            var isCalledZip = source.EndsWith(".zip", StringComparison.OrdinalIgnoreCase);
            throw new InputException(isCalledZip ? WorkbookText.BadArchive(source) : LayoutText.BadWorkbook(source));
        }
    }
}
