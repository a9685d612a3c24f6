using Itex.Runtime;
using Itex.Runtime.Scenes;

namespace Itex.LanguageServer.Preview;

/// <summary>Which page is in view: the program's own choice in interact mode, the user's in design mode. A restart keeps it.</summary>
internal sealed class PageChoice
{
    /// <summary>The pages in view, back to front. A page that an edit has taken away stays here, in case the next brings it back.</summary>
    private string[] pages = [];
    private string? programsPage;
    private bool isOwed;
    private (Simulator Simulator, long Version, string? Page, Scene Scene)? still;

    public void Choose(string? page) => (pages, isOwed) = (page is null ? [] : [page], true);

    /// <summary>The page on top of those in view.</summary>
    public string? Page => pages.LastOrDefault();

    /// <summary>A new run must be taken to the page, as must one that design mode has left behind.</summary>
    public void Resume() => isOwed = true;

    /// <summary>Takes the program to a page that was chosen, or else notes where it has gone.</summary>
    public void Reconcile(LiveProgram program, bool mayShow)
    {
        if (isOwed && mayShow)
        {
            program.Show(pages);
        }

        var simulator = program.Simulator;
        if (isOwed ? pages.Length == 0 : simulator.CurrentPage != programsPage)
        {
            pages = [.. simulator.Scene.Pages.Select(page => page.Name)];
        }

        (programsPage, isOwed) = (simulator.CurrentPage, false);
    }

    /// <summary>The same object for as long as nothing in it has changed.</summary>
    public Scene SceneOf(Simulator simulator, bool isDesign)
    {
        if (!isDesign && simulator.HasShownPage)
        {
            return simulator.Scene;
        }

        var all = simulator.Pages;
        var page = pages.LastOrDefault(all.Contains) ?? simulator.CurrentPage ?? all.FirstOrDefault();
        if (still is not { } last || (last.Simulator, last.Version, last.Page) != (simulator, simulator.SceneVersion, page))
        {
            still =
                (
                    simulator,
                    simulator.SceneVersion,
                    page,
                    page is null ? simulator.Scene : simulator.StillOf(page) with { Backlight = 100 });
        }

        return still.Value.Scene;
    }
}
