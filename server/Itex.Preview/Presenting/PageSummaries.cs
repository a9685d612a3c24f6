using Itex.Editor.Layout;
using Itex.Preview.Messages;
using Itex.Runtime;
using Itex.Runtime.Scenes;

namespace Itex.Preview.Presenting;

/// <summary>Each page's thumbnail and where its keys lead, made one page at a time so that a frame never waits long for them.</summary>
internal sealed class PageSummaries(Simulator simulator, Thumbnails thumbnails, Locations locations)
{
    /// <summary>Later pages are listed by name alone.</summary>
    private const int MostThumbnails = 100;

    private readonly ValueList<PageSummary> summaries = [];

    public ImmutableArray<string> Pages { get; } = simulator.Pages;

    /// <summary>Null until all are made.</summary>
    public ValueList<PageSummary>? All => summaries.Count == Pages.Length ? summaries : null;

    public void MakeNext()
    {
        if (Pages.ElementAtOrDefault(summaries.Count) is { } name)
        {
            summaries.Add(SummaryOf(name));
        }

        if (summaries.Count == MostThumbnails)
        {
            summaries.AddRange(Pages.Skip(MostThumbnails).Select(rest => new PageSummary(rest, null, locations.OfName(rest), [])));
        }
    }

    private PageSummary SummaryOf(string name)
    {
        var scene = simulator.StillOf(name) with { Backlight = 100, Rotation = 0 };
        var png = thumbnails.Of(name, scene, simulator.Project.Files.Store);
        return new(name, png, locations.OfName(name), LinksOf(name, scene));
    }

    private ValueList<PageLink> LinksOf(string name, Scene scene)
    {
        var model = simulator.Project.Model;

        // The scene lacks hidden keys and those of the matrix, and the text does not say which keys a merge has brought.
        var page = model.Find(name)?.Declaration.Command;
        var written = Enumerable.Range(page?.Order ?? 0, page?.EndOrder - page?.Order ?? 0).Select(order => model.Commands[order]);
        var writtenKeys = written.Where(command => command.Is("KEY")).Select(command => command.Declaration?.Name).OfType<string>();
        var keysInScene = scene.Pages[0].Items.OfType<KeyItem>().Select(key => key.Name);
        var keysByTarget =
            from key in writtenKeys.Union(keysInScene)
            from target in model.PagesShownBy(key)
            group key by target;
        return [.. keysByTarget.Select(keys => new PageLink(keys.Key, [.. keys]))];
    }
}
