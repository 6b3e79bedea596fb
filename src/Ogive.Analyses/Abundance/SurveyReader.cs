using Ogive.Analyses.Trials;
using Ogive.Efficiency;
using Ogive.Tables;

namespace Ogive.Analyses.Abundance;

/// <summary>A tow as it was read.</summary>
internal sealed class ReadTow(string name, string stratum)
{
    /// <summary>Its label, or its line in a file that has none.</summary>
    public string Name => name;

    public string Stratum => stratum;

    /// <summary>All its rows, whichever animals they hold.</summary>
    public List<int> Rows { get; } = [];

    /// <summary>The row that gives its area.</summary>
    public int Row { get; set; } = -1;

    /// <summary>Its swept area, in the file's unit.</summary>
    public double Area { get; set; }

    public List<SizeCount> Catch { get; } = [];

    public bool IsOldGear { get; set; }
}

/// <summary>
/// Reads a survey that has a row a tow, a size or an animal. A tow's name need only be unique within its stratum.
/// </summary>
internal sealed class SurveyReader
{
    private readonly Dataset data;
    private readonly Column? haul;
    private readonly Dictionary<(string Stratum, string Name, int Row), ReadTow> tows = [];

    public SurveyReader(Dataset data)
    {
        this.data = data;
        Catches = new(data);
        Areas = new(data);
        Stratum = HasIdleStrata(data) ? null : data.Find(AbundanceSettings.Stratum);
        var needsNames = Catches.Length is not null || Catches.Column is null || data.Job.Has(CatchSettings.FillZeros);
        haul = needsNames ? data.Require(TableSettings.Haul) : data.Find(TableSettings.Haul);
        Register();
        Catches.Read(data.Rows.Where(row => tows.ContainsKey(KeyOf(row))), row => tows[KeyOf(row)], haul);
        WarnOfStrayRows();
        Account();
        data.Checks.Add(review => new SurveyReview(review, this).Check());
    }

    public SurveyCatches Catches { get; }

    public SweptAreas Areas { get; }

    public Column? Stratum { get; }

    public IReadOnlyCollection<ReadTow> Tows => tows.Values;

    /// <summary>Whether a row is one of a tow's.</summary>
    public bool Holds(ReadTow tow, int row) => tows.GetValueOrDefault(KeyOf(row)) == tow;

    /// <summary>An exchange file has a column of strata, whether or not its survey has any.</summary>
    private static bool HasIdleStrata(Dataset data) =>
        !data.Job.Has(AbundanceSettings.Stratum)
        && data.Job.Has(AbundanceSettings.SurveyArea)
        && data.Peek(AbundanceSettings.Stratum) is { } column
        && (data.Table.Format is not null || column.FirstWithValue(data.Scope.Rows) is null);

    private (string Stratum, string Name, int Row) KeyOf(int row) =>
        (Stratum?[row] ?? "", haul?[row] ?? "", haul is null ? row : 0);

    /// <summary>
    /// Every tow of the scope is a tow of this group, with a catch of 0 until its rows say otherwise.
    /// </summary>
    private void Register()
    {
        foreach (var row in haul is null ? data.Rows : data.Scope.Rows)
        {
            data.Job.Cancellation.ThrowIfCancellationRequested();
            if (!tows.TryGetValue(KeyOf(row), out var tow))
            {
                tows[KeyOf(row)] = tow = new(
                    haul?.NameIn(row) ?? $"{data.Table.LineOf(row)}",
                    Stratum?.NameIn(row) ?? ""
                );
            }

            tow.Rows.Add(row);
            if (!Areas.IsMissing(row) && tow.Row < 0)
            {
                (tow.Row, tow.Area) = (row, Areas.Read(row));
            }
            else if (!Areas.IsMissing(row) && Areas.Read(row) != tow.Area)
            {
                throw Areas.Column.Error(
                    row,
                    InputText.VariesWithinHaul(tow.Name, Areas.Column[tow.Row], Areas.Column[row])
                );
            }
        }

        DropThoseWithoutArea();
    }

    /// <summary>
    /// A typed area that is missing can be put right. One in an exchange file, or of a tow with no counts, cannot.
    /// </summary>
    private void DropThoseWithoutArea()
    {
        var lacking = tows.Where(pair => pair.Value.Area < 1e-12).ToList();
        bool MayGo(ReadTow tow) =>
            lacking.Count < tows.Count && (Areas.Column.Field.IsDerived || tow.Rows[0] >= data.Unlisted);
        if (lacking.Select(pair => pair.Value).FirstOrDefault(tow => !MayGo(tow)) is { } faulty)
        {
            throw Areas.Column.Error(faulty.Row < 0 ? faulty.Rows[0] : faulty.Row, AbundanceErrors.NoSweptArea);
        }

        lacking.ForEach(pair => tows.Remove(pair.Key));
        data.Ledger.LeaveOut(
            lacking.Count == 0 ? [] : data.Rows.Where(row => !tows.ContainsKey(KeyOf(row))),
            AbundanceText.NoArea
        );
        foreach (var tow in lacking.Select(pair => pair.Value))
        {
            data.Ledger.HaulsLeftOut[tow.Name] = AbundanceText.NoArea;
        }

        if (lacking.Count > 0)
        {
            data.Warn(AbundanceNotices.TowsWithoutArea([.. lacking.Select(pair => pair.Value.Name)]));
        }
    }

    private void Account()
    {
        foreach (var tow in haul is null ? [] : Tows)
        {
            data.Ledger.Hauls[tow.Name] = new(null, GearEfforts.Show([tow.Area]));
        }

        data.Assume(AbundanceText.Areas(Tows.Min(tow => tow.Area), Tows.Max(tow => tow.Area), Areas.Unit));
        if (Tows.Count(tow => tow.Catch.Count == 0) is var empty and > 0)
        {
            data.Assume(AbundanceText.Zeros(empty));
        }
    }

    /// <summary>
    /// Numbering may start again in each stratum. But where nearly all names are a tow's own, one in two strata is a
    /// slip.
    /// </summary>
    private void WarnOfStrayRows()
    {
        var names = haul is null ? [] : tows.Keys.CountBy(key => key.Name).ToList();
        if (names.FindAll(name => name.Value > 1) is { Count: > 0 } shared && 4 * shared.Count <= names.Count)
        {
            data.Warn(AbundanceNotices.TowsInTwoStrata([.. shared.Select(name => name.Key)]));
        }
    }
}
