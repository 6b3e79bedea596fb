using Ogive.Cli;

using var stop = new CancellationTokenSource();
Console.CancelKeyPress += (_, press) =>
{
    // A second Ctrl-C ends the process at once.
    press.Cancel = !stop.IsCancellationRequested;
    stop.Cancel();
};

return App.Run(args, Terminal.OfProcess(stop.Token));
