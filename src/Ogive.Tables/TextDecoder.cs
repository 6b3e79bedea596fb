using System.Text;
using System.Text.Unicode;
using Ogive.Wording;

namespace Ogive.Tables;

/// <summary>Bytes to text: by the byte-order mark, else as UTF-8 if they are valid, else as Windows-1252.</summary>
internal static class TextDecoder
{
    public static string Decode(byte[] bytes, string source)
    {
        var fallback = Utf8.IsValid(bytes) ? Encoding.UTF8 : Windows1252();
        using var reader = new StreamReader(new MemoryStream(bytes), fallback, detectEncodingFromByteOrderMarks: true);
        var text = reader.ReadToEnd();
        return text.Contains('\0', StringComparison.Ordinal) ? throw new InputException(InputText.NotText(source)) : text;
    }

    private static Encoding Windows1252() => CodePagesEncodingProvider.Instance.GetEncoding(1252) ?? Encoding.Latin1;
}
