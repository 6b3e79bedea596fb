using Ogive.Analyses.Declarations;
using Ogive.Analyses.Trials;
using Ogive.Tables;

namespace Ogive.Analyses.Vms;

/// <summary>The columns of a file that say when and where. The clock is the time of day, where that is apart.</summary>
internal sealed record TrackColumns(Column Date, Column? Clock, Column Latitude, Column Longitude);

/// <summary>The roles that say when and where. Pings and tows each have their own options for them.</summary>
internal sealed record TrackRoles(Role Time, Role Date, Role Latitude, Role Longitude)
{
    public static TrackRoles OfPings { get; } =
        Declare(VmsLabels.Time, VmsLabels.Date, VmsLabels.Latitude, VmsLabels.Longitude, areTows: false);

    public static TrackRoles OfTows { get; } =
        Declare(
            VmsLabels.OfTow(VmsLabels.Time),
            VmsLabels.OfTow(VmsLabels.Date),
            VmsLabels.OfTow(VmsLabels.Latitude),
            VmsLabels.OfTow(VmsLabels.Longitude),
            areTows: true
        );

    public IEnumerable<Role> All => [Time, Date, Latitude, Longitude];

    /// <summary>
    /// The column for a role, if any. <see cref="Dataset.Find"/> passes over any column that another option names, but
    /// here that option may be about the other file.
    /// </summary>
    public static Column? Find(Dataset data, Role role)
    {
        var found = data.Job.Get(role) is { } name
            ? data.IsNone(role)
                ? []
                : [data.Named(name, role)]
            : ColumnRoles.Recognise(role, data.Table.Columns, column => column.Field.Name);
        return found.Count > 1
                ? throw new InputException(
                    InputText.SeveralColumns(data.Table.Source, role.Name, [.. found.Select(column => column.Name)])
                )
            : found.Count == 1 ? data.Assign(role.Term, found[0])
            : null;
    }

    public static Column Require(Dataset data, Role role) =>
        Find(data, role)
        ?? throw new InputException(
            InputText.NoColumnFor(
                data.Table.Source,
                ["--" + role.Name],
                [.. data.Table.Columns.Select(column => column.Name)]
            )
        );

    public TrackColumns Find(Dataset data)
    {
        var date = Find(data, Date);
        var time = date is null ? Require(data, Time) : Find(data, Time);
        return new(
            date ?? Require(data, Time),
            date is null || time == date ? null : time,
            Require(data, Latitude),
            Require(data, Longitude)
        );
    }

    private static TrackRoles Declare(Term time, Term date, Term latitude, Term longitude, bool areTows) =>
        new(
            new(
                time,
                VmsHelp.Time(areTows),
                "time timestamp datetime dateheure horodatage sitime timeutc utctime datetimeutc postime basedatetime",
                "heure utc sidatim starttime posutcdate"
            ),
            new(date, VmsHelp.Date(areTows), "date sidate dateutc utcdate posdate"),
            new(latitude, VmsHelp.Latitude(areTows), "lat latitude silati latdd latgis", "y startlat"),
            new(
                longitude,
                VmsHelp.Longitude(areTows),
                "lon long lng longitude silong londd longdd longis",
                "x startlon"
            )
        );
}
