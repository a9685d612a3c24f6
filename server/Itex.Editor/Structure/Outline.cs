using Itex.Language.Catalogues;
using Itex.Language.Files;
using Itex.Language.Semantics;
using Itex.Language.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace Itex.Editor.Structure;

/// <summary>A definition or a SETUP.</summary>
/// <param name="Detail">The command and what most tells it apart: its style, base, file or source.</param>
/// <param name="Span">The whole command.</param>
public sealed record OutlineItem(SourceDocument Document, string Name, EntityKinds Kinds, string Detail, TextSpan Span, TextSpan NameSpan)
{
    public IReadOnlyList<OutlineItem> Children => ChildList;

    internal List<OutlineItem> ChildList { get; } = [];

    /// <summary>Null for a command that defines nothing.</summary>
    internal static OutlineItem? Of(BoundCommand command)
    {
        var (name, kinds) = command switch
        {
            { Declaration: { } declared } => (declared.Syntax as NameSyntax, command.Table?.Kind ?? declared.Expected),
            { Syntax.Arguments: [NameSyntax target, ..] } when command.Is("SETUP") => (target, EntityKinds.Setup),
            _ => (null, EntityKinds.None),
        };
        if (name is null)
        {
            return null;
        }

        var about = (command.Argument("style") ?? command.Argument("base") ?? command.Argument("file") ?? command.Argument("source")) switch
        {
            NameSyntax word => $" {word.Name}",
            StringSyntax path => $" {CardPath.Parse(path).Name}",
            _ => "",
        };
        return new(command.Document, name.Name, kinds, command.Definition!.Name + about, command.Syntax.Span, name.Span);
    }
}

public static class Outline
{
    /// <summary>What a file defines, in order, with what a page, function or loop defines inside it.</summary>
    public static IReadOnlyList<OutlineItem> Of(Caret caret)
    {
        var top = new List<OutlineItem>();
        var open = new Stack<OutlineItem>();
        foreach (var command in caret.FileCommands)
        {
            if (OutlineItem.Of(command) is { } item)
            {
                while (open.TryPeek(out var outer) && !outer.Span.Contains(item.Span))
                {
                    open.Pop();
                }

                (open.TryPeek(out var parent) ? parent.ChildList : top).Add(item);
                open.Push(item);
            }
        }

        return top;
    }
}
