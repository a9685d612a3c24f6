using Itex.Language.Text;
using Itex.LanguageServer.Protocol;
using Itex.LanguageServer.Workspaces;
using Itex.Rendering.Scenarios;
using Itex.Runtime.Coverage;
using Itex.Runtime.Scenarios;
using MediatR;
using Newtonsoft.Json;
using OmniSharp.Extensions.JsonRpc;
using OmniSharp.Extensions.LanguageServer.Protocol;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;

namespace Itex.LanguageServer.Preview;

/// <param name="Update">Accept each screenshot that is missing or differs.</param>
/// <param name="Text">The scenario as the editor shows it, if that is not saved.</param>
/// <param name="Coverage">Also count what the scenario reaches.</param>
[Method("itex/runScenario", Direction.ClientToServer)]
internal sealed record RunScenarioParams(DocumentUri Uri, bool Update = false, string? Text = null, bool Coverage = false)
    : IRequest<RunScenarioResult>;

[JsonObject(ItemNullValueHandling = NullValueHandling.Ignore)]
internal sealed record RunScenarioResult(IReadOnlyList<StepFailure> Failures, IReadOnlyList<SourceCoverage>? Coverage);

/// <param name="Images">The pictures that were written for a failed screenshot.</param>
[JsonObject(ItemNullValueHandling = NullValueHandling.Ignore)]
internal sealed record StepFailure(string Message, string? Expected, string? Actual, Location Location, IReadOnlyList<DocumentUri> Images);

/// <summary>Runs one scenario for the Test Explorer, as <c>itex test</c> does.</summary>
internal sealed class RunScenarioHandler(WorkspaceStore store) : IJsonRpcRequestHandler<RunScenarioParams, RunScenarioResult>
{
    public Task<RunScenarioResult> Handle(RunScenarioParams request, CancellationToken cancellationToken) =>
        store.AnswerAsync(snapshot => Run(snapshot, request, cancellationToken), cancellationToken);

    private static RunScenarioResult Run(Snapshot snapshot, RunScenarioParams request, CancellationToken cancellation)
    {
        // The server does not watch scenarios, so what it remembers of this one may be old.
        var file = Snapshot.PathOf(request.Uri);
        var workspace = snapshot.Workspace.WithDiskChanges([file]);
        if (request.Text is { } text)
        {
            workspace = workspace.WithUnsavedText(file, ItexText.Of(text));
        }

        var coverage = request.Coverage ? new WorkspaceCoverage() : null;
        var result = ScenarioRunner.RunWithCoverage(workspace, file, request.Update, coverage, cancellation);
        var sources = coverage?.ByFile().Select(source => SourceCoverage.Of(source, snapshot)).ToList();
        return new([.. result.Failures.Select(failure => Convert(failure, snapshot))], sources);
    }

    private static StepFailure Convert(ScenarioFailure failure, Snapshot snapshot)
    {
        var location = new Location { Uri = snapshot.UriOf(failure.File), Range = failure.Span.ToRange() };
        return new(failure.Message, failure.Expected, failure.Actual, location, [.. failure.Images.Select(snapshot.UriOf)]);
    }
}
