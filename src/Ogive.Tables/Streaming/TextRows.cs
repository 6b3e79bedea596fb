using System.IO.Compression;
using System.Security.Cryptography;
using nietras.SeparatedValues;

namespace Ogive.Tables.Streaming;

/// <summary>
/// The rows of delimited text, which may be in gzip. The file is hashed as it goes by, to spare a second reading.
/// </summary>
internal sealed class TextRows : RowStream
{
    private const int BufferSize = 1 << 16;

    private readonly TextLayout layout;
    private readonly Stream bytes;
    private readonly SHA256 hash = SHA256.Create();
    private readonly StreamReader text;
    private readonly QuotesClosedByLine quotes;
    private readonly SepReader reader;
    private readonly string repeatedHeader;

    /// <summary>
    /// Where each column is among the cells of the current row, which differs only where runs of spaces leave empty
    /// ones.
    /// </summary>
    private readonly int[] places;

    private int count;
    private long lines;
    private bool hasOpenQuote;
    private bool isAtEnd;

    public TextRows(InputFile file, bool isCompressed)
        : base(file.Name)
    {
        Stream Unpack(Stream stream) => isCompressed ? new GZipStream(stream, CompressionMode.Decompress) : stream;
        try
        {
            using (var head = Unpack(file.Open()))
            {
                layout = TextLayout.Of(head, file.Name);
            }

            bytes = file.Open();
            text = new(
                Unpack(new CryptoStream(bytes, hash, CryptoStreamMode.Read)),
                layout.Encoding,
                detectEncodingFromByteOrderMarks: true,
                BufferSize
            );
            while (lines < layout.LinesAbove && text.ReadLine() is not null)
            {
                lines++;
            }

            reader = TextLayout.Options(layout.Separator).From(quotes = new(text));
        }
        catch (Exception error) when (IsDamage(error))
        {
            text?.Dispose();
            throw new InputException(StreamText.Damaged(Source, error.Message));
        }

        (places, repeatedHeader) = ([.. Enumerable.Range(0, Headers.Length)], Headers[0]);
    }

    public override string[] Headers => layout.Headers;

    public override long Line => lines;

    public override double Progress => bytes.CanSeek && bytes.Length > 0 ? (double)bytes.Position / bytes.Length : 0;

    public override string? Sha256 => isAtEnd && TryHash() is { } digest ? Convert.ToHexStringLower(digest) : null;

    public override bool IsBroken =>
        hasOpenQuote
        || (count > Headers.Length && !Enumerable.Range(Headers.Length, count - Headers.Length).All(IsSpare));

    public override ReadOnlySpan<char> this[int column] =>
        column < count ? reader.Current[places[column]].Span.Trim() : [];

    /// <summary>Blank lines, comments and the headers of files that were joined end to end are no rows.</summary>
    public override bool Next()
    {
        while (Advance())
        {
            var first = this[0];
            var isRepeatedHeader =
                !first.IsEmpty && first.SequenceEqual(repeatedHeader) && this[1].SequenceEqual(Headers[1]);
            var isBlank = first.IsEmpty && reader.Current.Span.Trim(" \t;,|").IsEmpty;
            if (!isRepeatedHeader && !isBlank && first is not ['#', ..])
            {
                return true;
            }
        }

        isAtEnd = true;
        return false;
    }

    public override InputException Breakage() =>
        new(
            hasOpenQuote
                ? StreamText.OpenQuote(Source, lines)
                : TableText.RowTooWide(Source, (int)Math.Min(lines, int.MaxValue), count, Headers.Length)
        );

    public override void Dispose()
    {
        reader.Dispose();
        quotes.Dispose();
        text.Dispose();
        hash.Dispose();
    }

    /// <summary>Sep gives up with "not supported" on a row that never ends.</summary>
    private static bool IsDamage(Exception error) =>
        error is IOException or InvalidDataException or NotSupportedException;

    private bool IsSpare(int cell) => layout.Separator != ' ' && reader.Current[cell].Span.IsWhiteSpace();

    /// <summary>There is no hash yet if gzip stopped short of the end of the file.</summary>
    private byte[]? TryHash()
    {
        try
        {
            return hash.Hash;
        }
        catch (CryptographicUnexpectedOperationException)
        {
            return null;
        }
    }

    private bool Advance()
    {
        try
        {
            if (!reader.MoveNext())
            {
                return false;
            }
        }
        catch (Exception error) when (IsDamage(error))
        {
            throw new InputException(StreamText.Damaged(Source, error.Message));
        }

        var row = reader.Current;
        (lines, count) = (lines + 1, row.ColCount);
        hasOpenQuote = quotes.HasClosedAny && row.Span is [.., QuotesClosedByLine.Mark];
        if (layout.Separator == ' ')
        {
            count = 0;
            for (var cell = 0; cell < row.ColCount; cell++)
            {
                if (!row[cell].Span.IsEmpty && count++ < places.Length)
                {
                    places[count - 1] = cell;
                }
            }
        }

        return true;
    }
}
