namespace Ogive.Patches;

/// <summary>Axes that run along some direction and across it, to its left.</summary>
internal readonly record struct Frame(Position Origin, double Cos, double Sin)
{
    public double Along(Position place) => ((place.X - Origin.X) * Cos) + ((place.Y - Origin.Y) * Sin);

    public double Across(Position place) => ((place.Y - Origin.Y) * Cos) - ((place.X - Origin.X) * Sin);

    public Position Of(Position place) => new(Along(place), Across(place));
}

/// <summary>The ground under a straight piece of a tow: a rectangle of the gear's width, with square ends.</summary>
internal readonly record struct Strip(Position From, Position To, double Length, double HalfWidth)
{
    public Frame Frame => new(From, (To.X - From.X) / Length, (To.Y - From.Y) / Length);

    public Extents Extents =>
        new(
            Math.Min(From.X, To.X) - HalfWidth,
            Math.Max(From.X, To.X) + HalfWidth,
            Math.Min(From.Y, To.Y) - HalfWidth,
            Math.Max(From.Y, To.Y) + HalfWidth
        );

    /// <summary>The same ground in other axes.</summary>
    public Strip In(Frame frame) => this with { From = frame.Of(From), To = frame.Of(To) };

    /// <summary>
    /// Where the level line at some height enters it and leaves it. It misses unless the first is less.
    /// </summary>
    public (double Enters, double Leaves) Cut(double y)
    {
        var (cos, sin, rise) = ((To.X - From.X) / Length, (To.Y - From.Y) / Length, y - From.Y);
        var along = Between(cos, -rise * sin, Length - (rise * sin));
        var across = Between(sin, (rise * cos) - HalfWidth, (rise * cos) + HalfWidth);
        return (From.X + Math.Max(along.Least, across.Least), From.X + Math.Min(along.Most, across.Most));
    }

    /// <summary>The values of x for which slope × x is between two bounds.</summary>
    private static (double Least, double Most) Between(double slope, double low, double high) =>
        slope > 0 ? (low / slope, high / slope)
        : slope < 0 ? (high / slope, low / slope)
        : low <= 0 && high > 0 ? (double.NegativeInfinity, double.PositiveInfinity)
        : (double.PositiveInfinity, double.NegativeInfinity);
}

/// <summary>An upright box around some ground.</summary>
internal readonly record struct Extents(double Left, double Right, double Bottom, double Top)
{
    public static Extents None =>
        new(double.PositiveInfinity, double.NegativeInfinity, double.PositiveInfinity, double.NegativeInfinity);

    public bool Meets(in Extents other) =>
        Left < other.Right && other.Left < Right && Bottom < other.Top && other.Bottom < Top;

    public Extents With(in Extents other) =>
        new(
            Math.Min(Left, other.Left),
            Math.Max(Right, other.Right),
            Math.Min(Bottom, other.Bottom),
            Math.Max(Top, other.Top)
        );
}
