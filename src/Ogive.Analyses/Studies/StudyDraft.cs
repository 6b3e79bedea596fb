using Ogive.Tables;
using Ogive.Wording;

namespace Ogive.Analyses.Studies;

/// <summary>A value as a form holds it.</summary>
/// <param name="Text">Its words: the English ones, if it is given in both languages.</param>
/// <param name="French">Its French words, if it has its own.</param>
/// <param name="Toml">How the file had it. That is written again for as long as the words are the same.</param>
/// <param name="Comment">The comment above or beside it, with its # signs.</param>
internal sealed record DraftValue(string Text, string? French = null, string? Toml = null, string? Comment = null)
{
    public static DraftValue Of(TomlNode node) =>
        node.IsTable && node.Children.TrueForAll(child => child.Key is "en" or "fr")
            ? new(Words(node["en"]), node["fr"] is { } french ? Words(french) : null, node.ToToml())
            : new(Words(node), Toml: node.ToToml());

    /// <summary>Lists and pairs are as the command line would take them.</summary>
    private static string Words(TomlNode? node) =>
        node switch
        {
            null or { IsList: true, Children: [] } => "",
            { Value: not null } => node.Plain,
            { IsList: true } when node.Children.Exists(item => item.Value is null) => EntryReader
                .TextOf(node)
                ?.In(Language.English)
                ?? "",
            { IsList: true } when node.Children.TrueForAll(item => item.Value is double) => string.Join(
                ", ",
                node.Children.Select(item => item.Plain)
            ),
            _ => Remedy.JoinList(
                node.Children.ConvertAll(item => node.IsList ? item.Plain : $"{item.Key}={item.Plain}")
            ),
        };
}

/// <summary>One record as a form holds it.</summary>
/// <param name="Section">The name of its <see cref="Studies.Section"/>.</param>
/// <param name="Values">Its values by key, in the order of the file.</param>
/// <param name="Comment">The comment above it.</param>
internal sealed record DraftRecord(string Section, Dictionary<string, DraftValue> Values, string? Comment = null);

/// <summary>One analysis as a form holds it.</summary>
/// <param name="Command">Its command.</param>
/// <param name="Data">The names of its data files.</param>
/// <param name="Values">Its settings, and its <c>title</c> and <c>all-hauls</c> if it has them.</param>
/// <param name="Comment">The comment above it.</param>
internal sealed record DraftAnalysis(
    string Command,
    string[] Data,
    Dictionary<string, DraftValue> Values,
    string? Comment = null
);

/// <summary>
/// A study file as plain data, to be edited. <see cref="StudyWriter"/> writes it back with every value, language and
/// comment that it had.
/// </summary>
/// <param name="Records">Its records. That of <see cref="Section.Head"/> holds the keys above the first header.</param>
/// <param name="Analyses">Its analyses, in order.</param>
/// <param name="Comment">The comment that ends the file.</param>
internal sealed record StudyDraft(List<DraftRecord> Records, List<DraftAnalysis> Analyses, string? Comment = null)
{
    /// <summary>Refuses what <see cref="Study.Read"/> refuses.</summary>
    public static StudyDraft Read(InputFile file)
    {
        var (study, root) = (Study.Read(file), TomlNode.Parse(file));
        var notes = new Notes(root);
        var headKeys = Section.Head.Keys.Select(key => key.Name).ToList();
        List<DraftRecord> records =
        [
            new(Section.Head.Term.Name, notes.Values(root, headKeys.Contains), notes.Within(root[Study.FormatKey]!)),
            .. from section in Section.All
            from table in EntryReader.Tables(root, section.Term.Name, section.IsRepeated)
            orderby table.Line
            select new DraftRecord(section.Term.Name, notes.Values(table, _ => true), notes.Above(table)),
        ];
        string[] own = [StudyAnalysis.CommandKey, StudyAnalysis.DataKey];
        var analyses = EntryReader
            .Tables(root, StudyAnalysis.Header, isRepeated: true)
            .Zip(study.Analyses, (table, each) =>
                new DraftAnalysis(
                    each.Analysis.Name,
                    [.. each.Files],
                    notes.Values(table, key => !own.Contains(key)),
                    Notes.Join([notes.Above(table), .. own.Select(key => notes.Within(table[key]))])
                )
            )
            .ToList();
        return new(records, analyses, notes.Rest());
    }

    /// <summary>The study that it stands for, as if it had been saved and opened.</summary>
    public Study ToStudy(string name = Study.UsualName) =>
        Study.Read(InputFile.FromBytes(name, System.Text.Encoding.UTF8.GetBytes(StudyWriter.Write(this))));

    /// <summary>Gives each comment to the first key or header that is on or after its line, once.</summary>
    private sealed class Notes
    {
        private readonly Dictionary<int, string> byLine;

        public Notes(TomlNode root)
        {
            int[] lines = [.. root.Children.SelectMany(LinesOf).Distinct().Order()];
            byLine = root
                .Comments.GroupBy(comment => lines.FirstOrDefault(line => line >= comment.Line, int.MaxValue))
                .ToDictionary(same => same.Key, same => string.Join('\n', same.Select(comment => comment.Text)));
        }

        public static string? Join(IEnumerable<string?> comments) =>
            string.Join('\n', comments.OfType<string>()) is { Length: > 0 } all ? all : null;

        public string? Above(TomlNode table) => Take(table.Line);

        public string? Within(TomlNode? node) => node is null ? null : Join(LinesOf(node).Select(Take));

        public string? Rest() => Join(byLine.Keys.Order().ToList().Select(Take));

        public Dictionary<string, DraftValue> Values(TomlNode table, Func<string, bool> isWanted) =>
            table
                .Children.Where(node => isWanted(node.Key))
                .ToDictionary(node => node.Key, node => DraftValue.Of(node) with { Comment = Within(node) });

        private static IEnumerable<int> LinesOf(TomlNode node) => node.Children.SelectMany(LinesOf).Prepend(node.Line);

        private string? Take(int line) => byLine.Remove(line, out var comment) ? comment : null;
    }
}
