using Itex.Language.Catalogues;
using Itex.Language.Files;
using Itex.Language.Projects;
using Itex.Language.Semantics;
using Itex.Language.Syntax;
using Itex.Language.Text;
using Microsoft.CodeAnalysis.Text;

namespace Itex.Language.Export;

/// <summary>A path in the program for which there is no file to copy.</summary>
public sealed record UnfollowedPath(SourceDocument Document, TextSpan Span, string Message);

/// <summary>The files that a project needs on its card.</summary>
public sealed class CardContents
{
    private readonly List<FilePath> files = [];
    private readonly List<FilePath> logs = [];
    private readonly List<StringSyntax> appendedPaths = [];
    private readonly List<UnfollowedPath> unfollowed = [];

    public CardContents(Project project)
    {
        Project = project;
        var known = project.Model.Files.ToDictionary(file => file.Syntax);
        files.AddRange(project.Documents.Select(document => document.Path));
        foreach (var command in project.Model.Commands)
        {
            if (command.Is("FILE", "append"))
            {
                AddAppended(command);
                continue;
            }

            for (var i = 0; i < command.Syntax.Arguments.Length; i++)
            {
                var argument = command.Syntax.Arguments[i];
                if (command.SlotAt(i)?.Shape == ArgumentShape.Path && command.ReferenceOf(argument)?.Symbol is { } symbol
                    && MayHoldPath(symbol))
                {
                    Note(command.Document, argument, "holds a path that is built at run time");
                }
            }
        }

        // A path need not stand where it is used: it may wait in a variable, or be an argument of FILE.
        foreach (var document in project.Documents)
        {
            foreach (var text in document.Syntax.Root.DescendantsAndSelf().OfType<StringSyntax>().Except(appendedPaths))
            {
                Follow(document, text, known.ContainsKey(text));
            }
        }

        Logs = [.. logs.Except(files)];
        Files = [.. files.Concat(Logs).Distinct()];
    }

    public Project Project { get; }

    /// <summary>The main file first.</summary>
    public IReadOnlyList<FilePath> Files { get; }

    /// <summary>Those of <see cref="Files"/> that the program only appends to. On a card they may hold what a module has logged.</summary>
    public IReadOnlyList<FilePath> Logs { get; }

    public IReadOnlyList<UnfollowedPath> Unfollowed => unfollowed;

    private static bool MayHoldPath(Symbol symbol) => symbol.Is(EntityKinds.Variable)
        && (!symbol.IsPointer || symbol.Targets.Any(target => target.Symbol?.Is(EntityKinds.Variable) == true));

    // The module makes a file that is not there, so nothing is missing if the project lacks it.
    private void AddAppended(BoundCommand command)
    {
        if (command.Argument("path") is StringSyntax text)
        {
            appendedPaths.Add(text);
        }

        if (AppendPath.Of(command) is { Problem: null } path && Project.Resolve(path.Name).Path is { } file)
        {
            logs.Add(file);
        }
    }

    private void Follow(SourceDocument document, StringSyntax text, bool isInPathSlot)
    {
        var path = CardPath.Parse(text);
        if (path.Drive == Drive.External || (path.Drive == Drive.None && !isInPathSlot))
        {
            if (text.Raw.Contains("SDHC/", StringComparison.OrdinalIgnoreCase))
            {
                Note(document, text, "holds a path that is used at run time");
            }
        }
        else if (Project.Resolve(path).Path is not { } file)
        {
            Note(document, text, isInPathSlot ? "is not in the project's folder" : "names no file here, and may be completed at run time");
        }
        else
        {
            files.Add(file);
            if (file.IsSource && !Project.Contains(file))
            {
                Note(document, text, "is read at run time: it is copied, but not the files that it uses");
            }
        }
    }

    private void Note(SourceDocument document, SyntaxNode node, string reason) =>
        unfollowed.Add(new(document, node.Span, $"{Wording.Quote(document.Syntax.TextOf(node))} {reason}."));
}
