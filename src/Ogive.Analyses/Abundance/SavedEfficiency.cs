using System.Text.Json;
using Ogive.Analyses.Declarations;
using Ogive.Analyses.Results;
using Ogive.Efficiency;
using Ogive.Fleet;
using Ogive.Inference;
using Ogive.Tables;
using static Ogive.Analyses.Abundance.SavedJson;

namespace Ogive.Analyses.Abundance;

/// <summary>
/// The efficiency in the JSON of an earlier run. Users keep these files, so every release must open those of all before
/// it: the names read here are spelt out, and anything beyond the estimates is optional.
/// </summary>
internal sealed class SavedEfficiency
{
    /// <summary>To a relative error this large, those of bottom time and tow speed would add under a tenth.</summary>
    private const double SwampsAssumedErrors = 0.16;

    private static readonly string[] Parameters = ["emax", "alpha", "L50"];

    private readonly string name;
    private readonly bool isOfFleet;
    private readonly JsonElement[] results;

    public SavedEfficiency(InputFile file)
    {
        name = file.Name;
        var root = Parse(file);
        if (Number(root, "schema") > Result.Schema)
        {
            throw new InputException(AbundanceErrors.SavedByNewer(name));
        }

        isOfFleet = Words(root, "analysis") == "vms";
        results =
            Words(root, "analysis") is "dredge" or "vms" or "depletion" or "patch"
            && Items(root, "results") is { Length: > 0 } found
                ? found
                : throw NotSaved();
    }

    /// <summary>The result that the user names; else the only one; else that of the survey's own group.</summary>
    public GearEfficiency Choose(string? named, string? ownGroup, string? lengthUnit)
    {
        var labels = Array.ConvertAll(results, each => Words(each, "label") ?? "");
        var place =
            named is null && labels.Distinct().Count() == 1
                ? 0
                : Array.FindIndex(labels, label => label.Equals(named ?? ownGroup, StringComparison.OrdinalIgnoreCase));
        var result = place >= 0 ? results[place] : throw new InputException(AbundanceErrors.WhichGroup(name, labels));
        var status = Words(result, "status");
        if (status == "failed")
        {
            throw new InputException(AbundanceErrors.SavedFailed(name));
        }

        var codes = CodesOf(result);
        var jackknife = Jackknife(result);
        var doubts = jackknife?.Doubts(status == "weak", codes) ?? AbundanceWarnings.Inherited(status == "weak", codes);
        return Field(Field(result, "estimates"), "emax").ValueKind == JsonValueKind.Object
            ? Curve(result, lengthUnit, doubts, jackknife)
            : Constant(result, doubts);
    }

    private static double[] Sets(JsonElement result, string table) =>
        [
            .. Items(Field(result, "tables"), table)
                .SelectMany(row => Parameters.Select(parameter => Number(row, parameter))),
        ];

    private static bool IsCurve(double[] parameters) => parameters is [> 0 and <= 1, > 0, > double.MinValue];

    private InputException NotSaved() => new(AbundanceErrors.NotSaved(name));

    private ConstantEfficiency Constant(JsonElement result, FitWarning[] doubts)
    {
        var overall = Field(Field(result, "estimates"), "efficiency_overall");
        var hasOverall = overall.ValueKind == JsonValueKind.Object;
        var saved = hasOverall ? overall : Field(Field(result, "estimates"), "efficiency");
        var estimate = EstimateIn(saved);
        var lacksAssumedErrors =
            isOfFleet && !hasOverall && estimate.StandardError < SwampsAssumedErrors * estimate.Value;
        return estimate.Value switch
        {
            null => throw NotSaved(),
            < 1e-9 or > 1 => throw new InputException(AbundanceErrors.SavedOutOfRange(name, estimate.Value.Value)),
            _ => estimate.StandardError < 0
                ? throw NotSaved()
                : new(estimate, LevelOf(result))
                {
                    Doubts = lacksAssumedErrors ? [.. doubts, FleetWarnings.AssumedErrorsMissing] : doubts,
                },
        };
    }

    /// <summary>A dive without which there was no fit has no parameters.</summary>
    private CurveJackknife? Jackknife(JsonElement result)
    {
        var (rows, covariance) = (Items(Field(result, "tables"), "jackknife"), Sets(result, "model_covariance"));
        FitWithout[] fits =
        [
            .. rows.Zip(Sets(result, "jackknife").Chunk(DredgeCurve.Size), (row, parameters) =>
                new FitWithout(new("", 0, [], Number(row, "fish")), parameters.All(double.IsNaN) ? null : parameters)
            ),
        ];
        var isSound =
            fits.Length > 1
            && fits.All(fit => fit.Unit.Fish > 0 && (fit.Theta is null || IsCurve(fit.Theta)))
            && covariance.Length is 0 or DredgeCurve.Size * DredgeCurve.Size
            && covariance.All(double.IsFinite);
        return fits.Length == 0 ? null
            : isSound ? new(fits, covariance.Length > 0 ? covariance : null)
            : throw NotSaved();
    }

    private CurveEfficiency Curve(
        JsonElement result,
        string? lengthUnit,
        FitWarning[] doubts,
        CurveJackknife? jackknife
    )
    {
        var (statistics, unit) = (Field(result, "statistics"), Words(result, "unit"));
        var parameters = Array.ConvertAll(Parameters, parameter =>
            Number(Field(Field(result, "estimates"), parameter), "value")
        );
        var (covariance, draws) = (Sets(result, "covariance"), Sets(result, "replicates"));
        if (
            !IsCurve(parameters)
            || !draws.Chunk(DredgeCurve.Size).All(IsCurve)
            || covariance.Length is not (0 or DredgeCurve.Size * DredgeCurve.Size)
            || !covariance.All(double.IsFinite)
        )
        {
            throw NotSaved();
        }

        var factor = Units.Length.SizeOf(lengthUnit) / Units.Length.SizeOf(unit) ?? 1;
        var (smallest, largest) = (
            Number(statistics, "smallest_length") / factor,
            Number(statistics, "largest_length") / factor
        );
        var units = Number(statistics, "resampled_units") is var drawn and >= 1 and <= 1e6 ? (int)drawn : 1;
        return new(new(parameters, covariance.Length > 0 ? covariance : null), draws, units, factor)
        {
            Jackknife = jackknife,
            Measured = smallest < largest ? (smallest, largest) : null,
            Doubts =
                (unit is null) != (lengthUnit is null)
                    ? [.. doubts, AbundanceNotices.SameLengthUnit(unit ?? lengthUnit!)]
                    : doubts,
        };
    }
}
