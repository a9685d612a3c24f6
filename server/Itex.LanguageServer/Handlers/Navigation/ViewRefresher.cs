using Itex.Language.Catalogues;
using Itex.LanguageServer.Protocol;
using Itex.LanguageServer.Workspaces;
using OmniSharp.Extensions.LanguageServer.Protocol;

namespace Itex.LanguageServer.Handlers.Navigation;

/// <summary>An editor asks again only about the file that is edited, but a name's kind and a page's uses show in the others too.</summary>
internal sealed class ViewRefresher(WorkspaceStore store, Client client)
{
    private int shown;

    public static void Start(WorkspaceStore store, Client client)
    {
        var work = new LatestWork("Refreshing lenses and colours", client, new ViewRefresher(store, client).Refresh);
        store.Changed += snapshot =>
        {
            if (snapshot.Open.Count > 1)
            {
                work.Request();
            }
        };
    }

    private void Refresh(CancellationToken cancellation)
    {
        var snapshot = store.Current;
        var summary = new HashCode();
        foreach (var symbol in snapshot.Open.Keys
            .SelectMany(snapshot.Workspace.ProjectsOf)
            .Distinct()
            .SelectMany(project => project.Model.Symbols))
        {
            summary.Add((symbol.Name, symbol.Kinds, symbol.Is(EntityKinds.Page) ? symbol.Uses.Count : 0));
        }

        cancellation.ThrowIfCancellationRequested();
        var now = summary.ToHashCode();
        if (now != shown)
        {
            shown = now;
            Ask(WorkspaceNames.CodeLensRefresh, client.Capabilities?.Workspace?.CodeLens.Value?.RefreshSupport);
            Ask(WorkspaceNames.InlayHintRefresh, client.Capabilities?.Workspace?.InlayHint.Value?.RefreshSupport);
            Ask(WorkspaceNames.SemanticTokensRefresh, client.Capabilities?.Workspace?.SemanticTokens.Value?.RefreshSupport);
        }
    }

    private void Ask(string method, bool? isSupported)
    {
        if (isSupported == true)
        {
            _ = client.Connection.SendRequest(method).ReturningVoid(CancellationToken.None);
        }
    }
}
