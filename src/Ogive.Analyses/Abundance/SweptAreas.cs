using Ogive.Analyses.Declarations;
using Ogive.Analyses.Trials;
using Ogive.Tables;

namespace Ogive.Analyses.Abundance;

/// <summary>Each tow's swept area: from a column of areas, or as the distance towed times a width.</summary>
internal sealed class SweptAreas
{
    private readonly Column? spread;
    private readonly double factor = 1;

    public SweptAreas(Dataset data)
    {
        var job = data.Job;
        job.Exclude(AbundanceSettings.GearWidth, AbundanceSettings.Area);
        var hasProduct =
            data.Peek(AbundanceSettings.Distance) is not null && data.Peek(AbundanceSettings.Spread) is not null;
        var isProduct =
            job.Has(AbundanceSettings.GearWidth)
            || job.Has(AbundanceSettings.Spread)
            || (hasProduct && data.Peek(AbundanceSettings.Area) is null);
        if (!isProduct)
        {
            Column = data.Require(AbundanceSettings.Area);
            Unit = job.Get(AbundanceSettings.AreaUnit) ?? Column.UnitAmong(Units.Area);
            return;
        }

        double Metres(Column column) =>
            Units.Length.SizeOf(column.UnitAmong(Units.Length))
            ?? throw new InputException(AbundanceErrors.NoLengthUnit(data.Table.Source, column.Name));
        var width = job.Get(AbundanceSettings.GearWidth);
        (Column, spread, Unit) = (
            data.Require(AbundanceSettings.Distance),
            width is null ? data.Require(AbundanceSettings.Spread) : null,
            "m2"
        );
        factor = Metres(Column) * (width ?? Metres(spread!));
    }

    /// <summary>The column of areas or of distances, for errors to name.</summary>
    public Column Column { get; }

    public string? Unit { get; }

    public bool IsMissing(int row) => Column.IsMissing(row) || spread?.IsMissing(row) == true;

    public double Read(int row) => IsMissing(row) ? 0 : factor * Column.Read(row) * (spread?.Read(row) ?? 1);
}
