using static Ogive.FitStatus;

namespace Ogive.Analyses.Vms;

/// <summary>What a reader should know about the input of <c>vms</c>.</summary>
internal static class VmsNotices
{
    public static FitWarning BushelsFilled(int tows) =>
        new(
            "bushels-filled",
            Ok,
            new(
                $"Tows with no count for a bushel took the mean of their trip, or else of all trips: {tows}.",
                $"""
                Des traits sans nombre par boisseau ont pris la moyenne de leur marée ou, à défaut, de toutes les
                marées : {tows}.
                """
            )
        );
}
