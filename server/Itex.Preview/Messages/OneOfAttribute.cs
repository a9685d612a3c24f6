namespace Itex.Preview.Messages;

/// <summary>
/// Lists the words that a text from the editor can be, for the generated TypeScript.
/// An enum would make the whole message unreadable when a newer editor sends another word.
/// </summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class OneOfAttribute(params string[] words) : Attribute
{
    public IReadOnlyList<string> Words { get; } = words;
}
