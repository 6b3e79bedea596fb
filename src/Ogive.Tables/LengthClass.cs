namespace Ogive.Tables;

/// <summary>
/// A class written with its ends, as 20-22, [20,22) or 20 à 22. An open one, as 60+ or &lt;20, has an infinite end.
/// </summary>
internal sealed record LengthClass(double Low, double High)
{
    private static readonly string[] Joints = ["-<", "-", " to ", " à ", " a "];

    public bool IsOpen => double.IsInfinity(Low) || double.IsInfinity(High);

    public double Middle => Math.Round((Low + High) / 2, 10);

    public static LengthClass? Parse(string cell) =>
        cell.Length is < 2 or > 30 || char.IsLetter(cell[0])
            ? null
            : NumberText.Plain(cell) switch
            {
                [.. var low, '+'] => Between(End(low), double.PositiveInfinity),
                ['>' or '≥', .. var low] => Between(End(low.TrimStart('=')), double.PositiveInfinity),
                ['<' or '≤', .. var high] => Between(double.NegativeInfinity, End(high.TrimStart('='))),
                ['[' or '(' or ']', .. var ends, ']' or ')' or '['] => Closed(ends, [";", ",", "-"]),
                var ends => Closed(ends, Joints),
            };

    private static LengthClass? Closed(string text, string[] joints) =>
        Array.Find(joints, joint => text.Contains(joint, StringComparison.Ordinal)) is { } used
        && text.Split(used) is [var low, var high]
            ? Between(End(low), End(high))
            : null;

    private static LengthClass? Between(double low, double high) => low < high ? new(low, high) : null;

    private static double End(string text) =>
        NumberText.Read(text.Trim()).Number is var end and >= 0 and < 1e15 ? end : double.NaN;
}
