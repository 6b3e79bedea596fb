using System.Numerics;

namespace Ogive.Reports.Fonts;

/// <summary>Turns a TrueType glyph into polygons, in the font's own units.</summary>
internal static class GlyphOutline
{
    private const int IsOnCurve = 1;
    private const int IsRepeated = 8;

    /// <summary>Enough straight pieces to a curve for text of any size that a figure has.</summary>
    private const int Steps = 6;

    public static List<Vector2[]> Of(FontFile font, int glyph) =>
        font.Components(glyph) is { Count: > 0 } parts
            ?
            [
                .. from part in parts
                from contour in Of(font, part.Glyph)
                select Array.ConvertAll(contour, point => point + new Vector2(part.X, part.Y)),
            ]
            : Simple(font.Glyph(glyph));

    private static List<Vector2[]> Simple(ReadOnlySpan<byte> data)
    {
        if (data.IsEmpty)
        {
            return [];
        }

        var ends = new int[FontFile.Signed(data, 0)];
        for (var i = 0; i < ends.Length; i++)
        {
            ends[i] = FontFile.Unsigned(data, 10 + (2 * i)) + 1;
        }

        var at = 12 + (2 * ends.Length) + FontFile.Unsigned(data, 10 + (2 * ends.Length));
        var flags = new List<byte>();
        while (flags.Count < ends[^1])
        {
            var flag = data[at++];
            flags.AddRange(Enumerable.Repeat(flag, (flag & IsRepeated) != 0 ? 1 + data[at++] : 1));
        }

        var xs = Coordinates(data, ref at, flags, isShort: 2, isSameOrPositive: 16);
        var ys = Coordinates(data, ref at, flags, isShort: 4, isSameOrPositive: 32);
        var points = flags.Select((flag, i) => (new Vector2(xs[i], ys[i]), (flag & IsOnCurve) != 0)).ToArray();
        return [.. ends.Select((end, i) => Flatten(points[(i == 0 ? 0 : ends[i - 1])..end]))];
    }

    private static int[] Coordinates(
        ReadOnlySpan<byte> data,
        ref int at,
        List<byte> flags,
        int isShort,
        int isSameOrPositive
    )
    {
        var (values, value) = (new int[flags.Count], 0);
        for (var i = 0; i < values.Length; i++)
        {
            if ((flags[i] & isShort) != 0)
            {
                value += ((flags[i] & isSameOrPositive) != 0 ? 1 : -1) * data[at++];
            }
            else if ((flags[i] & isSameOrPositive) == 0)
            {
                value += FontFile.Signed(data, at);
                at += 2;
            }

            values[i] = value;
        }

        return values;
    }

    /// <summary>
    /// A point off the curve pulls a parabola between its neighbours, or half way to one that is off too.
    /// </summary>
    private static Vector2[] Flatten((Vector2 At, bool IsOn)[] points)
    {
        var corners = new List<Vector2>();
        for (var i = 0; i < points.Length; i++)
        {
            var (pull, isOn) = points[i];
            Vector2 Towards(int step) =>
                points[(i + step + points.Length) % points.Length] is var other && other.IsOn
                    ? other.At
                    : (other.At + pull) / 2;
            var (from, to) = (Towards(-1), Towards(1));
            corners.AddRange(
                isOn
                    ? [pull]
                    : Enumerable
                        .Range(1, Steps)
                        .Select(step => (float)step / Steps)
                        .Select(t => Vector2.Lerp(Vector2.Lerp(from, pull, t), Vector2.Lerp(pull, to, t), t))
            );
        }

        return [.. corners];
    }
}
