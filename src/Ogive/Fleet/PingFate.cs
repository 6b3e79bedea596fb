namespace Ogive.Fleet;

/// <summary>What became of a ping. It has the first of these that applies.</summary>
internal enum PingFate
{
    NotChosen,
    Unreadable,
    Incomplete,
    BadPosition,
    Duplicate,
    OutOfSeason,
    First,
    AfterGap,
    NoSpeed,
    TooFast,
    TooSlow,
    LyingTo,
    Fishing,
}
