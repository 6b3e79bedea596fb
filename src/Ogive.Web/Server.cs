using System.Net;
using System.Net.Sockets;
using System.Text;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Ogive.Page;
using Ogive.Tables;

namespace Ogive.Web;

/// <summary>
/// The local page's server. It keeps nothing between requests and never touches the disk: the work lives in the
/// browser.
/// </summary>
internal sealed class Server : IAsyncDisposable
{
    /// <summary>
    /// A browser keeps its storage by port, so the usual port is what brings the work back after a restart.
    /// </summary>
    public const int UsualPort = 8450;

    private readonly WebApplication host;

    private Server(WebApplication host) => this.host = host;

    public string Address => host.Urls.Single() + "/";

    /// <summary>Listens on the loopback address, at any free port if <paramref name="port"/> is 0.</summary>
    public static async Task<Server> StartAsync(int port)
    {
        // The empty builder reads no settings file or environment variable, so nothing can make it listen elsewhere.
        var builder = WebApplication.CreateEmptyBuilder(new() { ContentRootPath = AppContext.BaseDirectory });
        builder
            .WebHost.UseKestrelCore()
            .ConfigureKestrel(kestrel =>
            {
                kestrel.Listen(IPAddress.Loopback, port);
                kestrel.AddServerHeader = false;
                kestrel.Limits.MaxRequestBodySize = Upload.MostBytes + UploadReader.Overhead;
            });
        var host = builder.Build();
        host.Use(Guard.CheckAsync);
        host.Run(Routes.AnswerAsync);
        try
        {
            await host.StartAsync();
            return new(host);
        }
        catch (Exception error) when (error is IOException or SocketException)
        {
            await host.DisposeAsync();
            throw new InputException(ServerText.PortTaken(port));
        }
    }

    /// <summary>Whether Ogive's page is being served at a port of this computer already.</summary>
    public static bool IsRunningAt(int port)
    {
        try
        {
            using var client = new TcpClient(AddressFamily.InterNetwork) { ReceiveTimeout = 5000 };
            client.Connect(IPAddress.Loopback, port);
            using var reader = new StreamReader(client.GetStream());
            reader.BaseStream.Write(Encoding.ASCII.GetBytes($"GET / HTTP/1.0\r\nHost: 127.0.0.1:{port}\r\n\r\n"));
            return reader.ReadToEnd().Contains("<title>Ogive</title>", StringComparison.Ordinal);
        }
        catch (Exception error) when (error is IOException or SocketException)
        {
            return false;
        }
    }

    /// <summary>Serves until it is cancelled, or the system asks the process to end.</summary>
    public Task WaitAsync(CancellationToken cancellation)
    {
        var stopped = new TaskCompletionSource();
        cancellation.Register(() => stopped.TrySetResult());
        host.Lifetime.ApplicationStopping.Register(() => stopped.TrySetResult());
        return stopped.Task;
    }

    /// <summary>Stops at once, which cancels any work under way.</summary>
    public async ValueTask DisposeAsync()
    {
        await host.StopAsync(new CancellationToken(canceled: true));
        await host.DisposeAsync();
    }
}
