using Ogive.Tests.Outputs.Readers;

namespace Ogive.Tests.Outputs.Figures;

/// <summary>One figure of an outcome, with all that it can be held against.</summary>
/// <param name="Name">The figure's name.</param>
/// <param name="Plots">Its panels.</param>
/// <param name="Answer">Its outcome.</param>
/// <param name="All">All the outcomes of the run.</param>
/// <param name="Input">The rows of the run's first file, or of another by its place.</param>
internal sealed record Drawn(
    string Name,
    List<Plot> Plots,
    Answer Answer,
    Answer[] All,
    Func<int, List<Dictionary<string, string>>> Input
)
{
    public Plot Plot => Assert.Single(Plots);

    public double[] this[string table, string column] => Answer.Column(table, column);

    /// <summary>A column of the first file, by how its header starts.</summary>
    public double[] Given(string header, int file = 0) =>
        [
            .. Input(file)
                .Select(row =>
                    Rounding.NumberIn(row.First(cell => cell.Key.StartsWith(header, StringComparison.Ordinal)).Value)
                ),
        ];

    /// <summary>A tabled curve within its pointwise band and, more faintly, its simultaneous one.</summary>
    public void HasBandedCurve(string table)
    {
        var lengths = this[table, "length"];
        var line = Plot.HasLine(lengths, this[table, Answer.Headers(table)[1]]);
        Plot.Calls(line, "");
        Assert.False(line.IsDashed);
        if (this[table, "lower"].Any(double.IsFinite))
        {
            Assert.Equal(line.Colour, Plot.HasBand(lengths, this[table, "lower"], this[table, "upper"]).Colour);
        }

        if (this[table, "simultaneous_lower"].Any(double.IsFinite))
        {
            var outer = Plot.HasBand(lengths, this[table, "simultaneous_lower"], this[table, "simultaneous_upper"]);
            Assert.Equal(Plot.Shapes.Where(shape => !shape.IsLine).Min(shape => shape.Opacity), outer.Opacity);
            Assert.Equal(
                2,
                Plot.Legend.Where(entry => entry.Name.Contains('%')).DistinctBy(entry => entry.Swatch.Opacity).Count()
            );
        }
    }

    /// <summary>A tabled curve within a band of its own colour, among others.</summary>
    public Shape HasOneOfSeveral(string table, Answer? of = null)
    {
        var answer = of ?? Answer;
        var lengths = answer.Column(table, "length");
        var line = Plot.HasLine(lengths, answer.Column(table, answer.Headers(table)[1]));
        if (answer.Column(table, "lower").Any(double.IsFinite))
        {
            var band = Plot.HasBand(lengths, answer.Column(table, "lower"), answer.Column(table, "upper"));
            Assert.Equal(line.Colour, band.Colour);
        }

        Plot.Calls(line, "");
        return line;
    }

    /// <summary>The observed shares of the table of classes.</summary>
    public List<Shape> HasObserved()
    {
        Plot.Shows(this["fitted", "length"], this["fitted", "length"].Select(_ => 0.5));
        var dots = Plot.HasDots(this["fitted", "length"], this["fitted", "observed"]);
        Plot.Calls(dots[0], "observed");
        return dots;
    }

    /// <summary>Each class's residual on a stalk, between lines at 2 and −2.</summary>
    public void HasResiduals(string table)
    {
        var (lengths, residuals) = (this[table, "length"], this[table, "residual"]);
        Plot.Shows(lengths, residuals);
        Plot.HasDots(lengths, residuals);
        Plot.HasWhiskers(lengths, lengths.Select(_ => 0.0), residuals);
        Plot.HasLevel(2);
        Plot.HasLevel(-2);
        Assert.Equal((Plot.Area.Top + Plot.Area.Bottom) / 2, Plot.Y.PixelOf(0), 0.3);
    }

    /// <summary>The smallest step between some lengths.</summary>
    public static double ClassWidth(IEnumerable<double> lengths) =>
        lengths.Distinct().Order().ToList() is var known
            ? known.Zip(known.Skip(1), (first, next) => next - first).Min()
            : 0;

    public static double[] Places(int count) => [.. Enumerable.Range(0, count).Select(place => (double)place)];
}
