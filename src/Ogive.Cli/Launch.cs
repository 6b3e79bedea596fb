using System.Runtime.InteropServices;

namespace Ogive.Cli;

/// <summary>Tells a double click in a file manager from a command typed or scripted.</summary>
internal static class Launch
{
    public static bool IsFromFileManager() =>
        OperatingSystem.IsWindows()
            ? HasConsoleToItself()
            : IsOnDesktopWithNoTerminal(Environment.GetEnvironmentVariable, HasTerminal());

    /// <summary>A script that redirects every stream still passes on the TERM of the terminal that ran it.</summary>
    public static bool IsOnDesktopWithNoTerminal(Func<string, string?> variable, bool hasTerminal) =>
        !hasTerminal
        && variable("TERM") is null or "" or "dumb" or "linux"
        && !string.IsNullOrEmpty(variable("DISPLAY") + variable("WAYLAND_DISPLAY"));

    private static bool HasTerminal() =>
        !Console.IsInputRedirected || !Console.IsOutputRedirected || !Console.IsErrorRedirected;

    /// <summary>Windows makes a console for a program that is clicked. One that is typed shares its shell's.</summary>
    private static bool HasConsoleToItself() =>
        !Console.IsOutputRedirected && GetConsoleProcessList(new uint[2], 2) == 1;

    [DllImport("kernel32.dll")]
    [DefaultDllImportSearchPaths(DllImportSearchPath.System32)]
    private static extern uint GetConsoleProcessList([Out] uint[] processes, uint room);
}
