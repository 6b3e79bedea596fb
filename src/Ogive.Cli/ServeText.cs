using Ogive.Wording;

namespace Ogive.Cli;

/// <summary>The words of <c>ogive serve</c>.</summary>
internal static class ServeText
{
    public static Text About =>
        new(
            $"Opens Ogive as a page in your browser, on this computer only.",
            $"Ouvre Ogive dans votre navigateur, sur cet ordinateur seulement."
        );

    public static Text Port(int usual) =>
        new(
            $"The port: {usual} by default, or 0 for any that is free.",
            $"Le port : {usual} par défaut, ou 0 pour n’importe quel port libre."
        );

    public static Text NoBrowser =>
        new($"Prints the address without opening a browser.", $"Affiche l’adresse sans ouvrir de navigateur.");
    public static Text Running =>
        new(
            $"Ogive is running at this address. Leave this window open; Ctrl-C stops it.",
            $"Ogive fonctionne à cette adresse. Laissez cette fenêtre ouverte ; Ctrl-C l’arrête."
        );
    public static Text OpenByHand =>
        new(
            $"No browser could be opened. Type the address into one.",
            $"Aucun navigateur n’a pu être ouvert. Saisissez l’adresse dans le vôtre."
        );

    public static Text UsualPortTaken(int port) =>
        new(
            $"""
            Port {port} is in use, perhaps by another Ogive, so another was taken. Work kept at the usual address will
            not show at this one.
            """,
            $"""
            Le port {port} est occupé, peut-être par un autre Ogive ; un autre a donc été pris. Le travail gardé à
            l’adresse habituelle n’apparaîtra pas à celle-ci.
            """
        );
}
