using MathNet.Numerics.Statistics;
using Ogive.Analyses.Declarations;
using Ogive.Tables;
using Ogive.Wording;

namespace Ogive.Analyses.Studies;

/// <summary>A value of a record that looks like a slip. It is reported, and never changed or left out.</summary>
/// <param name="Section">The kind of record.</param>
/// <param name="Index">Which of that kind, from 0.</param>
/// <param name="Key">The key whose value is in doubt.</param>
/// <param name="Text">What is odd, and what to do.</param>
internal sealed record Doubt(Section Section, int Index, RecordKey Key, Text Text);

/// <summary>Looks for slips of the pen and of the unit among mesh measurements.</summary>
internal static class MeshCheck
{
    /// <summary>What turns a median absolute deviation into a standard deviation.</summary>
    private const double MadToSd = 1.4826;

    private const double MostDeviations = 5;

    /// <summary>A gauge reads whole millimetres, so most meshes can be equal. Nothing this near is odd.</summary>
    private const double UsualShare = 0.15;

    /// <summary>An opening is less than the nominal size by a knot or so, and a bar is half of it.</summary>
    private const double NominalShare = 0.35;

    public static IEnumerable<Doubt> Of(Study study) =>
        study
            .Entries.Where(entry => entry.Section == Section.Mesh)
            .SelectMany((entry, index) => Check(study, entry, index));

    /// <summary>The openings that stand far from the median, by the spread of the rest.</summary>
    public static double[] Odd(double[] openings)
    {
        var median = openings.Median();
        var spread = MadToSd * openings.Select(opening => Math.Abs(opening - median)).Median();
        var reach = Math.Max(MostDeviations * spread, UsualShare * median);
        return Array.FindAll(openings, opening =>
            Math.Abs(opening - median) > reach || opening < median / 2 || opening > 2 * median
        );
    }

    private static IEnumerable<Doubt> Check(Study study, Entry entry, int index)
    {
        var name = entry[StudyTerms.When] is { } when ? Text.Neutral($"{entry.Name}, {when}") : entry.Name!;
        var odd = Odd(entry.Openings);
        var rest = Array.FindAll(entry.Openings, opening => !odd.Contains(opening));
        if (odd.Length > 0 && rest.Length > 0)
        {
            var text = StudyText.OddMeshes(name, odd, entry.Openings.Mean(), rest.Mean());
            yield return new(Section.Mesh, index, StudyTerms.Measurements, text);
        }

        var (mean, key) =
            rest.Length > 0 ? (rest.Mean(), StudyTerms.Measurements) : (StatedMean(entry), StudyTerms.Mean);
        if (NominalOf(study, entry) is { } nominal && Math.Abs((mean / nominal) - 1) > NominalShare)
        {
            yield return new(Section.Mesh, index, key, StudyText.FarFromNominal(name, mean, nominal));
        }
    }

    private static double StatedMean(Entry entry) =>
        NumberText.TryParse(entry[StudyTerms.Mean]?.ToString() ?? "", false, out var mean) ? mean : double.NaN;

    /// <summary>The mesh size in millimetres of the netting of the same name, if it is given with a unit.</summary>
    private static double? NominalOf(Study study, Entry mesh)
    {
        var netting = study
            .EntriesOf(Section.Netting)
            .Find(each => Header.Key($"{each.Name}") == Header.Key($"{mesh.Name}"));
        return netting?.Quantity(StudyTerms.MeshSize, Units.Length) is { Unit: { } unit } size
            ? 1000 * size.Value * Units.Length.SizeOf(unit)
            : null;
    }
}
