using Itex.Language.Files;
using Itex.LanguageServer.Workspaces;
using Newtonsoft.Json;
using Newtonsoft.Json.Converters;
using Newtonsoft.Json.Linq;
using Newtonsoft.Json.Serialization;
using OmniSharp.Extensions.LanguageServer.Protocol;

namespace Itex.LanguageServer.Preview;

/// <summary>The preview's records as JSON. Names and enums are in camel case, a path is a URI, and what is null is left out.</summary>
internal sealed class PreviewJson(WorkspaceStore store)
{
    private readonly JsonSerializerSettings settings = new()
    {
        ContractResolver = new DefaultContractResolver { NamingStrategy = Names },
        Converters = [new StringEnumConverter(new CamelCaseNamingStrategy()), new PathConverter(store)],
        NullValueHandling = NullValueHandling.Ignore,
    };

    /// <summary>Gives a member's name in JSON.</summary>
    public static NamingStrategy Names { get; } = new MemberNames();

    public object Read(JToken json, Type type) =>
        json.ToObject(type, JsonSerializer.Create(settings)) ?? throw new JsonSerializationException("The parameters are missing.");

    public JRaw Write(object message) => new(JsonConvert.SerializeObject(message, settings));

    /// <summary>A member named <c>File</c> is <c>uri</c>, as elsewhere in LSP.</summary>
    private sealed class MemberNames : CamelCaseNamingStrategy
    {
        protected override string ResolvePropertyName(string name) => name is "File" or "file" ? "uri" : base.ResolvePropertyName(name);
    }

    private sealed class PathConverter(WorkspaceStore store) : JsonConverter<FilePath>
    {
        public override FilePath? ReadJson(
            JsonReader reader, Type objectType, FilePath? existingValue, bool hasExistingValue, JsonSerializer serializer) =>
            serializer.Deserialize<DocumentUri>(reader) is { } uri ? Snapshot.PathOf(uri) : null;

        public override void WriteJson(JsonWriter writer, FilePath? value, JsonSerializer serializer) =>
            serializer.Serialize(writer, value is null ? null : store.Current.UriOf(value));
    }
}
