using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using static Microsoft.CodeAnalysis.CSharp.SyntaxFactory;

namespace Ogive.Mutation;

/// <summary>
/// The changes that can be made. They go by syntax alone; the compiler later refuses those that make no sense.
/// </summary>
internal static class Operators
{
    private static readonly Dictionary<string, string[]> Symbols = new()
    {
        ["<"] = ["<=", ">="],
        ["<="] = ["<", ">"],
        [">"] = [">=", "<="],
        [">="] = [">", "<"],
        ["=="] = ["!="],
        ["!="] = ["=="],
        ["+"] = ["-"],
        ["-"] = ["+"],
        ["*"] = ["/"],
        ["/"] = ["*"],
        ["%"] = ["*"],
        ["+="] = ["-="],
        ["-="] = ["+="],
        ["*="] = ["/="],
        ["/="] = ["*="],
        ["++"] = ["--"],
        ["--"] = ["++"],
        ["&&"] = ["||"],
        ["||"] = ["&&"],
        ["and"] = ["or"],
        ["or"] = ["and"],
    };

    private static readonly (string One, string Other)[] Opposites =
    [
        ("Min", "Max"),
        ("MinBy", "MaxBy"),
        ("Floor", "Ceiling"),
        ("Any", "All"),
        ("Exists", "TrueForAll"),
        ("Order", "OrderDescending"),
        ("OrderBy", "OrderByDescending"),
    ];

    public static IEnumerable<Mutant> MutantsOf(Project project)
    {
        // Asking the compiler about every name would be slow, so it is asked only about names that some constant has.
        var constants = project
            .Sources.SelectMany(tree => tree.GetRoot().DescendantNodes().Where(DeclaresConstant))
            .SelectMany(declaration => declaration.DescendantNodes().OfType<VariableDeclaratorSyntax>())
            .Select(constant => constant.Identifier.Text)
            .ToHashSet();
        return from tree in project.Sources
            let model = project.Compilation.GetSemanticModel(tree)
            from node in tree.GetRoot().DescendantNodes(CanHoldSwitch)
            from changed in ChangesOf(node).Concat(Negated(node)).Concat(Shifted(node, constants, model))
            select new Mutant(project, node, changed);
    }

    /// <summary>These are fixed at compile time. A named constant is changed where it is used instead.</summary>
    private static bool CanHoldSwitch(SyntaxNode node) =>
        node is not (AttributeListSyntax or ParameterSyntax or EnumDeclarationSyntax or UsingDirectiveSyntax)
        && !DeclaresConstant(node);

    private static bool DeclaresConstant(SyntaxNode node) =>
        node.ChildTokens().Any(token => token.IsKind(SyntaxKind.ConstKeyword));

    private static IEnumerable<SyntaxNode> ChangesOf(SyntaxNode node) =>
        node switch
        {
            BinaryExpressionSyntax binary => Swapped(node, binary.OperatorToken),
            AssignmentExpressionSyntax assignment => Swapped(node, assignment.OperatorToken),
            PostfixUnaryExpressionSyntax postfix => Swapped(node, postfix.OperatorToken),
            RelationalPatternSyntax relation => Swapped(node, relation.OperatorToken),
            BinaryPatternSyntax pattern => Swapped(node, pattern.OperatorToken),
            PrefixUnaryExpressionSyntax { OperatorToken.Text: "!" or "-" } prefix => [prefix.Operand],
            PrefixUnaryExpressionSyntax prefix => Swapped(node, prefix.OperatorToken),
            LiteralExpressionSyntax { Token.Value: bool truth } => [ParseExpression(truth ? "false" : "true")],
            LiteralExpressionSyntax { Token.Value: int or long or double } number => [Other(number)],
            InvocationExpressionSyntax { Expression: MemberAccessExpressionSyntax { Name: var name } } call =>
                from pair in Opposites
                where name.Identifier.Text == pair.One || name.Identifier.Text == pair.Other
                select call.ReplaceNode(name, IdentifierName(name.Identifier.Text == pair.One ? pair.Other : pair.One)),
            ExpressionStatementSyntax
            or ThrowStatementSyntax
            or ContinueStatementSyntax
            or BreakStatementSyntax
            or ReturnStatementSyntax { Expression: null }
            or YieldStatementSyntax => [Block()],
            _ => [],
        };

    private static IEnumerable<SyntaxNode> Swapped(SyntaxNode node, SyntaxToken symbol) =>
        Symbols.GetValueOrDefault(symbol.Text, []).Select(other => Rebuilt(node, ParseToken($"{other} ")));

    private static SyntaxNode Rebuilt(SyntaxNode node, SyntaxToken symbol) =>
        node switch
        {
            BinaryExpressionSyntax binary => BinaryExpression(
                SyntaxFacts.GetBinaryExpression(symbol.Kind()),
                binary.Left,
                symbol,
                binary.Right
            ),
            AssignmentExpressionSyntax assignment => AssignmentExpression(
                SyntaxFacts.GetAssignmentExpression(symbol.Kind()),
                assignment.Left,
                symbol,
                assignment.Right
            ),
            PostfixUnaryExpressionSyntax postfix => PostfixUnaryExpression(
                SyntaxFacts.GetPostfixUnaryExpression(symbol.Kind()),
                postfix.Operand
            ),
            PrefixUnaryExpressionSyntax prefix => PrefixUnaryExpression(
                SyntaxFacts.GetPrefixUnaryExpression(symbol.Kind()),
                prefix.Operand
            ),
            RelationalPatternSyntax relation => relation.WithOperatorToken(symbol),
            BinaryPatternSyntax pattern => BinaryPattern(
                symbol.Text == "or" ? SyntaxKind.OrPattern : SyntaxKind.AndPattern,
                pattern.Left,
                Token(symbol.Text == "or" ? SyntaxKind.OrKeyword : SyntaxKind.AndKeyword).WithTriviaFrom(symbol),
                pattern.Right
            ),
            _ => throw new ArgumentException($"No operator in {node}.", nameof(node)),
        };

    /// <summary>One becomes zero, and any other number gains one.</summary>
    private static LiteralExpressionSyntax Other(LiteralExpressionSyntax number) =>
        number.WithToken(
            number.Token.Value switch
            {
                int whole => Literal(whole == 1 ? 0 : whole + 1),
                long whole => Literal(whole == 1 ? 0 : whole + 1),
                var real => Literal((double)real! == 1 ? 0 : (double)real + 1),
            }
        );

    /// <summary>A condition that holds no comparison or "!" of its own to turn round.</summary>
    private static IEnumerable<SyntaxNode> Negated(SyntaxNode node)
    {
        var isCondition = node.Parent switch
        {
            IfStatementSyntax branch => node == branch.Condition,
            WhileStatementSyntax loop => node == loop.Condition,
            ConditionalExpressionSyntax choice => node == choice.Condition,
            _ => node.Parent is WhenClauseSyntax or CatchFilterClauseSyntax,
        };
        var hasOperator =
            node
            is PrefixUnaryExpressionSyntax
                or BinaryExpressionSyntax { OperatorToken.Text: not ("&&" or "||" or "is") };
        return node is ExpressionSyntax condition && (isCondition || node is IsPatternExpressionSyntax) && !hasOperator
            ?
            [
                PrefixUnaryExpression(
                    SyntaxKind.LogicalNotExpression,
                    ParenthesizedExpression(condition.WithoutTrivia())
                ),
            ]
            : [];
    }

    /// <summary>A use of one of the project's named numbers gains one.</summary>
    private static IEnumerable<SyntaxNode> Shifted(SyntaxNode node, HashSet<string> constants, SemanticModel model)
    {
        var name = node switch
        {
            MemberAccessExpressionSyntax member => member.Name.Identifier.Text,
            IdentifierNameSyntax alone when node.Parent is not MemberAccessExpressionSyntax => alone.Identifier.Text,
            _ => "",
        };
        var isNumber =
            constants.Contains(name)
            && model.GetConstantValue(node).Value is int or long or double
            && model.GetTypeInfo(node).Type?.TypeKind != TypeKind.Enum;
        return isNumber ? [ParseExpression($"({node} + 1)")] : [];
    }
}
