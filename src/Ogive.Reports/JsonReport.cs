using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Unicode;
using Ogive.Analyses.Jobs;
using Ogive.Analyses.Results;
using Ogive.Wording;

namespace Ogive.Reports;

/// <summary>A result as JSON. Its fields are a promise: they may be added to, and never renamed or removed.</summary>
internal static class JsonReport
{
    private const int MostPending = 1 << 20;

    public static JsonWriterOptions Options =>
        new()
        {
            Indented = true,
            NewLine = "\n",
            Encoder = JavaScriptEncoder.Create(UnicodeRanges.All),
        };

    public static void Write(Result result, Language language, Stream stream)
    {
        using (var json = new Utf8JsonWriter(stream, Options))
        {
            Write(result, language, json);
        }

        stream.Write("\n"u8);
    }

    public static void Write(Result result, Language language, Utf8JsonWriter json)
    {
        json.WriteStartObject();
        json.WriteNumber("schema", Result.Schema);
        json.WriteString("version", Result.Version);
        json.WriteString("analysis", result.Analysis);
        WriteList(json, "inputs", result.Inputs, input =>
        {
            json.WriteString("file", input.File.Name);
            json.WriteString("sha256", input.Sha256);
            json.WriteNumber("rows", input.Rows);
            WriteObject(json, "columns", input.Columns, role => json.WriteString(role.Role.Name, role.Column));
        });
        WriteObject(json, "settings", result.Settings, used => WriteValue(json, used.Setting.Name, used.Value));
        WriteList(json, "results", result.Outcomes, outcome => Write(outcome, result, language, json));
        if (result.Overview is { } overview)
        {
            WriteObject(json, "overview", [overview], each => Write(each, result, language, json));
        }

        json.WriteEndObject();
    }

    private static void Write(Outcome outcome, Result result, Language language, Utf8JsonWriter json)
    {
        var findings = outcome.Findings;
        json.WriteString("label", outcome.Label);
        json.WriteString("model", outcome.Model);
        json.WriteString("status", ResultText.Status(findings.Status).In(Language.English));
        json.WriteString("summary", findings.Failed ? null : outcome.Summary?.In(language));
        json.WriteString("method", outcome.Method?.In(language));
        if (SettingsInForce.IntervalsOf(outcome, result) is { } intervals)
        {
            json.WriteString("intervals", intervals);
        }

        json.WriteString("unit", outcome.Unit);
        json.WriteNumber("level", outcome.Level);
        WriteObject(json, "estimates", findings.Estimates, named =>
        {
            json.WriteStartObject(named.Term.Name);
            WriteValue(json, "value", named.Estimate.Value);
            WriteValue(json, "se", named.Estimate.StandardError);
            WriteValue(json, "lower", named.Estimate.Lower);
            WriteValue(json, "upper", named.Estimate.Upper);
            json.WriteEndObject();
        });
        WriteObject(json, "statistics", findings.Statistics, statistic =>
            WriteValue(json, statistic.Term.Name, statistic.Value)
        );
        WriteObject(json, "tables", outcome.Tables, table => WriteTable(json, table));
        if (outcome.Account?.Value is { } account)
        {
            Write(account, language, json);
        }

        WriteList(json, "warnings", findings.Warnings, warning =>
        {
            json.WriteString("code", warning.Code);
            json.WriteString("message", new Display(language).WithFlags(warning));
            WriteList(json, "remedies", warning.Remedies, remedy =>
            {
                json.WriteString("setting", remedy.Setting);
                json.WriteString("value", remedy.Value);
            });
        });
    }

    private static void Write(Account account, Language language, Utf8JsonWriter json)
    {
        void WriteTally(Tally tally)
        {
            WriteValue(json, "rows", tally.Rows);
            WriteValue(json, "hauls", tally.Hauls);
            WriteValue(json, "animals", tally.Animals);
        }

        var balance = account.Balance;
        json.WriteStartObject("account");
        json.WriteString("summary", account.Summary.In(language));
        WriteObject(json, "in_file", [balance.InFile], WriteTally);
        WriteObject(json, "fitted", [balance.Fitted], WriteTally);
        WriteObject(json, "raising", [balance.Raising], WriteTally);
        WriteList(json, "left_out", balance.LeftOut, each =>
        {
            json.WriteString("reason", each.Reason.In(language));
            WriteTally(each.Tally);
        });
        WriteList(json, "assumptions", account.Assumptions, assumption =>
            json.WriteString("message", assumption.In(language))
        );
        foreach (var table in account.Tables)
        {
            WriteTable(json, table);
        }

        json.WriteEndObject();
    }

    private static void WriteTable(Utf8JsonWriter json, ResultTable table) =>
        WriteList(json, table.Term.Name, table.Rows, row =>
        {
            foreach (var column in table.Columns)
            {
                WriteValue(json, column.Term.Name, column.Plain(row));
            }
        });

    private static void WriteObject<T>(Utf8JsonWriter json, string name, IEnumerable<T> items, Action<T> writeField)
    {
        json.WriteStartObject(name);
        foreach (var item in items)
        {
            writeField(item);
        }

        json.WriteEndObject();
    }

    private static void WriteList<T>(Utf8JsonWriter json, string name, IEnumerable<T> items, Action<T> writeFields)
    {
        json.WriteStartArray(name);
        foreach (var item in items)
        {
            json.WriteStartObject();
            writeFields(item);
            json.WriteEndObject();
            if (json.BytesPending > MostPending)
            {
                json.Flush();
            }
        }

        json.WriteEndArray();
    }

    private static void WriteValue(Utf8JsonWriter json, string name, object? value)
    {
        switch (value)
        {
            case null:
                json.WriteNull(name);
                break;
            case bool truth:
                json.WriteBoolean(name, truth);
                break;
            case string words:
                json.WriteString(name, words);
                break;
            case var number:
                json.WriteNumber(name, Convert.ToDouble(number, System.Globalization.CultureInfo.InvariantCulture));
                break;
        }
    }
}
