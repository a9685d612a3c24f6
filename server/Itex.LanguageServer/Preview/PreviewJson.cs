using System.Diagnostics.CodeAnalysis;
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

    /// <summary>The connection writes it straight into its own text, which saves two copies of a large frame.</summary>
    public object WriteWhenSent(object message) => new Unwritten(message, JsonSerializer.Create(settings));

    [JsonConverter(typeof(UnwrittenConverter))]
    private sealed record Unwritten(object Message, JsonSerializer Serializer);

    [SuppressMessage("Performance", "CA1812", Justification = "The attribute on Unwritten makes it.")]
    private sealed class UnwrittenConverter : JsonConverter<Unwritten>
    {
        public override Unwritten ReadJson(
            JsonReader reader, Type objectType, Unwritten? existingValue, bool hasExistingValue, JsonSerializer serializer) =>
            throw new NotSupportedException();

        public override void WriteJson(JsonWriter writer, Unwritten? value, JsonSerializer serializer) =>
            value!.Serializer.Serialize(writer, value.Message);
    }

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
