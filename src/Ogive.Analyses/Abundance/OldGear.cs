using Ogive.Analyses.Trials;
using Ogive.Efficiency;
using Ogive.Tables;
using Ogive.Wording;
using static Ogive.Analyses.Abundance.CalibrationSettings;

namespace Ogive.Analyses.Abundance;

/// <summary>Finds a survey's tows of the old gear, and the ratio that brings them to the new one.</summary>
/// <param name="Calibration">The ratio, new ÷ old.</param>
/// <param name="Direction">Which gear's catch was multiplied by what, in words.</param>
internal sealed record OldGear(GearCalibration Calibration, Text Direction)
{
    /// <summary>Marks the old gear's tows. Null when no calibration was asked for.</summary>
    public static OldGear? Read(Dataset data, SurveyReader survey)
    {
        var job = data.Job;
        job.Exclude(Ratio, CalibrationSettings.File);
        if (!job.Has(Ratio) && !job.Has(CalibrationSettings.File))
        {
            return job.Has(CalibrationSettings.OldGear) ? throw new InputException(CalibrationErrors.NeedsRatio) : null;
        }

        var conditions = job.Require(CalibrationSettings.OldGear);
        Mark(data, survey, conditions);
        var tows = job.Given(CalibrationSettings.OldGear)!.Trim();
        if (job.Get(Ratio) is not { } number)
        {
            return Saved(data, survey, conditions, tows);
        }

        var point = CalibrationPoint.Of(0, new(number, job.Get(Error) ?? 0), job.Require(Shared.FitSettings.Level));
        var divides = job.Get(OldIsTest) == true;
        return new(new([divides ? point.Inverse() : point]), CalibrationText.ByNumber(tows, number, divides));
    }

    private static OldGear Saved(Dataset data, SurveyReader survey, Condition[] conditions, string tows)
    {
        var (job, hasLengths) = (data.Job, survey.Catches.Length is not null);
        var name = job.Get(CalibrationSettings.File) ?? job.Given(Ratio)!.Trim();
        var saved = job.Once(CalibrationSettings.File, () => new SavedCalibration(job.Record(job.Open(name)).File));
        var result = saved.Choose(job.Get(Group), OwnGroup(data));
        var mayGoByLength = hasLengths && SavedCalibration.HasCurve(result);
        var byLength = job.Get(ByLength) ?? mayGoByLength;
        if (byLength && !mayGoByLength)
        {
            throw new InputException(CalibrationErrors.NoLengths(hasLengths ? name : data.Table.Source));
        }

        var ratio = saved.Read(result, byLength, hasLengths, survey.Catches.LengthUnit);
        var isTest = job.Get(OldIsTest) ?? (Names(saved.Test, conditions) && !Names(saved.Control, conditions));
        var (old, current) = isTest ? (saved.Test, saved.Control) : (saved.Control, saved.Test);
        return new(isTest ? ratio.Inverse() : ratio, CalibrationText.BySaved(tows, current, old, byLength));
    }

    /// <summary>Whether a gear of the comparison bears the old gear's name, or is simply called old.</summary>
    private static bool Names(string gear, Condition[] conditions)
    {
        var own = gear.Split('=')[^1];
        var words = HeaderSense.WordsOf(own);
        bool IsNamed(string value) =>
            Header.Key(value) is { Length: > 0 } key
            && (key == Header.Key(own) || (!NumberText.LooksNumeric(value) && words.Contains(key)));
        return conditions.Any(condition => IsNamed(condition.Value))
            || words.Any(word => word is "old" or "ancien" or "ancienne");
    }

    private static string[] OwnGroup(Dataset data) =>
        [
            .. (data.Peek(TableSettings.By) is { } by ? data.Roles.PartsOf(by) : []).Select(part =>
                JoinedColumn.Label([part], data.Rows[0])
            ),
            .. (data.Job.Get(TableSettings.Where) ?? []).Select(condition => $"{condition.Column}={condition.Value}"),
        ];

    private static void Mark(Dataset data, SurveyReader survey, Condition[] conditions)
    {
        var tests = conditions
            .GroupBy(
                condition => data.Named(condition.Column, CalibrationSettings.OldGear),
                condition => condition.Value
            )
            .Select(values =>
                (Column: data.Assign(CalibrationLabels.OldGear, values.Key), Holds: Test(data, values.Key, [.. values]))
            )
            .ToList();
        foreach (var tow in survey.Tows)
        {
            tow.IsOldGear = tests.TrueForAll(test => test.Holds(Catches.RowOfValue(tow.Name, tow.Rows, test.Column)));
        }
    }

    /// <summary>A value may be a span of numbers, as in 1982:2008, with either end left open.</summary>
    private static Predicate<int> Test(Dataset data, Column column, string[] values)
    {
        var isSpan = values.ToLookup(value =>
            value.Contains(':', StringComparison.Ordinal) && CatchSettings.Range.Takes(value)
        );
        var labels = ValueSearch.Find(data, column, [.. isSpan[false]], CalibrationSettings.OldGear);
        var spans = isSpan[true].Select(CatchSettings.Range.Parse).ToList();
        bool Holds(int row) => labels.Contains(column[row]) || spans.Exists(span => span!.Holds(column.Read(row)));
        return data.Whole.Rows.Any(row => !column.IsMissing(row) && Holds(row))
            ? Holds
            : throw new InputException(CalibrationErrors.NoOldTows(data.Table.Source, column.Name, values));
    }
}
