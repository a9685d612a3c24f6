using System.Text;
using Itex.Language.Catalogues;
using Itex.Language.Files;
using Itex.Language.Projects;
using Itex.Language.Semantics;
using Itex.Language.Suppression;
using Itex.Language.Syntax;
using Itex.Language.Text;
using Microsoft.CodeAnalysis.Text;

namespace Itex.Editor.Actions;

/// <summary>Moves definitions to a new file, and leaves an INC in their place, so that everything still runs in the same order.</summary>
internal static class MoveToFile
{
    /// <summary>The commands that can move, each with the name of a file that holds several of them.</summary>
    private static readonly Dictionary<string, string> FileNames = new()
    {
        ["PAGE"] = "pages",
        ["STYLE"] = "styles",
        ["FUNC"] = "funcs",
        ["VAR"] = "vars",
        ["LIB"] = "libs",
        ["INT"] = "ints",
        ["SETUP"] = "setup",
    };

    public static IEnumerable<SourceAction> For(Caret caret, TextSpan selection)
    {
        if (Chosen(caret, selection) is not [var first, ..] commands || !caret.IsProjectSaved)
        {
            return [];
        }

        var name = FreeName(NameFor(commands), caret.Project);
        var title = $"Move to a new INC file, {name}";
        var tree = caret.Syntax;
        var startsLine = tree.Tokens[tree.TokenIndexBefore(first.Syntax.Span.Start) + 1].StartsLine;
        if (!startsLine || DefinitionPlace.After(commands[^1]) is not { } end)
        {
            return [new(title, ActionKinds.Move, []) { Obstacle = "Only whole lines with no syntax error can move." }];
        }

        var span = TextSpan.FromBounds(DefinitionPlace.Before(first).Position, end.Position);
        return ObstacleTo(caret, span) is { } obstacle
            ? [new(title, ActionKinds.Move, []) { Obstacle = obstacle }]
            : [Move(caret, span, name, title)];
    }

    /// <summary>The definitions that the selection covers, or else the one with a body whose heading it is in.</summary>
    private static List<BoundCommand> Chosen(Caret caret, TextSpan selection)
    {
        var statements = caret.Syntax.Root.Statements;
        var touched = statements.Where(statement => statement.Span.OverlapsWith(selection)).ToList();
        if (touched.Count == 0 || !touched.TrueForAll(statement => selection.Contains(statement.Span)))
        {
            touched = [.. statements.Where(statement => IsInHeading(statement, selection)).Take(1)];
        }

        var commands = touched.OfType<CommandSyntax>()
            .Where(syntax => FileNames.ContainsKey(syntax.Definition?.Name ?? ""))
            .Select(caret.Model.CommandOf)
            .OfType<BoundCommand>()
            .ToList();
        return commands.Count == touched.Count ? commands : [];
    }

    private static bool IsInHeading(StatementSyntax statement, TextSpan selection) =>
        statement is CommandSyntax { Body: { } body } && statement.Span.Start <= selection.Start && selection.End <= body.Span.Start;

    private static string NameFor(List<BoundCommand> commands)
    {
        if (commands is [{ Declaration.Name: var own } only] && only.Is("PAGE") && Ascii.IsValid(own))
        {
            // Windows keeps some short names, such as "con", for its devices.
            var isDeviceName = own.ToUpperInvariant() is "CON" or "PRN" or "AUX" or "NUL" or ['C', 'O', 'M', _] or ['L', 'P', 'T', _];
            return isDeviceName ? FileNames["PAGE"] : own;
        }

        var names = commands.Select(command => FileNames[command.Definition!.Name]).Distinct().ToList();
        return names is [var shared] ? shared : "part";
    }

    /// <summary>Short enough for any firmware, and neither on the card nor named by the program.</summary>
    private static string FreeName(string stem, Project project)
    {
        var longest = Catalogue.Limit("fileNameLength").Value;
        var mainFiles = Catalogue.Modules.SelectMany(module => module.MainFiles);
        var taken = project.Model.Files.Select(file => file.Path.Name).Concat(mainFiles).ToHashSet(StringComparer.OrdinalIgnoreCase);
        return Enumerable.Range(1, int.MaxValue)
            .Select(number => number == 1 ? "" : $"{number}")
            .Select(suffix => $"{stem[..Math.Min(stem.Length, longest - suffix.Length)]}{suffix}.mnu")
            .First(name => !taken.Contains(name) && project.Files.List(project.CardFolder).Find(name) is null);
    }

    private static string? ObstacleTo(Caret caret, TextSpan span)
    {
        var tree = caret.Syntax;
        if (tree.Errors.Any(error => !error.IsWarning && span.Contains(error.Span.Start)))
        {
            return "Fix the syntax error first.";
        }

        // The editor chooses the new file's encoding.
        if (tree.Tokens.Any(token => span.Contains(token.Start) && !Ascii.IsValid(tree.TextOf(token))))
        {
            return "Write the characters outside ASCII as escapes first. The new file may be saved in another encoding.";
        }

        if (caret.Projects.Any(project => project.CardFolder != caret.Project.CardFolder))
        {
            return "Main files in several folders share this file, and each would need the new one.";
        }

        if (caret.Model.Files.Any(file => file.Command.Is("LOAD") && file.Resolution.Path == caret.Document.Path))
        {
            return "The program copies this file, and would not copy the new one.";
        }

        var deepest = Catalogue.Limit("includeDepth").Value;
        return LevelOf(caret, span) >= deepest ? $"The module follows only {deepest} levels of INC." : null;
    }

    /// <summary>How far below a main file the text lies. If it includes files itself, the deepest that those could be.</summary>
    private static int LevelOf(Caret caret, TextSpan span)
    {
        var includes = caret.Projects.SelectMany(project => project.Includes).ToList();
        var includesOthers = includes.Exists(include => include.From.Path == caret.Document.Path && span.Contains(include.Syntax.Span));
        return includes.Where(include => includesOthers || include.Document?.Path == caret.Document.Path)
            .Select(include => include.Level)
            .DefaultIfEmpty()
            .Max();
    }

    private static SourceAction Move(Caret caret, TextSpan span, string name, string title)
    {
        var text = caret.Text;
        var lineEnd = text.LineBreakAt(span.Start);

        // A comment that suppresses a rule in the whole file must go on covering both parts.
        var forFile = SuppressionComment.In(caret.Document).Where(comment => comment.Line == SuppressionComment.WholeFile).ToList();
        string Copies(bool ofMoved) => string.Concat(
            forFile.Where(comment => span.Contains(comment.Span) == ofMoved).Select(comment => text.ToString(comment.Span) + lineEnd));

        var created = new SourceDocument(caret.Project.CardFolder.Combine(name), ItexText.Of(""));
        var content = Copies(ofMoved: false) + text.ToString(span) + lineEnd;
        var include = $"{Copies(ofMoved: true)}INC(\"{DriveOf(caret)}/{name}\");";
        FileEdit[] edits = [new(created, [new(default, content)]), new(caret.Document, [new(span, include)])];
        return new(title, ActionKinds.Move, edits) { NewFile = created.Path };
    }

    /// <summary>That of the INC which reads this file. For a main file, that of its first INC.</summary>
    private static string DriveOf(Caret caret)
    {
        var includes = caret.Project.Includes;
        var model = includes.FirstOrDefault(include => include.Document == caret.Document) ?? includes.ElementAtOrDefault(0);
        return model?.Path.Drive == Drive.Nand ? "NAND" : "SDHC";
    }
}
