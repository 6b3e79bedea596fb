using System.Runtime.InteropServices;
using Ogive.Cli;

// Cancelling removes any half-written files before it returns, so the process may end straight after.
using var stop = new CancellationTokenSource();
Console.CancelKeyPress += (_, press) =>
{
    // A second Ctrl-C ends the process at once.
    press.Cancel = !stop.IsCancellationRequested;
    stop.Cancel();
};
using var onTerminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, _ => stop.Cancel());
using var onHangUp = PosixSignalRegistration.Create(PosixSignal.SIGHUP, _ => stop.Cancel());

var terminal = Terminal.OfProcess(stop.Token);
return args is [] && Launch.IsFromFileManager() ? ServeCommand.OpenPage(terminal) : App.Run(args, terminal);
