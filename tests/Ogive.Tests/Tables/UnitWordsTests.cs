using Ogive.Analyses.Declarations;
using Ogive.Tables;

namespace Ogive.Tests.Tables;

public class UnitWordsTests
{
    [Theory]
    [InlineData("depth (fathoms)", "depth", "fm")]
    [InlineData("Profondeur en brasses", "profondeur", "fm")]
    [InlineData("Profondeur (en mètres)", "profondeur", "m")]
    [InlineData("depth_in_feet", "depth", "ft")]
    [InlineData("Depth..fathoms.", "depth", "fm")]
    [InlineData("test (lbs.)", "test", "lb")]
    [InlineData("catch [Tonnes]", "catch", "t")]
    [InlineData("catch_t", "catch", "t")]
    [InlineData("duration_minutes", "duration", "min")]
    [InlineData("Durée, min", "duree", "min")]
    [InlineData("area in square metres", "area", "m2")]
    [InlineData("area_sq_m", "area", "m2")]
    [InlineData("Surface (milles marins carrés)", "surface", "nm2")]
    [InlineData("area (km²)", "area", "km2")]
    [InlineData("area (km^2)", "area", "km2")]
    [InlineData("distance (milles)", "distance", "nm")]
    [InlineData("distance_nautical_miles", "distance", "nm")]
    [InlineData("Vitesse en nœuds", "vitesse", "kn")]
    [InlineData("speed_km_h", "speed", "km/h")]
    [InlineData("speed (m/s)", "speed", "m/s")]
    [InlineData("length_in", "length", "in")]
    [InlineData("length in inches", "length", "in")]
    [InlineData("Length (CM)", "length", "cm")]
    [InlineData("tow_minutes", "towminutes", "min")]
    [InlineData("boat days", "boatdays", "d")]
    [InlineData("depth (cubits)", "depth", "cubits")]
    [InlineData("catch (kg/h)", "catch", "kg/h")]
    [InlineData("distance_miles", "distance", "miles")]
    [InlineData("depth_min", "depthmin", null)]
    [InlineData("time_in", "timein", null)]
    [InlineData("haul_day", "haulday", null)]
    [InlineData("count_t", "countt", null)]
    [InlineData("catch_per_km2", "catchperkm2", null)]
    [InlineData("minutes", "minutes", null)]
    public void A_header_gives_its_name_and_the_symbol_of_its_unit(string header, string stem, string? unit) =>
        Assert.Equal((stem, unit), (Header.Stem(header), Header.Split(header).Unit));

    [Theory]
    [InlineData("20 metres", 20)]
    [InlineData("3 Brasses", 5.4864)]
    [InlineData("10feet", 3.048)]
    [InlineData("2 milles marins", 3704)]
    public void An_option_takes_the_same_spellings(string text, double metres)
    {
        var size = Units.Length.Parse(text);
        Assert.Contains(size.Unit, Units.Length.Names);
        Assert.Equal(metres, size.Value * Units.Length.SizeOf(size.Unit) ?? 0, 1e-9);
    }

    [Theory]
    [InlineData("grammes", 0.001)]
    [InlineData("kilos", 1)]
    [InlineData("tonnes", 1000)]
    [InlineData("livres", 0.45359237)]
    [InlineData("ounces", 0.028349523125)]
    public void Weights_are_in_kilograms(string unit, double kilograms) =>
        Assert.Equal(kilograms, Units.Weight.SizeOf(unit) ?? 0, 1e-12);

    [Fact]
    public void Every_unit_is_its_own_symbol() =>
        Assert.All(
            new[] { Units.Length, Units.Area, Units.Speed, Units.Time, Units.Weight }.SelectMany(units => units.Names),
            name => Assert.Equal(name, UnitWords.Symbol(name))
        );

    [Fact]
    public void A_plain_header_is_preferred_to_one_that_ends_in_a_unit()
    {
        var table = "codend_lbs," + Samples.Header + Samples.Rows.Each(row => "7," + row);
        Workspace
            .On(table, Samples.Covered)
            .First.Has(0, ("L50", Workspace.On(Samples.OneHaul, Samples.Covered).First["L50"]));
    }
}
