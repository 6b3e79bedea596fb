using Ogive.Tables;

namespace Ogive.Analyses.Trials;

/// <summary>What a column describes.</summary>
internal enum Subject
{
    Haul,
    Animal,

    /// <summary>
    /// It varies within hauls, but may only show that their numbers start again. It chooses hauls, and is looked at
    /// later.
    /// </summary>
    Doubtful,
}

/// <summary>
/// Tells the columns that describe hauls from those that describe animals, by header and then by values.
/// </summary>
internal static class Subjects
{
    public static Dictionary<Column, Subject> Of(Dataset whole, IReadOnlyList<Column> columns)
    {
        var subjects = columns.ToDictionary(column => column, column => Of(whole, column));
        if (whole.Job.Get(CatchSettings.FillZeros))
        {
            // Where each haul has one species, nothing but the user's word shows that the column describes animals.
            var isOnlyWord = !subjects.Values.Any(subject => subject != Subject.Haul);
            foreach (
                var column in columns.Where(column =>
                    subjects[column] == Subject.Doubtful || (isOnlyWord && !column.SaysHaul())
                )
            )
            {
                subjects[column] = Subject.Animal;
            }
        }

        return subjects;
    }

    private static Subject Of(Dataset whole, Column column)
    {
        if (whole.Register is not { } register || column.SaysHaul() || column == whole.Table.Part)
        {
            return column.SaysAnimal() ? Subject.Animal : Subject.Haul;
        }

        if (column.SaysAnimal() && column.Field.Origin == ColumnOrigin.Rows)
        {
            return Subject.Animal;
        }

        if (register.Fixes(column) || column == RoleInference.GearColumn(whole))
        {
            return Subject.Haul;
        }

        // Rows that agree on an effort of their own are one haul, and rows that do not are several.
        var efforts = whole.Table.Columns.Where(other => other.SaysEffort() && !other.IsConstant(whole.Rows)).ToList();
        return efforts.Count == 0 ? Subject.Doubtful
            : efforts.Exists(register.Fixes) ? Subject.Animal
            : Subject.Haul;
    }
}
