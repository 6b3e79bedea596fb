using Ogive.Wording;

namespace Ogive.Web;

/// <summary>Why the server refuses a request, or cannot start.</summary>
internal static class ServerText
{
    public static Text PortTaken(int port) =>
        new(
            $"Port {port} is in use or not allowed. Choose another with --port, or --port 0 for any.",
            $"""
            Le port {port} est occupé ou interdit. Choisissez-en un autre avec --port, ou --port 0 pour n’importe
            lequel.
            """
        );

    public static Text Foreign =>
        new(
            $"Ogive answers only its own page. Type the address that it printed into the browser.",
            $"Ogive ne répond qu’à sa propre page. Saisissez dans le navigateur l’adresse qu’il a affichée."
        );
}
