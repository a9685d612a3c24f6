using Itex.Editor.Describing;
using Itex.Editor.Places;
using Itex.Language.Catalogues;
using Itex.Language.Files;
using Itex.Language.Semantics;
using Itex.Language.Syntax;

namespace Itex.Editor.Completion;

/// <summary>The parts of <c>"SDHC/logo.bmp?scale=50"</c>: the drive, the files that suit the command, and LIB's options.</summary>
internal static class PathCompletion
{
    private const string Card = "SDHC/";

    public static SuggestionList Complete(CompletionContext context, ArgumentPlace place, StringSyntax text)
    {
        var (start, caret) = (text.ContentSpan.Start, context.Caret.Position);
        var typed = CardPath.Parse(text.Raw[..(caret - start)], start);
        if (typed.Options is [.., var option])
        {
            return place.Command.Is("LIB") ? Option(context, CardPath.Parse(text), option) : SuggestionList.None;
        }

        // In closed quotes the rest of the name is replaced too.
        var end = text.IsClosed ? Math.Max(caret, CardPath.Parse(text).NameSpan.End) : caret;
        if (typed.Drive == Drive.None)
        {
            return context.Offer(
                [Of(Card, "The SD card."), Of("NAND/", "The module's flash memory."), .. WholePaths(context, place)], start, end);
        }

        var folder = typed.Name[..(typed.Name.LastIndexOf('/') + 1)];
        return context.Offer(Files(context, place, folder), typed.NameSpan.Start + folder.Length, end);
    }

    public static IEnumerable<Suggestion> WholePaths(CompletionContext context, ArgumentPlace place) =>
        Files(context, place, "")
            .Where(file => file.Kind == SuggestionKind.File)
            .Select(file => file with { Label = Card + file.Label, Rank = file.Rank + 3 });

    private static Suggestion Of(string drive, string description) =>
        new(drive, SuggestionKind.Folder, null, Article.Of(description)) { LeadsOn = true };

    private static IEnumerable<Suggestion> Files(CompletionContext context, ArgumentPlace place, string folder) =>
        place.Command.Is("FILE") ? AppendedFiles(place, folder) : ProjectFiles(context, place, folder);

    private static IEnumerable<Suggestion> AppendedFiles(ArgumentPlace place, string folder) => place.Model.Commands
        .Where(command => command != place.Command)
        .Select(AppendPath.Of)
        .Where(path => path is { Drive: Drive.Sdhc, Problem: null } && path.Name.StartsWith(folder, StringComparison.OrdinalIgnoreCase))
        .Select(path => path!.Name[folder.Length..])
        .Distinct(StringComparer.OrdinalIgnoreCase)
        .Select(name => new Suggestion(name, SuggestionKind.File, null, Article.Of("A file that the program appends to.")));

    private static IEnumerable<Suggestion> ProjectFiles(CompletionContext context, ArgumentPlace place, string name)
    {
        var project = context.Caret.Project;
        foreach (var entry in FolderOf(context, name) is { } folder ? project.Files.List(folder).Entries : [])
        {
            if (entry.Name.StartsWith('.'))
            {
                continue;
            }

            if (entry.IsFolder)
            {
                yield return Of($"{entry.Name}/", "A folder. Early firmware and NAND take files only from the root.") with { Rank = 2 };
            }
            else if (Catalogue.FindFileType(entry.Name) is { } type && Suits(place, type.Use)
                && project.Resolve(name + entry.Name).Path is { } file
                && !(place.Command.Is("INC") && (file == context.Caret.Document.Path || file == project.Main.Path)))
            {
                yield return new(entry.Name, SuggestionKind.File, null, Article.Of(type.Description))
                {
                    Rank = project.Contains(file) ? 1 : 0
                };
            }
        }
    }

    /// <summary>Only ever down from the card's folder, and through no link, so that nothing outside the project is listed.</summary>
    private static FilePath? FolderOf(CompletionContext context, string name)
    {
        var project = context.Caret.Project;
        return name.Split('/', StringSplitOptions.RemoveEmptyEntries).Aggregate((FilePath?)project.CardFolder, (folder, part) =>
            folder is not null && project.Files.List(folder).Find(part) is { IsFolder: true, IsLink: false } entry
                ? folder.Combine(entry.Name)
                : null);
    }

    private static bool Suits(ArgumentPlace place, FileUse use) => place.Command.Definition?.Name switch
    {
        "INC" => use == FileUse.Source,
        "LIB" => use != FileUse.Source,
        "IMG" => use == FileUse.Image,
        _ => true,
    };

    private static SuggestionList Option(CompletionContext context, CardPath whole, PathOption option)
    {
        var parameters = Catalogue.LibraryOptions.Parameters;
        if (option.Value is not null)
        {
            return context.Offer(parameters.Find(option.Name) is { } known && !option.Value.Contains('\\')
                ? SettingCompletion.Values(context, known)
                : []);
        }

        var set = whole.Options.Where(other => other.NameSpan.Start != option.NameSpan.Start).Select(other => parameters.Find(other.Name));
        return context.Offer(parameters.Except(set).OfType<ParameterDefinition>().Select(parameter =>
            SettingCompletion.Of(context, parameter) with
            {
                Text = context.Next == '=' ? null : $"{parameter.Name}=",
                LeadsOn = context.Next != '=',
            }));
    }
}
