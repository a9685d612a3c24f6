using Itex.LanguageServer.Workspaces;
using MediatR;
using OmniSharp.Extensions.JsonRpc;
using OmniSharp.Extensions.LanguageServer.Protocol;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;

namespace Itex.LanguageServer.Handlers;

[Method(Method, Direction.ClientToServer)]
internal sealed record ProjectInfoParams(TextDocumentIdentifier TextDocument) : IRequest<ProjectInfo?>
{
    public const string Method = "itex/projectInfo";
}

/// <param name="MainFile">Null where no main file includes the document.</param>
internal sealed record ProjectInfo(DocumentUri? MainFile, string Module, int Width, int Height);

/// <summary>Names the project of any file or folder; null if it has none.</summary>
internal sealed class ProjectInfoHandler(WorkspaceStore store) : IJsonRpcRequestHandler<ProjectInfoParams, ProjectInfo?>
{
    public Task<ProjectInfo?> Handle(ProjectInfoParams request, CancellationToken cancellationToken) => store.AnswerAsync(
        snapshot => snapshot.Workspace.ProjectsOf(Snapshot.PathOf(request.TextDocument.Uri)) is [{ Module: var module } project, ..]
            ? new ProjectInfo(project.IsLoose ? null : snapshot.UriOf(project.Main.Path), module.Name, module.Width, module.Height)
            : null,
        cancellationToken);
}
