using System.Globalization;
using Ogive.Analyses.Declarations;
using Ogive.Tables;
using Ogive.Wording;
using Tomlyn.Parsing;
using Tomlyn.Syntax;

namespace Ogive.Analyses.Studies;

/// <summary>A value of a TOML file that knows its key and line, so that any complaint about it can name them.</summary>
/// <param name="Source">The name of the file.</param>
/// <param name="Line">Its line, from 1.</param>
/// <param name="Key">Its key, or that of the list that it is in.</param>
/// <param name="Value">A string, double or bool; null for a table or a list.</param>
internal sealed record TomlNode(string Source, int Line, string Key, object? Value = null)
{
    public bool IsList { get; private init; }

    public bool IsTable => Value is null && !IsList;

    /// <summary>The entries of a table or the items of a list, in the file's order.</summary>
    public List<TomlNode> Children { get; } = [];

    /// <summary>The comments of the whole file, which only its root has.</summary>
    public List<(int Line, string Text)> Comments { get; } = [];

    /// <summary>A single value as the command line would take it.</summary>
    public string Plain =>
        Value switch
        {
            null => throw Expected(StudyText.Words),
            bool truth => truth ? "true" : "false",
            _ => Convert.ToString(Value, CultureInfo.InvariantCulture) ?? "",
        };

    public TomlNode? this[string key] => Children.Find(child => child.Key == key);

    public static TomlNode Parse(InputFile file)
    {
        var root = new TomlNode(file.Name, 1, "");
        var text = TextDecoder.Decode(file.ReadAllBytes(), file.Name);
        DocumentSyntax document;
        try
        {
            document = SyntaxParser.Parse(text, file.Name, validate: true);
        }
        catch (Tomlyn.TomlException error)
        {
            throw root.Error(StudyText.NotToml(error.Message));
        }

        if (document.Diagnostics.FirstOrDefault(message => message.Kind == DiagnosticMessageKind.Error) is { } fault)
        {
            var line = Math.Max(1, fault.Span.Start.Line + 1);
            var hasBackslash =
                text.Split('\n').ElementAtOrDefault(line - 1)?.Contains('\\', StringComparison.Ordinal) == true;
            var problem = StudyText.NotToml(fault.Message.Split('\n')[0].TrimEnd('.', ' '));
            throw (root with { Line = line }).Error(Text.Join(problem, hasBackslash ? PathText.Backslashes : null));
        }

        root.Comments.AddRange(
            document
                .Tokens(includeCommentsAndWhitespaces: true)
                .OfType<SyntaxTrivia>()
                .Where(trivia => trivia.Kind == TokenKind.Comment)
                .Select(comment => (comment.Span.Start.Line + 1, comment.Text?.TrimEnd() ?? ""))
        );
        root.Fill(document.KeyValues);
        foreach (var table in document.Tables)
        {
            root.Open(PathOf(table.Name), LineOf(table.Name), asNewItem: table is TableArraySyntax).Fill(table.Items);
        }

        return root;
    }

    public InputException Error(Text problem) => new(StudyText.AtLine(Source, Line, problem)) { Line = Line };

    public InputException Expected(Text what) => Error(StudyText.MustBe(Key, what));

    /// <summary>Refuses any entry whose key is not one of these.</summary>
    public void AllowOnly(IReadOnlyCollection<string> keys)
    {
        if (Children.Find(child => !keys.Contains(child.Key)) is { } unknown)
        {
            throw unknown.Error(StudyText.UnknownKey(unknown.Key, Spelling.Nearest(unknown.Key, keys)));
        }
    }

    private static int LineOf(SyntaxNode? syntax) => (syntax?.Span.Start.Line ?? 0) + 1;

    private static string[] PathOf(KeySyntax? key) =>
        key is null ? [""] : [NameOf(key.Key), .. key.DotKeys.Select(item => NameOf(item.Key))];

    private static string NameOf(BareKeyOrStringValueSyntax? key) =>
        (key is BareKeySyntax bare ? bare.Key?.Text : (key as StringValueSyntax)?.Value) ?? "";

    private void Fill(IEnumerable<KeyValueSyntax> pairs)
    {
        foreach (var pair in pairs)
        {
            var (path, line) = (PathOf(pair.Key), LineOf(pair.Key));
            Open(path[..^1], line, asNewItem: false).Children.Add(Read(path[^1], line, pair.Value));
        }
    }

    /// <summary>The table at a path, made if need be. A path through a list of tables goes by its last.</summary>
    private TomlNode Open(string[] path, int line, bool asNewItem)
    {
        var node = this;
        for (var i = 0; i < path.Length; i++)
        {
            var addsItem = asNewItem && i == path.Length - 1;
            if (node[path[i]] is not { } child)
            {
                node.Children.Add(child = new(Source, line, path[i]) { IsList = addsItem });
            }

            if (addsItem)
            {
                child.Children.Add(new(Source, line, path[i]));
            }

            node = child is { IsList: true, Children: [.., var last] } ? last : child;
        }

        return node;
    }

    private TomlNode Read(string key, int line, ValueSyntax? syntax)
    {
        object? value = syntax switch
        {
            StringValueSyntax text => text.Value ?? "",
            BooleanValueSyntax truth => truth.Value,
            IntegerValueSyntax whole => (double)whole.Value,
            FloatValueSyntax number => number.Value,
            DateTimeValueSyntax date => date.Token?.Text ?? "",
            _ => null,
        };
        var node = new TomlNode(Source, line, key, value) { IsList = syntax is ArraySyntax };
        node.Children.AddRange(
            (syntax as ArraySyntax)?.Items.Select(item => Read(key, LineOf(item.Value), item.Value)) ?? []
        );
        node.Fill((syntax as InlineTableSyntax)?.Items.Select(item => item.KeyValue).OfType<KeyValueSyntax>() ?? []);
        return value is double x && !double.IsFinite(x) ? throw node.Expected(SettingText.AnyNumber) : node;
    }
}
