using MathNet.Numerics.Statistics;
using Ogive.Analyses.Declarations;
using Ogive.Analyses.Trials;
using Ogive.Fleet;
using Ogive.Patches;
using Ogive.Tables;
using Ogive.Tables.Streaming;

namespace Ogive.Analyses.Patch;

/// <summary>Reads the positions in a table, and lays them on a flat map in metres.</summary>
internal sealed class Chart
{
    /// <summary>The radius of the equator in metres, and the squared eccentricity, of WGS 84.</summary>
    private const double Equator = 6_378_137;
    private const double Eccentricity2 = 0.00669437999014;

    /// <summary>The last digits that positions are written to, in degrees: of decimals, minutes and seconds.</summary>
    private static readonly double[] Steps =
    [
        1e-2,
        0.1 / 60,
        1e-3,
        1.0 / 3600,
        0.01 / 60,
        1e-4,
        0.1 / 3600,
        0.001 / 60,
        1e-5,
    ];

    private readonly Coordinates kind;
    private readonly Position origin;

    /// <summary>The metres in a degree, eastward and northward.</summary>
    private readonly Position degree;

    public Chart(Dataset data)
    {
        bool AreFound(Role[] roles) => roles.Any(data.Job.Has) || roles.All(role => data.Peek(role) is not null);
        var hasTracks =
            PatchSettings.Fix.Any(data.Job.Has) || (!AreFound(PatchSettings.Ends) && AreFound(PatchSettings.Fix));
        Columns = data.Require(hasTracks ? PatchSettings.Fix : PatchSettings.Ends);
        var given = data.Job.Get(PatchSettings.Positions);
        kind =
            given != Coordinates.ByHeader ? given
            : Columns[1].Key.Contains("lat", StringComparison.Ordinal) && SizeOf(Columns[1]) is null
                ? Coordinates.Degrees
            : Coordinates.Metres;
        data.Assume(
            AreAngles ? PatchText.InDegrees : PatchText.InUnit(SizeOf(Columns[0]) is null ? "m" : Columns[0].Unit!)
        );
        if (AreAngles && data.Scope.Rows.FirstOrDefault(HasPlace, -1) is var first and >= 0)
        {
            var latitude = data.Scope.Rows.Where(HasPlace).Select(row => Angle(Columns[1], row, 90)).Median();
            var bulge = 1 - (Eccentricity2 * Math.Pow(Math.Sin(double.DegreesToRadians(latitude)), 2));
            var onEquator = double.DegreesToRadians(Equator);
            origin = new(Angle(Columns[0], first, 360), latitude);
            degree = new(
                onEquator * GeoGrid.Cosine(latitude) / Math.Sqrt(bulge),
                onEquator * (1 - Eccentricity2) / Math.Pow(bulge, 1.5)
            );
        }
    }

    /// <summary>East and north of each position in a row.</summary>
    public Column[] Columns { get; }

    /// <summary>Whether a row is one position of a track, and not both ends of a tow.</summary>
    public bool HasTracks => Columns.Length == 2;

    public bool AreAngles => kind != Coordinates.Metres;

    public bool HasPlace(int row) => !Array.Exists(Columns, column => column.IsMissing(row));

    public Position PlaceIn(int row, int which = 0)
    {
        var (east, north) = (Columns[2 * which], Columns[(2 * which) + 1]);
        return AreAngles
            ? new(
                GeoGrid.Wrap(Angle(east, row, 360) - origin.X) * degree.X,
                (Angle(north, row, 90) - origin.Y) * degree.Y
            )
            : new(Metres(east, row), Metres(north, row));
    }

    /// <summary>
    /// The metres of latitude in the last digit that some rows' angles were written to; 0 if that is fine.
    /// </summary>
    public double Rounding(int[] rows)
    {
        bool Divides(double step) =>
            Array.TrueForAll(rows, row =>
                Array.TrueForAll(Columns, column => Math.Abs(Math.IEEERemainder(Angle(column, row, 360), step)) < 1e-9)
            );
        return AreAngles ? Array.Find(Steps, Divides) * degree.Y : 0;
    }

    private static double? SizeOf(Column column) => Units.Length.SizeOf(column.Unit);

    private static double Metres(Column column, int row) =>
        column.Read(row) * (SizeOf(column) ?? 1) is var metres && Math.Abs(metres) < 1e9
            ? metres
            : throw column.Error(row, TableText.TooLarge(column[row]));

    private double Angle(Column column, int row, double most)
    {
        if (column.TryRead(row, out var angle) && kind == Coordinates.DegreesAndMinutes)
        {
            var minutes = angle % 100;
            angle = Math.Abs(minutes) < 60 ? Math.Truncate(angle / 100) + (minutes / 60) : double.NaN;
        }
        else if (double.IsNaN(angle) && !CellText.TryAngle(column[row], out angle))
        {
            angle = column.IsMissing(row) || column.IsInDoubt(row) ? column.Read(row) : double.NaN;
        }

        return Math.Abs(angle) <= most ? angle : throw column.Error(row, PatchErrors.NotAnAngle(column[row]));
    }
}
