using Newtonsoft.Json.Linq;

namespace Itex.LanguageServer.Protocol;

/// <summary>What an editor says in <c>initializationOptions</c> about things that the protocol has no capability for.</summary>
internal static class ClientOptions
{
    /// <summary>It lists the command under <c>commands</c>, as one that it runs itself.</summary>
    public static bool Runs(this Client client, string command) =>
        Option(client, "commands") is JArray list && list.Any(item => JToken.DeepEquals(item, command));

    /// <summary>
    /// It colours the syntax itself. The protocol's <c>augmentsSyntaxTokens</c> is no guide: editors set it with no grammar for iTex.
    /// </summary>
    public static bool HasGrammar(this Client client) => Option(client, "grammar") is JValue { Value: true };

    private static JToken? Option(Client client, string name) =>
        (client.Connection.ClientSettings?.InitializationOptions as JObject)?[name];
}
