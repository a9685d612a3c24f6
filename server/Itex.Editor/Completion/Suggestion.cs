using Itex.Editor.Describing;
using Microsoft.CodeAnalysis.Text;

namespace Itex.Editor.Completion;

public enum SuggestionKind
{
    Command,
    Parameter,
    Value,
    Colour,
    Escape,
    Method,
    Operator,
    File,
    Folder,
    Page,
    Component,
    Style,
    Variable,
    Function,
    Library,
    BuiltIn,
}

/// <param name="Detail">A few words beside the label.</param>
public sealed record Suggestion(string Label, SuggestionKind Kind, string? Detail, Article Description)
{
    /// <summary>What it inserts, where that is not the label.</summary>
    public string? Text { get; init; }

    /// <summary>The same with places to fill in, in the editors' snippet syntax.</summary>
    public string? Snippet { get; init; }

    /// <summary>Its label is no word of the language, so it is of no use to an editor without snippets.</summary>
    public bool IsOnlySnippet { get; init; }

    /// <summary>What typing is matched against, where that is not the label.</summary>
    public string? Filter { get; init; }

    /// <summary>The argument list that tells one form of a command from another.</summary>
    public string? Form { get; init; }

    /// <summary>Accepting it leaves the caret where there is more to choose from.</summary>
    public bool LeadsOn { get; init; }

    /// <summary>Lower comes first. Within a rank, the order given stands.</summary>
    internal int Rank { get; init; }
}

/// <param name="Span">The text that a suggestion replaces: on the caret's line, and up to the caret at least.</param>
/// <param name="Items">The likeliest first.</param>
/// <param name="IsIncomplete">There were too many names to list, so more typing gives others.</param>
public sealed record SuggestionList(TextSpan Span, ImmutableArray<Suggestion> Items, bool IsIncomplete)
{
    internal static SuggestionList None { get; } = new(default, [], false);
}
