using System.IO.Compression;
using System.Text;

namespace Ogive.Reports.Printing;

/// <summary>The numbered objects of a PDF of one page. The same objects always give the same bytes.</summary>
internal sealed class PdfFile
{
    private readonly List<byte[]> objects = [];

    public static string Plain(FormattableString text) => FormattableString.Invariant(text);

    /// <summary>Adds a dictionary of these entries, and returns the reference to it.</summary>
    public string Add(string entries) => Add(Encoding.ASCII.GetBytes($"<< {entries} >>"));

    public string AddStream(byte[] content, string entries = "")
    {
        using var packed = new MemoryStream();
        using (var packer = new ZLibStream(packed, CompressionLevel.Optimal, leaveOpen: true))
        {
            packer.Write(content);
        }

        var head = Encoding.ASCII.GetBytes($"<< /Length {packed.Length} /Filter /FlateDecode {entries}>>\nstream\n");
        return Add([.. head, .. packed.ToArray(), .. "\nendstream"u8]);
    }

    /// <summary>Writes the file, whose page has these entries.</summary>
    public void Write(string page, string title, Stream stream)
    {
        var only = Add($"/Type /Page /Parent {objects.Count + 2} 0 R {page}");
        var root = Add($"/Type /Catalog /Pages {Add($"/Type /Pages /Kids [{only}] /Count 1")}");
        var about = Add(
            $"/Title <FEFF{Convert.ToHexString(Encoding.BigEndianUnicode.GetBytes(title))}> /Producer (Ogive)"
        );
        using var file = new MemoryStream();
        void Put(string text) => file.Write(Encoding.Latin1.GetBytes(text));
        Put("%PDF-1.4\n%\u00e2\u00e3\u00cf\u00d3\n");
        var places = new List<string> { "0000000000 65535 f \n" };
        foreach (var content in objects)
        {
            places.Add($"{file.Length:D10} 00000 n \n");
            Put($"{places.Count - 1} 0 obj\n");
            file.Write(content);
            Put("\nendobj\n");
        }

        var index = file.Length;
        Put($"xref\n0 {places.Count}\n{string.Concat(places)}");
        Put($"trailer\n<< /Size {places.Count} /Root {root} /Info {about} >>\nstartxref\n{index}\n%%EOF\n");
        file.WriteTo(stream);
    }

    private string Add(byte[] content)
    {
        objects.Add(content);
        return $"{objects.Count} 0 R";
    }
}
