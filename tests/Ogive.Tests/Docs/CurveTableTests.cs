using Ogive.Curves;
using Ogive.StaticGear;

namespace Ogive.Tests.Docs;

/// <summary>The manual's tables of curves are what the curves say of themselves.</summary>
public class CurveTableTests
{
    [Fact]
    public void The_methods_page_lists_every_S_shaped_curve() =>
        Holds("docs/methods.md", "curves", Curve.All.Select(curve => (curve.Name, curve.Entry)));

    [Fact]
    public void The_gillnet_page_lists_every_bell() =>
        Holds("docs/analyses/gillnet.md", "bells", BellCurve.All.Select(curve => (curve.Name, curve.Entry)));

    private static void Holds(string page, string name, IEnumerable<(string Name, CurveEntry Entry)> curves)
    {
        var rows = curves.Select(curve => $"| `{curve.Name}` | {curve.Entry.Formula} | {curve.Entry.Suits} |\n");
        Generated.Block(page, name, $"| `--curve` | Retention | Use it when |\n|---|---|---|\n{string.Concat(rows)}");
    }
}
