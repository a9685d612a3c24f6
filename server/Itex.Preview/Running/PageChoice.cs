using Itex.Runtime;
using Itex.Runtime.Scenes;

namespace Itex.Preview.Running;

/// <summary>Which page is in view: the program's own choice in interact mode, the user's in design mode. A restart keeps it.</summary>
internal sealed class PageChoice
{
    /// <summary>The pages in view, back to front. A page that an edit has taken away stays here, in case the next brings it back.</summary>
    private string[] pages = [];
    private string? programsPage;
    private bool mustShow;
    private Still? still;

    public void Choose(string? page)
    {
        pages = page is null ? [] : [page];
        mustShow = true;
    }

    /// <summary>The page on top of those in view.</summary>
    public string? Page => pages.LastOrDefault();

    /// <summary>A new run must be taken to the page, as must one that design mode has left behind.</summary>
    public void ShowAgain() => mustShow = true;

    /// <summary>A new run has had the inputs of the last. It must be taken only to a page that the last could not show.</summary>
    public void ShowIfNotReached() => mustShow |= Page != programsPage;

    /// <summary>The program has gone to another moment, and the page that it shows there is the one to see.</summary>
    public void FollowProgram()
    {
        programsPage = null;
        mustShow = false;
    }

    /// <summary>Takes the program to a page that was chosen, or else notes where it has gone.</summary>
    public void Reconcile(LiveProgram program, bool mayShow)
    {
        if (mustShow && mayShow)
        {
            program.Show(pages);
        }

        var simulator = program.Simulator;
        var followsProgram = mustShow ? pages.Length == 0 : simulator.CurrentPage != programsPage;
        if (followsProgram)
        {
            pages = [.. simulator.Scene.Pages.Select(page => page.Name)];
        }

        programsPage = simulator.CurrentPage;
        mustShow = false;
    }

    /// <summary>The same object for as long as nothing in it has changed.</summary>
    public Scene SceneOf(Simulator simulator, bool isDesign)
    {
        if (!isDesign && (simulator.HasShownPage || simulator.IsHeld))
        {
            return simulator.Scene;
        }

        var all = simulator.Pages;
        var page = pages.LastOrDefault(all.Contains) ?? simulator.CurrentPage ?? all.FirstOrDefault();
        if (still is null || still.Simulator != simulator || still.Version != simulator.SceneVersion || still.Page != page)
        {
            var version = simulator.SceneVersion;
            var scene = page is null ? simulator.Scene : simulator.StillOf(page) with { Backlight = 100 };
            still = new(simulator, version, page, scene);
        }

        return still.Scene;
    }

    private sealed record Still(Simulator Simulator, long Version, string? Page, Scene Scene);
}
