using System.Text;
using System.Text.Json;

namespace Ogive.Tests.Web;

/// <summary>Makes the requests that the page makes.</summary>
internal sealed class PageClient(string address) : IDisposable
{
    public HttpClient Http { get; } = new(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = new(address) };

    /// <summary>A form with one data file, called data.csv unless another name is given.</summary>
    public static MultipartFormDataContent Form(
        string analysis,
        string table,
        Dictionary<string, string>? values = null,
        string name = "data.csv"
    ) =>
        new()
        {
            {
                new StringContent(
                    JsonSerializer.Serialize(
                        new
                        {
                            analysis,
                            data = new[] { name },
                            values = values ?? [],
                            off = Array.Empty<object>(),
                        }
                    )
                ),
                "work"
            },
            { new ByteArrayContent(Encoding.UTF8.GetBytes(table)), "file", "data.csv" },
        };

    /// <summary>The last line of the answer.</summary>
    public async Task<JsonElement> PostAsync(string route, HttpContent form)
    {
        using (form)
        {
            using var response = await Http.PostAsync($"api/{route}", form);
            return JsonElement.Parse((await response.Content.ReadAsStringAsync()).TrimEnd().Split('\n')[^1]);
        }
    }

    public void Dispose() => Http.Dispose();
}
