using Ogive.Analyses.Declarations;
using Ogive.Analyses.Jobs;
using Ogive.Tables;
using Ogive.Tables.Layouts;

namespace Ogive.Analyses.Trials;

/// <summary>Reads a job's files as its settings say, and lists each among the inputs.</summary>
internal sealed class DatasetReader
{
    private readonly Job job;
    private readonly ReadOptions options;

    private DatasetReader(Job job)
    {
        this.job = job;
        var roles = job.Declared.OfType<Role>().ToList();
        var aliases = roles.SelectMany(role => role.Aliases.Concat(role.LooseAliases)).ToHashSet();
        var named = roles
            .Select(job.Given)
            .OfType<string>()
            .SelectMany(names => names.Split(',').Append(names))
            .Where(name => !int.TryParse(name, out _))
            .Select(name => name.Trim())
            .ToHashSet(StringComparer.OrdinalIgnoreCase);
        options = new()
        {
            Decimal = job.Has(TableSettings.Decimal) ? job.Get(TableSettings.Decimal) : default,
            IsRole = header => aliases.Contains(Header.Stem(header)),
            IsNamed = header =>
                named.Contains(header)
                || (
                    header == TableReader.SheetColumn
                    && job.Given(TableSettings.Where)?.Contains(header + "=", StringComparison.Ordinal) == true
                ),
            Cancellation = job.Cancellation,
        };
    }

    /// <summary>The data files as one table, with the columns of the table of hauls if there is one.</summary>
    public static Dataset Read(Job job) =>
        job.Files.Count > 0 ? new DatasetReader(job).ReadData() : throw new InputException(SettingText.OneFile);

    /// <summary>A further table, such as one that a setting names.</summary>
    public static Dataset Read(Job job, InputFile file) => new DatasetReader(job).ReadOther(file);

    private Dataset ReadData()
    {
        var (haulFile, haulSheet) = (job.Open(TableSettings.HaulTable), job.Get(TableSettings.HaulSheet));

        // The table of hauls is often kept in the folder with them.
        var files = job
            .Files.Where(file => file.FullPath is null || file.FullPath != haulFile?.FullPath)
            .DefaultIfEmpty(job.Files[0])
            .ToList();
        var isOwnSheet =
            haulSheet is not null
            && (haulFile is null || (haulFile.FullPath is not null && haulFile.FullPath == files[0].FullPath));
        var reading = TableReader.Read(
            files,
            options with
            {
                Sheets = job.Get(TableSettings.Sheet),
                OtherSheet = isOwnSheet ? haulSheet : null,
            }
        );
        var record = Record(files, reading);
        var data = new Dataset(job, reading.Table, record);
        RoleInference.FromHeaders(data, hasHaulTable: haulFile is not null || isOwnSheet);
        var skipped = reading.SkippedSheets;
        if (haulFile is not null || isOwnSheet)
        {
            IReadOnlyList<InputFile> sources = isOwnSheet ? files : [haulFile!];
            var hauls = TableReader.Read(sources, options with { Sheets = haulSheet is null ? null : [haulSheet] });
            data = new(job, HaulTable.Join(data, hauls.Table), record) { Unlisted = data.Table.RowCount };
            RoleInference.FromHeaders(data, hasHaulTable: true);
            skipped = [.. skipped, .. hauls.SkippedSheets];
            if (!isOwnSheet)
            {
                Record(sources, hauls);
            }
        }

        return WithWarnings(data, skipped);
    }

    private Dataset ReadOther(InputFile file)
    {
        var files = file.Members ?? [file];
        var reading = TableReader.Read(
            files,
            options with
            {
                Sheets = job.Files.Contains(file) ? job.Get(TableSettings.Sheet) : null,
            }
        );
        return WithWarnings(new(job, reading.Table, Record(files, reading)), reading.SkippedSheets);
    }

    private static Dataset WithWarnings(Dataset data, IReadOnlyList<SkippedSheets> skipped)
    {
        foreach (var sheets in skipped)
        {
            data.Warn(InputWarnings.SheetsSkipped(sheets.Source, sheets.Names));
        }

        foreach (var places in data.Table.DoubtfulTotals.GroupBy(place => place.Source))
        {
            data.Warn(ReadingWarnings.TotalsKept(places.Key, [.. places.Select(place => place.Line)]));
        }

        var isSamplingGiven =
            data.Job.Given(CatchSettings.Fractions) is not null || data.Job.Given(CatchSettings.Raising) is not null;
        if (data.Table.WithoutSampling.Count > 0 && !isSamplingGiven)
        {
            data.Warn(ReadingWarnings.SamplingMissing([.. data.Table.WithoutSampling]));
        }

        return data;
    }

    /// <summary>Lists the files, and returns the first one's record, which gives the roles for them all.</summary>
    private Results.InputRecord Record(IReadOnlyList<InputFile> files, TableReading reading)
    {
        var records = files.Select(job.Record).ToList();
        for (var i = 0; i < records.Count; i++)
        {
            records[i].Rows = reading.Rows[i];
        }

        return records[0];
    }
}
