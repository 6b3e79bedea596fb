using Ogive.Counts;

namespace Ogive.Selectivity.Sequence;

/// <summary>Finds the hauls of a grid trial that lack a compartment which the others have.</summary>
internal static class MissingCompartments
{
    /// <summary>A compartment that should hold this many fish is not empty by chance.</summary>
    private const double TooManyToMiss = 20;

    public static IEnumerable<FitWarning> In(Sample sample)
    {
        Term[] names = [SequenceTerms.Device, SequenceTerms.Cover, SequenceTerms.InCodend];
        foreach (var (j, name) in names.Index())
        {
            var hasFish = sample.Hauls.ToLookup(haul => haul.Classes.Any(c => c.Counts[j] > 0));
            var isCounted = hasFish[false].ToLookup(haul => haul.Classes.Any(c => c.Fractions[j] > 0));
            if (isCounted[false].Any())
            {
                yield return SequenceWarnings.NotCounted([.. isCounted[false].Select(haul => haul.Name)], name.Label);
            }

            var shares = hasFish[true]
                .SelectMany(haul => haul.Classes)
                .Where(c => c.Total > 0)
                .GroupBy(c => c.Length)
                .ToDictionary(same => same.Key, same => same.Sum(c => c.Counts[j]) / same.Sum(c => c.Total));
            string[] emptied =
            [
                .. isCounted[true]
                    .Where(haul => haul.Classes.Sum(c => c.Total * shares.GetValueOrDefault(c.Length)) >= TooManyToMiss)
                    .Select(haul => haul.Name),
            ];
            if (emptied.Length > 0)
            {
                yield return SequenceWarnings.Emptied(emptied, name.Label);
            }
        }
    }
}
