using Newtonsoft.Json.Linq;

namespace Itex.LanguageServer.Protocol;

/// <summary>Makes every client get the same list of features, in the answer to <c>initialize</c>.</summary>
internal static class Handshake
{
    /// <summary>
    /// OmniSharp leaves out a feature that the client could register later, which costs a round trip before the first document
    /// opens, and leaves out all of them when a section of the capabilities is missing. Only the file watcher needs registering.
    /// </summary>
    public static JObject Adapt(JToken? initializeParameters)
    {
        var parameters = initializeParameters as JObject ?? [];
        var capabilities = Section(parameters, "capabilities");
        var workspace = Section(capabilities, "workspace");
        foreach (var feature in Section(capabilities, "textDocument").Properties().Concat(workspace.Properties()))
        {
            if (feature.Name != "didChangeWatchedFiles")
            {
                (feature.Value as JObject)?.Remove("dynamicRegistration");
            }
        }

        // OmniSharp blanks a code action's kind unless it is in this list, which no client makes to hold "source.fixAll.itex".
        var literals = Section(Section(Section(capabilities, "textDocument"), "codeAction"), "codeActionLiteralSupport");
        Section(literals, "codeActionKind")["valueSet"] = new JArray();

        // Settings live in itex.json, and OmniSharp warns about a server that asks the client for none.
        workspace.Remove("didChangeConfiguration");
        return parameters;
    }

    private static JObject Section(JObject parent, string name) => parent[name] as JObject ?? (JObject)(parent[name] = new JObject());
}
