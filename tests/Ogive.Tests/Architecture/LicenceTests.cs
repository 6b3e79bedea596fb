using System.Text.Json;

namespace Ogive.Tests.Architecture;

public class LicenceTests
{
    [Theory]
    [InlineData("THIRD-PARTY.md")]
    [InlineData("THIRD-PARTY-LICENCES.txt")]
    public void Every_package_that_ships_is_credited(string file)
    {
        var libraries = JsonElement
            .Parse(File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "Ogive.Cli.deps.json")))
            .GetProperty("libraries")
            .EnumerateObject();
        var packages = libraries
            .Where(library => library.Value.GetProperty("type").ValueEquals("package"))
            .Select(library => library.Name.Split('/')[0])
            .ToList();

        Assert.Contains("MathNet.Numerics", packages);
        Assert.All(packages, package => Assert.Contains(package, Repository.Read(file)));
    }
}
