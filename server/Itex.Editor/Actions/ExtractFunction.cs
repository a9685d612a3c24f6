using System.Text;
using Itex.Editor.Renaming;
using Itex.Language.Catalogues;
using Itex.Language.Semantics;
using Itex.Language.Syntax;
using Itex.Language.Text;
using Microsoft.CodeAnalysis.Text;

namespace Itex.Editor.Actions;

/// <summary>Moves the commands of an inline block to a new function, above the command that held them.</summary>
internal static class ExtractFunction
{
    public static IEnumerable<SourceAction> For(Caret caret, TextSpan selection)
    {
        var block = caret.Node.AncestorsAndSelf().OfType<BlockSyntax>()
            .FirstOrDefault(found => found.Kind == BlockKind.Inline && found.Span.Contains(selection));
        if (block?.FirstAncestorOrSelf<CommandSyntax>() is not { } syntax || caret.Model.CommandOf(syntax) is not { } owner)
        {
            return [];
        }

        var name = NewNames.Free(NameFor(owner), caret.Projects);
        var title = $"Extract to the function {Wording.Quote(name)}";
        var place = DefinitionPlace.Before(DefinitionPlace.TopOf(owner));
        var indent = place.Indent;
        var suppressions = new BlockSuppressions(caret.Document, block);
        var lines = suppressions.AddTo(Lines(caret.Syntax, block));
        var call = new TextChange(block.Span, suppressions.Replacement(name));
        List<string> body = ["{", .. lines.Select(line => line.Length == 0 ? "" : indent + line), "}"];
        return ObstacleTo(caret, owner, block, body) is { } obstacle
            ? [new(title, ActionKinds.Extract, []) { Obstacle = obstacle }]
            : [new(title, ActionKinds.Extract, Edits(place, place.Insert([$"FUNC({name})", .. body]), caret, call))];
    }

    private static IReadOnlyList<FileEdit> Edits(DefinitionPlace place, TextChange function, Caret caret, TextChange call) =>
        FileEdit.Group([(place.Document, function), (caret.Document, call)]);

    private static string? ObstacleTo(Caret caret, BoundCommand owner, BlockSyntax block, List<string> body)
    {
        var inside = caret.Model.Commands.Take(owner.Order..owner.EndOrder)
            .Where(command => command.Document == caret.Document && block.Span.Contains(command.Syntax.Span))
            .ToList();
        var isBroken = owner.Syntax.HasErrors || block.Close.IsMissing
            || caret.Syntax.Errors.Any(error => !error.IsWarning && block.Span.Contains(error.Span.Start));
        if (isBroken)
        {
            return "The block has a syntax error.";
        }

        if (inside.Exists(command => command.Is("EXIT") && !StaysInside(command, block)))
        {
            return "EXIT would leave something else from inside a function.";
        }

        if (inside.Exists(DefinesAtStartUp))
        {
            return "The block defines something at start-up, where its place matters.";
        }

        var limit = Catalogue.Limit("functionLength").Value;
        var length = body.Sum(line => Encoding.UTF8.GetByteCount(line) + "\r\n".Length);
        return length > limit ? $"A function holds at most {limit} characters." : null;
    }

    private static bool DefinesAtStartUp(BoundCommand command) =>
        command.Is("INC") || (command.Declaration is not null && command.RunsAtStartUp && !command.Is("LOOP"));

    private static bool StaysInside(BoundCommand exit, BlockSyntax block) => exit.Syntax.AncestorsAndSelf()
        .TakeWhile(node => node != block)
        .OfType<CommandSyntax>()
        .Any(loop => loop.Is("LOOP") && (exit.Syntax.Arguments, loop.Arguments) switch
        {
            ([], _) => true,
            ([NameSyntax left], [NameSyntax named, ..]) => left.Name == named.Name,
            _ => false,
        });

    private static string NameFor(BoundCommand owner) =>
        owner.Declaration?.Name is [var first, .. var rest] name && name.All(char.IsAscii)
            ? $"fn{char.ToUpperInvariant(first)}{rest}"
            : "fnExtracted";

    // A block on one line gets a line for each command. Any other keeps its lines, less their common indentation.
    private static List<string> Lines(SyntaxTree tree, BlockSyntax block)
    {
        var inner = TextSpan.FromBounds(block.Open.End, block.Close.IsMissing ? block.Span.End : block.Close.Start);
        var split = tree.Text.ToString(inner).AsSpan().ContainsAny('\r', '\n') ? "" : "\n";
        var ends = block.Statements.Select(statement => statement.Terminator.Kind switch
        {
            TokenKind.Comma => new TextChange(new(statement.Terminator.Start - inner.Start, 1), ";" + split),
            TokenKind.None when statement is CommandSyntax { Body: null } => new(new(statement.Span.End - inner.Start, 0), ";" + split),
            _ => new(new(statement.Span.End - inner.Start, 0), split),
        });
        var lines = ItexText.Of(tree.Text.ToString(inner)).WithChanges(ends).Lines
            .Select(line => line.ToString().TrimEnd(' ', '\t'))
            .ToList();
        var common = lines.Skip(1).Where(line => line.Length > 0).Select(Indentation).DefaultIfEmpty().Min();
        var moved = lines.Select((line, index) =>
            line[(index == 0 || split.Length > 0 ? Indentation(line) : Math.Min(common, line.Length))..]);
        return [.. moved.SkipWhile(line => line.Length == 0).Reverse().SkipWhile(line => line.Length == 0).Reverse()];
    }

    private static int Indentation(string line) => line.Length - line.AsSpan().TrimStart(" \t").Length;
}
