using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;
using Ogive.Page;
using Ogive.Tables;

namespace Ogive.Web;

/// <summary>Reads what the page posts as a form.</summary>
internal static class UploadReader
{
    /// <summary>Room for the choices and the form's own headers.</summary>
    public const int Overhead = 2 << 20;

    public static async Task<Upload> ReadAsync(HttpContext context)
    {
        try
        {
            // Past its threshold the framework would put the data, which may be confidential, in a temporary file.
            var form = await context.Request.ReadFormAsync(
                new FormOptions { MemoryBufferThreshold = int.MaxValue, ValueCountLimit = 10 * Upload.MostFiles },
                context.RequestAborted
            );
            return form.Files.Count <= Upload.MostFiles && form.Files.Sum(file => file.Length) <= Upload.MostBytes
                ? new(form["work"].ToString(), [.. form.Files.Select(Read)])
                : throw new BadHttpRequestException("", StatusCodes.Status413PayloadTooLarge);
        }
        catch (Exception error)
            when (error
                    is InvalidDataException
                        or InvalidOperationException
                        or (IOException and not BadHttpRequestException)
            )
        {
            throw new InputException(ReplyText.BadRequest);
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
