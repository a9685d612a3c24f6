using Itex.LanguageServer.Protocol;
using Itex.LanguageServer.Workspaces;
using Itex.Preview;
using Newtonsoft.Json.Linq;

namespace Itex.LanguageServer.Preview;

/// <summary>Carries the <c>itex/preview/*</c> messages to and from the preview. <see cref="PreviewMethods"/> lists them.</summary>
internal sealed class PreviewHandler : IMethodGroup, IDisposable
{
    public const string Prefix = "itex/preview/";
    public const string UpdateMethod = Prefix + "update";

    private readonly Dictionary<string, PreviewMethod> methods = PreviewMethods.All.ToDictionary(method => Prefix + method.Name);
    private readonly PreviewJson json;

    public PreviewHandler(WorkspaceStore store, Client client)
    {
        json = new(store);
        Host = new(
            () => store.Current.Workspace,
            update => client.Connection.SendNotification(UpdateMethod, json.WriteWhenSent(update)),
            exception => client.ReportFault("The preview", exception));
        store.Changed += _ => Host.Wake();
    }

    public PreviewHost Host { get; }

    public bool Serves(string method) => methods.ContainsKey(method);

    public Task<object?> StartAsync(string method, JToken parameters)
    {
        var target = methods[method];
        return AnswerAsync(target, json.Read(parameters, target.ParameterType));
    }

    public void Dispose() => Host.Dispose();

    private async Task<object?> AnswerAsync(PreviewMethod target, object message) =>
        await target.Start(Host, message) is { } result ? json.Write(result) : null;
}
