using System.Text;
using Ogive.OneFile;

// Small enough to send by mail.
const int MostBytes = 10_000_000;

if (args is not [var framework, var output, .. var licences])
{
    Console.Error.WriteLine("Usage: FRAMEWORK-FOLDER OUTPUT.html [LICENCE-FILE...]");
    return 2;
}

var page = Encoding.UTF8.GetBytes(new OnePage(PackedRuntime.Of(framework), licences.Select(File.ReadAllText)).Write());
if (page.Length >= MostBytes)
{
    Console.Error.WriteLine($"The page would have {page.Length:N0} bytes, and must stay under {MostBytes:N0}.");
    return 1;
}

File.WriteAllBytes(output + ".part", page);
File.Move(output + ".part", output, overwrite: true);
return 0;
