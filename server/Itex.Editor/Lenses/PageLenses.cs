using Itex.Editor.References;
using Microsoft.CodeAnalysis.Text;

namespace Itex.Editor.Lenses;

/// <param name="Span">The page's name in its definition.</param>
public sealed record PageLens(string Page, TextSpan Span, IReadOnlyList<Occurrence> Uses)
{
    public string UsesTitle => Uses.Count switch
    {
        0 => "no uses",
        1 => "1 use",
        var count => $"{count} uses",
    };
}

public static class PageLenses
{
    /// <summary>One for each page that the file defines, with its uses in every project that includes the file.</summary>
    public static IReadOnlyList<PageLens> Of(Caret caret)
    {
        var projects = caret.Projects;
        return
        [
            .. from command in caret.FileCommands
               where command.Is("PAGE") && command.Declaration is not null
               group command.Declaration!.Span by command.Declaration!.Name into page
               let uses = projects.SelectMany(project => project.Model.Find(page.Key)?.Uses ?? []).Select(Occurrence.Of).Distinct().ToList()
               from span in page
               select new PageLens(page.Key, span, uses),
        ];
    }
}
