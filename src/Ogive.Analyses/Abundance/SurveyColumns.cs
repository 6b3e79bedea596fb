using Ogive.Analyses.Declarations;
using Ogive.Tables;

namespace Ogive.Analyses.Abundance;

/// <summary>What the analyses of survey tows share in reading their columns.</summary>
internal static class SurveyColumns
{
    public static Role Catch { get; } =
        new(
            AbundanceLabels.Catch,
            AbundanceHelp.Catch,
            "catches caught ncaught capture captures prise prises",
            "count number numbers n nombre effectif weight poids biomass kg"
        );

    /// <summary>The unit, among some, that a header states in brackets or ends with, as in "area_km2".</summary>
    public static string? UnitAmong(this Column column, Units units) =>
        units.SizeOf(column.Unit) is not null ? column.Unit
        : column.Name.Split('_', ' ', '.') is [_, .., var last] && units.SizeOf(last) is not null ? last
        : null;

    /// <summary>Some headers, each also with every unit after it.</summary>
    public static string WithUnits(string headers, Units units) =>
        string.Join(
            ' ',
            headers.Split(' ').SelectMany(header => units.Names.Select(unit => header + unit).Prepend(header))
        );
}
