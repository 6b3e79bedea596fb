using Microsoft.AspNetCore.Http;

namespace Ogive.Web;

/// <summary>Keeps other web sites, which the same browser may have open, from using the server.</summary>
internal static class Guard
{
    private const string Policy =
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' blob: data:; connect-src 'self'; "
        + "base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

    public static Task CheckAsync(HttpContext context, RequestDelegate next)
    {
        var headers = context.Response.Headers;
        headers.ContentSecurityPolicy = Policy;
        headers.XContentTypeOptions = "nosniff";
        headers.CacheControl = "no-store";
        headers["Referrer-Policy"] = "same-origin";
        headers["Cross-Origin-Resource-Policy"] = "same-origin";
        return IsOurs(context.Request, context.Connection.LocalPort)
            ? next(context)
            : Reply.RefuseAsync(context, StatusCodes.Status403Forbidden, ServerText.Foreign);
    }

    /// <summary>
    /// A foreign Host is a name that was pointed at this machine; a foreign Origin is another site's script or form.
    /// </summary>
    private static bool IsOurs(HttpRequest request, int port) =>
        request.Host.Host is "127.0.0.1" or "localhost"
        && (request.Host.Port ?? 80) == port
        && (request.Headers.Origin.Count == 0 || request.Headers.Origin == $"http://{request.Host}")
        && request.Headers["Sec-Fetch-Site"].ToString() is "" or "none" or "same-origin";
}
