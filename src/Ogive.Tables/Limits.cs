namespace Ogive.Tables;

/// <summary>
/// The most that is read. Each is well above real use, and keeps a wrong file from taking all the time or memory.
/// </summary>
internal static class Limits
{
    public const int Mebibyte = 1 << 20;
    public const int Bytes = 256 * Mebibyte;
    public const int UnpackedBytes = 500 * Mebibyte;
    public const int LineBytes = Mebibyte;
    public const int Rows = 5_000_000;
    public const int Columns = 2_000;
    public const int Cells = 40_000_000;

    /// <summary>Files or sheets in one run.</summary>
    public const int Parts = 5_000;

    public static void CheckSize(string source, long rows, int columns)
    {
        if (rows > Rows || columns > Columns || rows * columns > Cells)
        {
            throw new InputException(
                rows > Rows ? LimitText.Rows(source, Rows)
                : columns > Columns ? LimitText.Columns(source, Columns)
                : LimitText.Cells(source, Cells)
            );
        }
    }
}
