using Ogive.Analyses.Declarations;
using Ogive.Analyses.Jobs;
using Ogive.Analyses.Trials;
using Ogive.Selectivity;
using Ogive.Selectivity.BetweenHauls;
using Ogive.Tables;
using Ogive.Wording;

namespace Ogive.Analyses.Selection;

/// <summary>Reads the hauls' covariates from their columns, and the values at which to predict.</summary>
internal static class HaulCovariates
{
    public static Setting<string[]?> Covariates { get; } =
        Setting.Words("covariates", SelectionHelp.Covariates, "A,B") with
        {
            IsAdvanced = true,
        };

    public static Setting<string[]?> Categories { get; } =
        Setting.Words("categories", SelectionHelp.Categories, "A,B") with
        {
            IsAdvanced = true,
        };

    public static Setting<string[]?> Predict { get; } =
        Setting.Words("predict", SelectionHelp.Predict, "COL=VALUE") with
        {
            IsAdvanced = true,
        };

    public static List<Covariate> Read(Dataset data, Catches catches)
    {
        List<Column> Named(Setting<string[]?> setting) =>
            [.. (data.Job.Get(setting) ?? []).Select(name => data.Named(name, setting))];
        var categories = Named(Categories);
        var hauls = catches.Hauls.Where(haul => haul.HasFish).ToList();
        return
        [
            .. Named(Covariates)
                .Union(categories)
                .Select(column =>
                {
                    data.Assign(SelectionLabels.CovariateColumn(column.Name), column);
                    var rows = hauls.ToDictionary(haul => haul.Name, haul => catches.RowOfValue(haul, column));
                    return rows.Count > 1 && rows.Values.DistinctBy(row => column[row]).Count() == 1
                        ? throw new InputException(
                            SelectionHelp.ConstantCovariate(data.Table.Source, column.Name, column[rows.Values.First()])
                        )
                        : Read(column, rows, categories.Contains(column));
                }),
        ];
    }

    /// <summary>The sets of values that <c>--predict</c> asks for, each with its name.</summary>
    public static List<(string Name, List<Setpoint> Values)> Predictions(
        Job job,
        List<Covariate> covariates,
        IEnumerable<Haul> hauls
    )
    {
        var predictions = new List<(string Name, List<Setpoint> Values)>();
        foreach (var item in job.Get(Predict) ?? [])
        {
            InputException Refuse(Text expected) => new(SettingText.BadValue(Predict.Name, item, expected));
            if (
                item.Split('=', 2, StringSplitOptions.TrimEntries) is not [var name, var text]
                || covariates.Find(each => Header.Key(each.Name) == Header.Key(name)) is not { } covariate
            )
            {
                throw Refuse(SelectionHelp.ACovariate([.. covariates.Select(each => each.Name)]));
            }

            var levels = covariate.Levels(hauls);
            var value = covariate.Number is null
                ? new Setpoint(
                    covariate,
                    0,
                    Array.Find(levels, level => level.Equals(text, StringComparison.OrdinalIgnoreCase))
                        ?? throw Refuse(SettingText.OneOf(levels))
                )
                : new(
                    covariate,
                    NumberText.TryParse(text, decimalComma: true, out var number)
                        ? number
                        : throw Refuse(SettingText.AnyNumber),
                    null
                );
            if (predictions.Count == 0 || predictions[^1].Values.Exists(other => other.Covariate == covariate))
            {
                predictions.Add(($"{name}={text}", [value]));
            }
            else
            {
                predictions[^1] = ($"{predictions[^1].Name},{name}={text}", [.. predictions[^1].Values, value]);
            }
        }

        return predictions;
    }

    private static Covariate Read(Column column, Dictionary<string, int> rows, bool isCategory)
    {
        var words = rows.Values.Where(row => !column.TryRead(row, out _)).ToList();
        if (isCategory || words.Count == rows.Count)
        {
            return new(column.Name, (Haul haul) => column[rows[haul.Name]]);
        }

        return words.Count == 0
            ? new(column.Name, (Haul haul) => column.Read(rows[haul.Name]))
            : throw column.Error(words[0], SelectionHelp.MixedCovariate(column[words[0]]));
    }
}
