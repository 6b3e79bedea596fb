using Ogive.Wording;

namespace Ogive.Tables.Times;

/// <summary>Why a duration cannot be read, and what to do.</summary>
internal static class TimeText
{
    public static Text NotADuration(string cell) =>
        new(
            $"“{cell}” is not a length of time. Write a number, or hours and minutes as in 1:30.",
            $"« {cell} » n’est pas une durée. Écrivez un nombre, ou des heures et des minutes comme 1:30."
        );

    public static Text NoUnit(string cell) =>
        new(
            $"""
            nothing shows the unit of “{cell}”. Write it as hours and minutes (1:30), or add (h) or (min) to the header.
            """,
            $"""
            rien n’indique l’unité de « {cell} ». Écrivez des heures et des minutes (1:30), ou ajoutez (h) ou (min) à
            l’en-tête.
            """
        );

    public static Text HoursOrMinutes(string cell) =>
        new(
            $"“{cell}” could be hours and minutes, or minutes and seconds. Put (h:mm) or (mm:ss) in the header.",
            $"""
            « {cell} » peut être en heures et minutes, ou en minutes et secondes. Mettez (h:mm) ou (mm:ss) dans
            l’en-tête.
            """
        );
}
