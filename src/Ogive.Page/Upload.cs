using Ogive.Wording;

namespace Ogive.Page;

/// <summary>What the page posts: its choices as JSON, and its files, all held in memory.</summary>
internal sealed record Upload(string Work, IReadOnlyList<PageFile> Files)
{
    public const int MostBytes = 100 << 20;
    public const int MostFiles = 500;

    public static Text TooLarge => ReplyText.TooLarge(MostBytes >> 20, MostFiles);
}
