namespace Ogive.Cli;

internal static class ExitCode
{
    public const int Done = 0;
    public const int NoResult = 1;
    public const int BadInput = 2;

    /// <summary>A fault in Ogive itself.</summary>
    public const int Fault = 70;

    /// <summary>What shells report for Ctrl-C.</summary>
    public const int Stopped = 130;
}
