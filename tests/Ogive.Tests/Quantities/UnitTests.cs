using Ogive.Analyses.Declarations;

namespace Ogive.Tests.Quantities;

/// <summary>Every unit against its definition, and in each command whose answer it scales.</summary>
public class UnitTests
{
    // The international inch is 25.4 mm, a foot is 12 inches and a fathom 6 feet; a nautical mile is 1,852 m.
    private const double Inch = 25.4 / 1000;
    private const double Foot = 12 * Inch;
    private const double Mile = 1852;

    private static readonly Dictionary<string, double> Metres = new()
    {
        ["mm"] = 1e-3,
        ["cm"] = 1e-2,
        ["m"] = 1,
        ["km"] = 1e3,
        ["in"] = Inch,
        ["ft"] = Foot,
        ["fm"] = 6 * Foot,
        ["nm"] = Mile,
    };

    private static readonly Dictionary<string, double> SquareMetres = new()
    {
        ["m2"] = 1,
        ["ha"] = 100 * 100,
        ["km2"] = 1000 * 1000,
        ["ft2"] = Foot * Foot,
        ["nm2"] = Mile * Mile,
    };

    private static readonly Dictionary<string, double> Seconds = new()
    {
        ["s"] = 1,
        ["min"] = 60,
        ["h"] = 60 * 60,
        ["d"] = 24 * 60 * 60,
    };

    private static readonly Dictionary<string, double> MetresASecond = new()
    {
        ["kn"] = Mile / Seconds["h"],
        ["m/s"] = 1,
        ["km/h"] = 1000 / Seconds["h"],
    };

    // The avoirdupois pound is 7,000 grains of 64.79891 mg.
    private static readonly Dictionary<string, double> Kilograms = new()
    {
        ["g"] = 1e-3,
        ["kg"] = 1,
        ["t"] = 1000,
        ["lb"] = 7000 * 64.79891e-6,
        ["oz"] = 437.5 * 64.79891e-6,
    };

    public static TheoryData<string> Lengths => [.. Metres.Keys];

    public static TheoryData<string> Areas => [.. SquareMetres.Keys];

    public static TheoryData<string> Times => [.. Seconds.Keys];

    public static TheoryData<string> Speeds => [.. MetresASecond.Keys];

    [Fact]
    public void Every_unit_has_its_defined_size_and_none_is_left_out_here()
    {
        (Units Units, Dictionary<string, double> Defined)[] kinds =
        [
            (Units.Length, Metres),
            (Units.Area, SquareMetres),
            (Units.Time, Seconds),
            (Units.Speed, MetresASecond),
            (Units.Weight, Kilograms),
        ];

        Assert.Equal(kinds.Length, typeof(Units).GetProperties().Count(kind => kind.PropertyType == typeof(Units)));
        foreach (var (units, defined) in kinds)
        {
            Assert.Equal(defined.Keys.Order(), units.Names.Order());
            Assert.All(defined, unit => Near.Relative(unit.Value, units.SizeOf(unit.Key), 1e-14, unit.Key));
            Assert.All(defined, unit =>
                Assert.Equal(units.SizeOf(unit.Key), units.SizeOf(unit.Key.ToUpperInvariant().Replace('2', '²')))
            );
            Assert.Null(units.SizeOf("furlong"));
        }
    }

    [Theory]
    [MemberData(nameof(Lengths))]
    public void A_mesh_and_the_lengths_may_each_be_in_any_unit(string unit)
    {
        // The L50 is 24.5, and the mesh is 7 of the unit of the lengths.
        var mesh = Workspace.On(
            Samples.OneHaul,
            $"{Samples.Covered} --length-unit cm --mesh {0.07 / Metres[unit]:F12}{unit}"
        );
        var lengths = Workspace.On(
            Samples.OneHaul,
            $"{Samples.Covered} --length-unit {unit} --mesh {7 * Metres[unit]:F12}m"
        );

        mesh.First.Has(1e-6, ("SF", 3.5));
        lengths.First.Has(1e-6, ("SF", 3.5));
    }

    [Theory]
    [MemberData(nameof(Lengths))]
    public void Depths_offsets_and_the_largest_offset_may_be_in_any_unit(string unit)
    {
        // At 100 m and 200 m the offsets are 1 m and 2 m of 4 m, so the catches are raised by 4/3 and by 2.
        var tows =
            $"depth ({unit}),offset "
            + $"({unit}),catch\n{100 / Metres[unit]},{1 / Metres[unit]},3\n{200 / Metres[unit]},{2 / Metres[unit]},5\n";

        Workspace
            .On(tows, $"warp --max-offset {4 / Metres[unit]:F12}{unit}")
            .First.Has(1e-6, ("multiplier", (4 + 10) / 8.0));
    }

    [Theory]
    [MemberData(nameof(Lengths))]
    public void A_gears_width_may_be_in_any_unit(string unit) =>
        new HandFleet()
            .Run($"--gear-width {12 / Metres[unit]:F12}{unit} --radius {1.9 * Mile / Metres[unit]:F12}{unit}")
            .First.Has(1e-6, ("efficiency", HandFleet.Efficiency(widthInMetres: 12)));

    [Theory]
    [MemberData(nameof(Areas))]
    public void Swept_and_stratum_areas_may_be_in_any_unit(string unit)
    {
        // A mean catch of 20 in tows of 500 m², on 8 km², at an efficiency of a half.
        const double Stock = 20.0 / 500 * 8e6 / 0.5;
        var (swept, whole) = (500 / SquareMetres[unit], 8e6 / SquareMetres[unit]);
        double StockOf(string headers, string areas, string options) =>
            Workspace
                .On($"tow,catch,{headers}\n1,10,{areas}\n2,30,{areas}\n", $"abundance --efficiency 0.5 {options}")
                .First["abundance"];

        Near.Relative(Stock, StockOf($"area_{unit},stratum_area_km2", $"{swept},8", ""), 1e-9);
        Near.Relative(Stock, StockOf($"area_m2,stratum area ({unit})", $"500,{whole}", ""), 1e-9);
        Near.Relative(
            Stock,
            StockOf("area,stratum_area", $"{swept},8e6", $"--area-unit {unit} --stratum-area-unit m2"),
            1e-9
        );
        Near.Relative(
            Stock,
            StockOf("area,stratum_area", $"500,{whole}", $"--area-unit m2 --stratum-area-unit {unit}"),
            1e-9
        );
        Near.Relative(Stock, StockOf("area_m2", "500", $"--survey-area {whole:F12}{unit}"), 1e-9);
    }

    [Theory]
    [MemberData(nameof(Areas))]
    public void The_areas_of_a_depletion_may_be_in_any_unit(string unit)
    {
        // Each pass takes a fifth of what is left, and sweeps half the ground.
        const string Passes = "catch,effort\n200,1\n160,1\n128,1\n";

        Workspace
            .On(Passes, $"depletion --area {1e4 / SquareMetres[unit]:F12}{unit} --swept-area 5000m2")
            .First.Has(1e-6, ("efficiency", 0.4));
        Workspace
            .On(Passes, $"depletion --area 1ha --swept-area {5e3 / SquareMetres[unit]:F12}{unit}")
            .First.Has(1e-6, ("efficiency", 0.4));
        new HandFleet()
            .Run($"--area {9 * Mile * Mile / SquareMetres[unit]:F12}{unit}")
            .First.Has(1e-6, ("area_nm2", 9));
    }

    [Theory]
    [MemberData(nameof(Speeds))]
    public void Speeds_may_be_in_any_unit(string unit)
    {
        string Speed(double knots) => $"{knots * MetresASecond["kn"] / MetresASecond[unit]:F9}";
        double[] knots = [1.9, 2.1, 5.9, 6.1];
        var fleet = new HandFleet { PingHeader = $"speed ({unit})", PingCells = (vessel, _) => Speed(knots[vessel]) };

        new HandFleet()
            .Run($"--tow-speed {Speed(4)}{unit}")
            .First.Has(1e-6, ("efficiency", HandFleet.Efficiency(knots: 4)));
        Assert.Equal(2 * HandFleet.Hours, fleet.Run("--min-speed 2kn --max-speed 6kn").First["fishing_pings"]);
        Assert.Equal(
            2 * HandFleet.Hours,
            fleet.Run($"--min-speed {Speed(2)}{unit} --max-speed {Speed(6)}{unit}").First["fishing_pings"]
        );
    }

    [Theory]
    [MemberData(nameof(Times))]
    public void Times_may_be_in_any_unit(string unit)
    {
        string Time(double minutes) => $"{minutes * 60 / Seconds[unit]:F12}";
        var tows = new HandFleet { TowHeader = $"duration ({unit})", TowCells = Time(50) };
        HandFleet Pings(string header) =>
            new() { PingHeader = $"speed,{header}", PingCells = (_, _) => $"4,{Time(60)}" };
        const double Effort = 4 * (HandFleet.Hours + 1) * 45;

        new HandFleet()
            .Run($"--bottom-time {Time(40)}{unit}")
            .First.Has(1e-6, ("efficiency", HandFleet.Efficiency(bottomMinutes: 40)));
        Assert.Equal(HandFleet.Line.Intercept, tows.Run().First.Column("cells", "intercept")[0], 1e-6);
        Assert.Equal(Effort, Pings($"elapsed ({unit})").Run().First["effort"]);
        Assert.Equal(Effort, Pings("elapsed").Run($"--elapsed-unit {unit}").First["effort"]);
        Assert.Equal(Effort, Pings("elapsed").Run().First["effort"]);
        Assert.Equal(0, new HandFleet().Run($"--max-gap {Time(59)}{unit}").First["fishing_pings"]);
        Assert.Equal(4 * HandFleet.Hours, new HandFleet().Run($"--max-gap {Time(61)}{unit}").First["fishing_pings"]);
    }

    [Theory]
    [InlineData("elapsed_s", 1800)]
    [InlineData("elapsed_sec", 1800)]
    [InlineData("elapsed_seconds", 1800)]
    [InlineData("elapsed_min", 30)]
    [InlineData("elapsed_minutes", 30)]
    [InlineData("intv", 30)]
    [InlineData("elapsed_h", 0.5)]
    [InlineData("elapsed_hr", 0.5)]
    [InlineData("elapsed_hours", 0.5)]
    [InlineData("elapsed (heures)", 0.5)]
    public void A_header_may_spell_out_the_unit_of_an_elapsed_time(string header, double halfAnHour) =>
        Assert.Equal(
            4 * (HandFleet.Hours + 1) * 45 / 2.0,
            new HandFleet { PingHeader = $"speed,{header}", PingCells = (_, _) => $"4,{halfAnHour}" }
                .Run()
                .First["effort"]
        );

    [Fact]
    public void Grams_become_tonnes_in_a_stock_and_kilograms_in_a_valuation()
    {
        // A fish of length 10 weighs 0.01 × 10³ = 10 g.
        var stock = Workspace.On(
            "tow,area_m2,length,catch\n1,1000,10,4\n2,1000,10,6\n",
            "abundance --efficiency 1 --survey-area 200km2 --length-weight 0.01,3"
        );
        var value = Workspace.On(
            "haul,length,test,control\n1,10,300,100\n2,10,500,100\n",
            "value --price-bands 0=2 --length-weight 0.01,3"
        );

        stock.First.Has(1e-9, ("abundance", 1e6), ("biomass", 10), ("mean_weight", 10));
        value.First.Has(1e-9, ("test_value", 8 * 2), ("control_value", 2 * 2));
    }
}
