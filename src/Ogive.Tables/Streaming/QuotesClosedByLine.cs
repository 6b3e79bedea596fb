namespace Ogive.Tables.Streaming;

/// <summary>
/// Text in which a quotation that is still open at the end of its line is closed there, and the line marked. One line
/// that was cut short would otherwise turn every later quotation mark inside out.
/// </summary>
internal sealed class QuotesClosedByLine(TextReader text) : TextReader
{
    /// <summary>What such a line ends with. It is no character of Unicode.</summary>
    public const char Mark = '\uffff';

    private const string Closing = "\"\uffff";

    private readonly char[] buffer = new char[1 << 14];
    private ReadOnlyMemory<char> unread;
    private ReadOnlyMemory<char> ready;
    private bool isOpen;

    public bool HasClosedAny { get; private set; }

    public override int Read(char[] buffer, int index, int count) => Read(buffer.AsSpan(index, count));

    public override int Read(Span<char> buffer)
    {
        var written = 0;
        while (written < buffer.Length && (!ready.IsEmpty || Prepare()))
        {
            var count = Math.Min(ready.Length, buffer.Length - written);
            ready.Span[..count].CopyTo(buffer[written..]);
            ready = ready[count..];
            written += count;
        }

        return written;
    }

    /// <summary>Makes ready the text up to the next faulty line's end, or else that line's closing.</summary>
    private bool Prepare()
    {
        unread = unread.IsEmpty ? buffer.AsMemory(0, text.Read(buffer)) : unread;
        var sound = SoundLength(unread.Span);
        if (sound == 0 && isOpen)
        {
            (ready, isOpen, HasClosedAny) = (Closing.AsMemory(), false, true);
            return true;
        }

        ready = unread[..sound];
        unread = unread[sound..];
        return sound > 0;
    }

    private int SoundLength(ReadOnlySpan<char> chars)
    {
        if (!isOpen && !chars.Contains('"'))
        {
            return chars.Length;
        }

        for (var start = 0; ; start++)
        {
            var length = chars[start..].IndexOfAny('\n', '\r');
            var line = length < 0 ? chars[start..] : chars.Slice(start, length);
            isOpen ^= line.Count('"') % 2 == 1;
            start += line.Length;
            if (length < 0 || isOpen)
            {
                return start;
            }
        }
    }
}
