using Itex.Editor.Layout;
using Itex.LanguageServer.Preview.Messages;
using Itex.Rendering;
using Itex.Runtime;
using Itex.Runtime.Scenes;

namespace Itex.LanguageServer.Preview.Sections;

/// <summary>Each page's thumbnail and where its keys lead, made one page at a time so that a frame never waits long for them.</summary>
internal sealed class PageCards(Simulator simulator, SceneRenderer renderer, Places places)
{
    /// <summary>Later pages are listed by name alone.</summary>
    private const int MostThumbnails = 100;

    /// <summary>Twice the width shown, for dense displays.</summary>
    private const int ThumbnailWidth = 280;

    private readonly ValueList<PageCard> cards = [];

    public ImmutableArray<string> Pages { get; } = simulator.Pages;

    /// <summary>Null until all are made.</summary>
    public ValueList<PageCard>? All => cards.Count == Pages.Length ? cards : null;

    public void MakeNext()
    {
        if (Pages.ElementAtOrDefault(cards.Count) is { } name)
        {
            cards.Add(CardOf(name));
        }

        if (cards.Count == MostThumbnails)
        {
            cards.AddRange(Pages.Skip(MostThumbnails).Select(rest => new PageCard(rest, null, places.OfName(rest), [])));
        }
    }

    private PageCard CardOf(string name)
    {
        var scene = simulator.StillOf(name) with { Backlight = 100, Rotation = 0 };
        using var frame = renderer.Render(scene);
        using var small = frame.Reduce(ThumbnailWidth, ThumbnailWidth);
        var model = simulator.Project.Model;

        // The scene lacks hidden keys and those of the matrix, and the text does not say which keys a merge has brought.
        var page = model.Find(name)?.Declaration.Command;
        var written = Enumerable.Range(page?.Order ?? 0, page?.EndOrder - page?.Order ?? 0).Select(order => model.Commands[order]);
        var links = written.Where(command => command.Is("KEY")).Select(command => command.Declaration?.Name).OfType<string>()
            .Union(scene.Pages[0].Items.OfType<KeyItem>().Select(key => key.Name))
            .SelectMany(key => model.PagesShownBy(key).Select(to => (Key: key, To: to)))
            .GroupBy(link => link.To, (to, group) => new PageLink(to, [.. group.Select(link => link.Key)]));
        return new(name, Convert.ToBase64String(small.ToPng()), places.OfName(name), [.. links]);
    }
}
