using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;
using Ogive.Tables;
using Ogive.Wording;

namespace Ogive.Web;

/// <summary>A file that came from the page, or goes to it. Its name is never a path.</summary>
internal sealed record PageFile(string Name, byte[] Bytes)
{
    public InputFile AsInput() => InputFile.FromBytes(Name, Bytes);

    /// <summary>The last part of what may be a path, without what no file's name can hold.</summary>
    public static string PlainName(string name) =>
        new string([.. name[(name.AsSpan().LastIndexOfAny('/', '\\') + 1)..].Select(letter => char.IsControl(letter) || ":*?\"<>|".Contains(letter, StringComparison.Ordinal) ? '_' : letter)])
            .Trim(' ', '.') is { Length: > 0 } plain ? plain : "data";
}

/// <summary>What the page posts: its work as JSON, and its files, all held in memory.</summary>
internal sealed record Upload(string Work, IReadOnlyList<PageFile> Files)
{
    public const int MostBytes = 100 << 20;
    public const int MostFiles = 500;

    /// <summary>Room for the work and the form's own headers.</summary>
    public const int Overhead = 2 << 20;

    public static Text TooLarge => ServeText.TooLarge(MostBytes >> 20, MostFiles);

    public static async Task<Upload> ReadAsync(HttpContext context)
    {
        try
        {
            // Past its threshold the framework would put the data, which may be confidential, in a temporary file.
            var form = await context.Request.ReadFormAsync(new FormOptions { MemoryBufferThreshold = int.MaxValue, ValueCountLimit = 10 * MostFiles }, context.RequestAborted);
            return form.Files.Count <= MostFiles && form.Files.Sum(file => file.Length) <= MostBytes
                ? new(form["work"].ToString(), [.. form.Files.Select(Read)])
                : throw new BadHttpRequestException("", StatusCodes.Status413PayloadTooLarge);
        }
        catch (Exception error) when (error is InvalidDataException or InvalidOperationException or (IOException and not BadHttpRequestException))
        {
            throw new InputException(ServeText.BadRequest);
        }
    }

    private static PageFile Read(IFormFile file)
    {
        var bytes = new byte[file.Length];
        using var stream = file.OpenReadStream();
        stream.ReadExactly(bytes);
        return new(PageFile.PlainName(file.FileName), bytes);
    }
}
