using Newtonsoft.Json.Linq;
using OmniSharp.Extensions.JsonRpc;

namespace Itex.LanguageServer.Protocol;

/// <summary>Serves methods of our own whose records know nothing of OmniSharp. The dispatcher calls it directly.</summary>
internal interface IMethodGroup : IJsonRpcHandler
{
    bool Serves(string method);

    /// <summary>Starts a request or a notification, and returns at once. It throws at once if the parameters cannot be read.</summary>
    Task<object?> StartAsync(string method, JToken parameters);
}
