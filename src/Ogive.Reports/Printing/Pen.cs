using System.Numerics;

namespace Ogive.Reports.Printing;

/// <summary>Turns lines into the polygons that they cover. All run the same way round, so that they add up.</summary>
internal static class Pen
{
    public static Vector2[] Circle(Vector2 centre, float radius)
    {
        var corners = new Vector2[Math.Clamp((int)(4 * radius), 8, 64)];
        for (var i = 0; i < corners.Length; i++)
        {
            var (sin, cos) = float.SinCosPi(2f * i / corners.Length);
            corners[i] = centre + (radius * new Vector2(cos, -sin));
        }

        return corners;
    }

    /// <summary>A line with square ends and round corners.</summary>
    public static IEnumerable<Vector2[]> Stroke(IReadOnlyList<Vector2> line, float thickness)
    {
        for (var i = 1; i < line.Count; i++)
        {
            var (from, to) = (line[i - 1], line[i]);
            if (Vector2.DistanceSquared(from, to) > 1e-8)
            {
                var side = Vector2.Normalize(new(from.Y - to.Y, to.X - from.X)) * thickness / 2;
                yield return [from + side, to + side, to - side, from - side];
            }

            if (i < line.Count - 1)
            {
                yield return Circle(to, thickness / 2);
            }
        }
    }

    /// <summary>The dashes of a line, whose lengths and those of the gaps take turns in the pattern.</summary>
    public static IEnumerable<List<Vector2>> Dashes(IReadOnlyList<Vector2> line, float[] pattern)
    {
        var (turn, left) = (0, pattern[0]);
        List<Vector2> piece = [line[0]];
        foreach (var to in line.Skip(1))
        {
            while (Vector2.Distance(piece[^1], to) is var distance && distance > left)
            {
                piece.Add(Vector2.Lerp(piece[^1], to, left / distance));
                if (turn % 2 == 0)
                {
                    yield return piece;
                }

                piece = [piece[^1]];
                left = pattern[++turn % pattern.Length];
            }

            left -= Vector2.Distance(piece[^1], to);
            piece.Add(to);
        }

        if (turn % 2 == 0)
        {
            yield return piece;
        }
    }
}
