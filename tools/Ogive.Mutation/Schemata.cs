using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using static Microsoft.CodeAnalysis.CSharp.SyntaxFactory;

namespace Ogive.Mutation;

/// <summary>
/// Puts all the mutants into the code at once, each behind a switch, so that it is compiled only once.
/// </summary>
internal static class Schemata
{
    /// <summary>
    /// Finds the smallest piece of code round a mutant that compiles with a switch; null if none does.
    /// </summary>
    public static PlacedMutant? Place(Mutant mutant)
    {
        var around = mutant.Original.AncestorsAndSelf().TakeWhile(node => node is not TypeDeclarationSyntax).ToList();
        var expressions = around.TakeWhile(node => node is not StatementSyntax).Where(CanBeChosen).ToList();

        // A variable that the code declares would be declared twice in a small host, and a larger one hides it.
        var hosts = expressions.Take(1).Concat(around.Where(IsScope).Take(3)).Distinct();
        return Compiles(mutant, mutant.Original, mutant.Changed)
            ? hosts
                .Where(host => Compiles(mutant, host, Switched(new(mutant, host), 0, host)))
                .Select(host => new PlacedMutant(mutant, host))
                .FirstOrDefault()
            : null;
    }

    /// <summary>
    /// The project with those of the mutants that are its own. Each is numbered by its place in the sample.
    /// </summary>
    public static Compilation Weave(Project project, List<PlacedMutant> sample)
    {
        Compilation compilation = project.Compilation;
        var own = sample.Index().Where(each => each.Item.Mutant.Project == project);
        foreach (var file in own.GroupBy(each => each.Item.Host.SyntaxTree))
        {
            var byHost = file.ToLookup(each => each.Item.Host);
            var root = file
                .Key.GetRoot()
                .ReplaceNodes(byHost.Select(host => host.Key), (host, woven) =>
                    byHost[host].Aggregate(woven, (rest, each) => Switched(each.Item, each.Index, rest))
                );
            compilation = compilation.ReplaceSyntaxTree(file.Key, file.Key.WithRootAndOptions(root, file.Key.Options));
        }

        return compilation;
    }

    /// <summary>A constant in a pattern must stay a constant, and a statement must stay a statement.</summary>
    private static bool CanBeChosen(SyntaxNode node) =>
        node is ExpressionSyntax
        && node.Parent is not (ExpressionStatementSyntax or ForStatementSyntax)
        && !node.Ancestors().OfType<PatternSyntax>().Any();

    private static bool IsScope(SyntaxNode node) =>
        node is StatementSyntax and not (LocalDeclarationStatementSyntax or LocalFunctionStatementSyntax)
        || (
            node is ExpressionSyntax
            && node.Parent is ArrowExpressionClauseSyntax or LambdaExpressionSyntax or EqualsValueClauseSyntax
        );

    private static SyntaxNode Switched(PlacedMutant placed, int number, SyntaxNode otherwise)
    {
        var (mutant, host) = placed;
        var isOn = ParseExpression($"global::{typeof(Switch).FullName}.{nameof(Switch.IsOn)}({number})");
        var changed = host == mutant.Original ? mutant.Changed : host.ReplaceNode(mutant.Original, mutant.Changed);
        if (host is StatementSyntax)
        {
            return Block(
                IfStatement(isOn, Block((StatementSyntax)changed), ElseClause(Block((StatementSyntax)otherwise)))
            );
        }

        return ParenthesizedExpression(
            ConditionalExpression(isOn, WithOwnVariables((ExpressionSyntax)changed), (ExpressionSyntax)otherwise)
        );
    }

    /// <summary>Renames the variables that an expression declares, so that it can stand beside its twin.</summary>
    private static ExpressionSyntax WithOwnVariables(ExpressionSyntax expression)
    {
        var declared = expression
            .DescendantNodes()
            .OfType<SingleVariableDesignationSyntax>()
            .Select(variable => variable.Identifier.Text)
            .ToHashSet();
        var suffix = $"_{Guid.NewGuid():N}";
        return expression.ReplaceTokens(
            expression.DescendantTokens().Where(token => declared.Contains(token.Text)),
            (token, _) => Identifier(token.Text + suffix)
        );
    }

    private static bool Compiles(Mutant mutant, SyntaxNode old, SyntaxNode replacement)
    {
        var (tree, mark) = (old.SyntaxTree, new SyntaxAnnotation());
        var root = tree.GetRoot().ReplaceNode(old, replacement.WithAdditionalAnnotations(mark));
        var changed = tree.WithRootAndOptions(root, tree.Options);
        var member = changed
            .GetRoot()
            .GetAnnotatedNodes(mark)
            .Single()
            .Ancestors()
            .First(node => node is MemberDeclarationSyntax and not GlobalStatementSyntax or CompilationUnitSyntax);
        var model = mutant.Project.Compilation.ReplaceSyntaxTree(tree, changed).GetSemanticModel(changed);
        return model.GetDiagnostics(member.Span).All(problem => problem.Severity != DiagnosticSeverity.Error);
    }
}
