using System.Globalization;

namespace Ogive.Tables;

/// <summary>Numbers as they are written in cells.</summary>
internal static class NumberText
{
    public static bool IsMissing(string cell) => cell.Length <= 4 && cell.ToUpperInvariant() is "" or "NA" or "N/A" or "#N/A" or "NAN" or "NULL" or "." or "-";

    public static bool TryParse(string cell, bool decimalComma, out double number) =>
        double.TryParse(decimalComma ? cell.Replace(',', '.') : cell, NumberStyles.Float, CultureInfo.InvariantCulture, out number) && double.IsFinite(number);

    public static bool LooksNumeric(string cell) => TryParse(cell, decimalComma: true, out _);

    /// <summary>Whether a cell such as 1,234 could be read in two ways.</summary>
    public static bool MayBeThousands(string cell) =>
        cell.IndexOf(',', StringComparison.Ordinal) is var comma and >= 1 and <= 3 && cell.Length == comma + 4 && cell[0] != '0' && LooksNumeric(cell);

    /// <summary>Whether a cell can only be a number with a decimal comma.</summary>
    public static bool ProvesDecimalComma(string cell) => cell.Contains(',', StringComparison.Ordinal) && LooksNumeric(cell) && !MayBeThousands(cell);
}
