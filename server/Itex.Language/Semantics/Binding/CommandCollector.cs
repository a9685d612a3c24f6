using Itex.Language.Files;
using Itex.Language.Projects;
using Itex.Language.Syntax;

namespace Itex.Language.Semantics.Binding;

/// <summary>Lists a project's commands in reading order, and works out when each runs.</summary>
internal sealed class CommandCollector(Project project, Unknowns unknowns)
{
    private const int UsualTokensPerCommand = 8;

    private readonly List<BoundCommand> commands = new(project.Documents.Sum(file => file.Syntax.Tokens.Count) / UsualTokensPerCommand);

    public static List<BoundCommand> Collect(Project project, Unknowns unknowns)
    {
        var collector = new CommandCollector(project, unknowns);
        collector.VisitFile(new(project.Main, null, RunsAtStartUp: true, IsConditional: false, Page: null));
        return collector.commands;
    }

    private void VisitFile(Place place)
    {
        var tree = place.Document.Syntax;
        unknowns.IsBroken |= place.Document.Problem is not null
            || tree.Comments is [.., { IsMalformed: true }]
            || tree.Errors is [{ Kind: SyntaxErrorKind.Limit }];
        VisitBlock(tree.Root, place);
    }

    private void VisitBlock(BlockSyntax block, Place place)
    {
        foreach (var statement in block.Statements)
        {
            if (statement is CommandSyntax command)
            {
                VisitCommand(command, place);
            }
            else if (statement is SkippedSyntax or SettingSyntax { HasErrors: true })
            {
                SkipText(place, statement.Span.Start, statement.Span.End);
                unknowns.IsBroken |= statement is SkippedSyntax
                    && place.Document.Syntax.TextOf(statement).Contains(".mnu", StringComparison.OrdinalIgnoreCase);
            }
        }
    }

    private void VisitCommand(CommandSyntax syntax, Place place)
    {
        ReadAhead.After(syntax);
        var command = new BoundCommand
        {
            Syntax = syntax,
            Document = place.Document,
            Parent = place.Parent,
            Order = commands.Count,
            RunsAtStartUp = place.RunsAtStartUp,
            IsConditional = place.IsConditional,
            Page = place.Page,
        };
        commands.Add(command);
        if (syntax.HasErrors || syntax.Definition is null)
        {
            SkipHeader(syntax, place);
        }

        var inner = Inside(command, place with { Parent = command });
        var isInclude = syntax.Is("INC");
        foreach (var argument in syntax.Arguments)
        {
            if (isInclude)
            {
                VisitInclude(argument, inner);
            }

            if (syntax.HasInlineBlocks)
            {
                VisitInlineBlocks(argument, inner);
            }
        }

        if (syntax.Body is { } body)
        {
            if (syntax.Is("STRUCT"))
            {
                SkipText(place, body.Span.Start, body.Span.End);
            }
            else
            {
                VisitBlock(body, inner);
            }
        }

        command.EndOrder = commands.Count;
    }

    private static Place Inside(BoundCommand command, Place place) => command.Definition?.Name switch
    {
        "PAGE" => place with { Page = command },
        "IF" => place with { IsConditional = true },
        "LOOP" => place with { RunsAtStartUp = place.RunsAtStartUp && place.Page is null },
        "INC" or "RUN" => place,
        _ => place with { RunsAtStartUp = false, IsConditional = false },
    };

    private void VisitInlineBlocks(SyntaxNode node, Place place)
    {
        if (node is BlockSyntax block)
        {
            VisitBlock(block, place);
            return;
        }

        for (var i = 0; i < node.ChildCount; i++)
        {
            VisitInlineBlocks(node.ChildAt(i), place);
        }
    }

    private void VisitInclude(ExpressionSyntax argument, Place place)
    {
        var include = argument is StringSyntax path ? project.IncludeOf(path) : null;
        if (include?.Document is null)
        {
            var mayBeRight = argument is NameSyntax or MemberAccessSyntax || include?.Path.Drive is Drive.Nand or Drive.External;
            unknowns.IncludesUnseenFile |= mayBeRight;
            unknowns.IsBroken |= !mayBeRight;
        }

        if (include is { Status: IncludeStatus.Read, Document: { } document })
        {
            VisitFile(place with { Document = document });
        }
    }

    private void SkipHeader(CommandSyntax syntax, Place place)
    {
        // Inline blocks are commands of their own, and reading them here too would cost their depth times their length.
        var end = syntax.Arguments.FirstOrDefault(argument => argument is BlockSyntax or ConditionalSyntax)?.Span.Start
            ?? syntax.Body?.Span.Start
            ?? syntax.Span.End;
        var header = place.Document.Text.ToString().AsSpan(syntax.Span.Start, end - syntax.Span.Start);
        unknowns.AddUncheckedText(header);
        unknowns.IsBroken |= syntax.Is("INC") || header.Contains(".mnu", StringComparison.OrdinalIgnoreCase);

        // Without its '(' a command runs into the name that it defines: `VARcount, 0, U8);`.
        for (var length = 3; syntax.OpenParen.IsMissing && length < Math.Min(syntax.Name.Length, 7); length++)
        {
            if (Catalogues.Catalogue.Commands.Find(syntax.Name[..length]) is not null)
            {
                unknowns.AddUncheckedText(syntax.Name.AsSpan(length));
            }
        }
    }

    private void SkipText(Place place, int start, int end) =>
        unknowns.AddUncheckedText(place.Document.Text.ToString().AsSpan(start, end - start));

    private readonly record struct Place(
        SourceDocument Document, BoundCommand? Parent, bool RunsAtStartUp, bool IsConditional, BoundCommand? Page);
}
