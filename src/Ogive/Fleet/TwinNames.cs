using System.Runtime.CompilerServices;

namespace Ogive.Fleet;

/// <summary>Two names that seem to be one vessel, whose time would then count twice.</summary>
/// <param name="First">One vessel's number.</param>
/// <param name="Second">The other's.</param>
/// <param name="IsCopy">Whether they are in the same spot at the same moments, which leaves no doubt.</param>
internal sealed record TwinNames(int First, int Second, bool IsCopy)
{
    /// <summary>Every pair is tried, so the search is left out for more vessels than any one ground has.</summary>
    public const int MostVessels = 1000;

    private const int FewestPings = 12;
    private const int FewestWindows = 3;
    private const int FewestSilences = 3;

    /// <summary>A vessel that seems to be more others than this is only one of a crowd.</summary>
    private const int MostPartners = 2;

    private const long Minute = 60;
    private const long Hour = 3600;

    /// <summary>The twins among some vessels.</summary>
    /// <param name="tracks">A sample of each vessel's pings, in time order.</param>
    /// <param name="silences">Their long silences.</param>
    /// <param name="fastest">The most knots that a fishing vessel makes.</param>
    public static List<TwinNames> Among(List<PackedPing[]> tracks, IEnumerable<Silence> silences, double fastest)
    {
        var (twins, pairs) = (new List<TwinNames>(), new List<PingPair>());
        var silencesOf = new Lazy<ILookup<int, Silence>>(() => silences.ToLookup(silence => silence.Vessel));
        for (var i = 0; i < tracks.Count && tracks.Count <= MostVessels; i++)
        {
            for (var j = 0; j < i; j++)
            {
                var (one, other) =
                    tracks[i][0].CompareTo(tracks[j][0]) < 0 ? (tracks[i], tracks[j]) : (tracks[j], tracks[i]);
                if (!TryPair(one, other, fastest, pairs))
                {
                    continue;
                }

                var (first, second) = (one[0].Vessel, other[0].Vessel);
                if (KeepTogether(pairs, fastest))
                {
                    twins.Add(new(first, second, NearlyAll(pairs, pair => pair.Coincides)));
                }
                else if (
                    NearlyAll(pairs, pair => pair.TakesTurns)
                    && FallSilentTogether([.. silencesOf.Value[first]], [.. silencesOf.Value[second]])
                )
                {
                    twins.Add(new(first, second, IsCopy: false));
                }
            }
        }

        var partners = twins
            .SelectMany(twin => new[] { twin.First, twin.Second })
            .CountBy(vessel => vessel)
            .ToDictionary();
        return twins.FindAll(twin =>
            twin.IsCopy || Math.Max(partners[twin.First], partners[twin.Second]) <= MostPartners
        );
    }

    /// <summary>For each vessel that is to go under another's number, that number.</summary>
    public static Dictionary<int, int> Join(IEnumerable<TwinNames> twins)
    {
        var sameAs = new Dictionary<int, int>();
        int Root(int vessel) => sameAs.TryGetValue(vessel, out var other) ? Root(other) : vessel;
        foreach (var twin in twins.Where(twin => Root(twin.First) != Root(twin.Second)))
        {
            sameAs[Root(twin.Second)] = Root(twin.First);
        }

        return sameAs.Keys.ToDictionary(vessel => vessel, Root);
    }

    /// <summary>
    /// Pairs each ping with the other vessel's nearest in time, if that is within about an hour. False when there are
    /// too few pairs, or as soon as they show two vessels.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static bool TryPair(PackedPing[] one, PackedPing[] other, double fastest, List<PingPair> pairs)
    {
        pairs.Clear();
        var (nearest, apart, outOfTurn) = (0, 0, 0);
        foreach (var ping in one)
        {
            while (nearest + 1 < other.Length && other[nearest + 1].Time - ping.Time < ping.Time - other[nearest].Time)
            {
                nearest++;
            }

            if (new PingPair(ping, other[nearest]) is { Seconds: <= Hour + (5 * Minute) } pair)
            {
                pairs.Add(pair);
                apart += pair.IsWithinReach(fastest) ? 0 : 1;
                outOfTurn += pair.TakesTurns ? 0 : 1;
                if (Math.Min(apart, outOfTurn) > 2 + (pairs.Count / 10))
                {
                    return false;
                }
            }
        }

        return pairs.Count >= FewestPings
            && pairs.DistinctBy(pair => PingSample.WindowOf(pair.One.Time)).Count() >= FewestWindows;
    }

    private static bool NearlyAll(List<PingPair> pairs, Func<PingPair, bool> holds) =>
        pairs.Count(holds) >= 0.95 * pairs.Count;

    /// <summary>
    /// On a small ground all vessels are always close, so the places of other days must not fit as well.
    /// </summary>
    private static bool KeepTogether(List<PingPair> pairs, double fastest)
    {
        PingPair Mismatched(PingPair pair, int i) =>
            pair with
            {
                Other = pairs[(i + (pairs.Count / 2)) % pairs.Count].Other with { Time = pair.Other.Time },
            };
        return NearlyAll(pairs, pair => pair.IsWithinReach(fastest))
            && pairs.Select(Mismatched).Count(pair => pair.IsWithinReach(fastest)) < 0.6 * pairs.Count;
    }

    private static bool FallSilentTogether(Silence[] one, Silence[] other)
    {
        var together = one.Count(silence => Array.Exists(other, each => silence.Matches(each, 6 * Hour)));
        return together >= FewestSilences && together >= 0.75 * Math.Max(one.Length, other.Length);
    }

    private readonly record struct PingPair(PackedPing One, PackedPing Other)
    {
        /// <summary>The miles by which two systems' rounding may differ.</summary>
        private const double Slack = 0.5;

        public long Seconds => Math.Abs(One.Time - Other.Time);

        /// <summary>Within a minute and about 90 metres.</summary>
        public bool Coincides => Seconds <= Minute && GeoGrid.AreWithin(One, Other, 0.05);

        /// <summary>As if one hourly clock sent now the one name and now the other.</summary>
        public bool TakesTurns => Math.Abs(Seconds - Hour) <= Minute;

        public bool IsWithinReach(double knots) => GeoGrid.AreWithin(One, Other, Slack + (knots * Seconds / Hour));
    }
}
