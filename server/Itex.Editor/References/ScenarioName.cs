using Itex.Language.Catalogues;
using Itex.Language.Configuration;
using Microsoft.CodeAnalysis.Text;

namespace Itex.Editor.References;

/// <summary>A place where a scenario names something of the program or the module.</summary>
/// <param name="Name">What stands before any dot.</param>
/// <param name="Expected">What the step takes.</param>
internal sealed record ScenarioName(string Name, TextSpan Span, EntityKinds Expected, bool HasMembers)
{
    /// <summary>None while the text is not valid JSON.</summary>
    public static IEnumerable<ScenarioName> In(SourceText text) =>
        (JsonTree.Parse(text).Root?.Find("steps")?.Items ?? []).SelectMany(step => InObject(step, text));

    /// <summary>What the text after a key of a step or of <c>expect</c> names.</summary>
    public static EntityKinds KindsOfValue(string? key) => key switch
    {
        "tap" or "press" or "hold" or "release" => EntityKinds.Key,
        "page" => EntityKinds.Page,
        _ => EntityKinds.None,
    };

    /// <summary>What the keys of the object after such a key name.</summary>
    public static EntityKinds KindsOfKeys(string? key) => key switch
    {
        "set" or "values" => EntityKinds.Variable | EntityKinds.Text | EntityKinds.Register,
        "visible" => EntityKinds.Page | EntityKinds.Component,
        "send" or "sent" => EntityKinds.Port,
        _ => EntityKinds.None,
    };

    private static IEnumerable<ScenarioName> InObject(JsonItem item, SourceText text) =>
        item.Members.SelectMany(member => InMember(member, text)).Where(name => name.Expected != EntityKinds.None);

    private static IEnumerable<ScenarioName> InMember(JsonMember member, SourceText text) => member switch
    {
        { Name: "expect" } => InObject(member.Value, text),
        { Value.String: { } value } => Of(value, member.Value.Span, KindsOfValue(member.Name), text),
        _ => member.Value.Members.SelectMany(named => Of(named.Name, named.NameSpan, KindsOfKeys(member.Name), text)),
    };

    private static ScenarioName[] Of(string value, TextSpan quoted, EntityKinds expected, SourceText text)
    {
        var name = value.Split('.')[0];
        var span = new TextSpan(quoted.Start + 1, name.Length);
        var isWrittenPlainly = name.Length > 0 && text.ToString(span) == name;
        return isWrittenPlainly ? [new(name, span, expected, HasMembers: name != value)] : [];
    }
}
