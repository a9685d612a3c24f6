using Itex.Language.Files;

namespace Itex.Preview.Messages;

// The request "design": one action in, one set of edits out. Points and sizes are screen pixels, as in the frame.
// The editor applies all of the edits as one undoable change. The server keeps no selection: each request names the components.

/// <summary>
/// One action on the page in view. What each action reads:
/// <list type="bullet">
/// <item>add: <see cref="Item"/>.</item>
/// <item>move: <see cref="Components"/>, <see cref="Dx"/> and <see cref="Dy"/>.</item>
/// <item>resize: one component or the parts of one button, and in <see cref="Bounds"/> the new box around them.</item>
/// <item>duplicate: the components. The copies lie at <see cref="Dx"/> and <see cref="Dy"/> from them, or a little aside if both are 0.</item>
/// <item>delete: the components. It may ask a question.</item>
/// <item>align and distribute: the components and <see cref="To"/>. The parts of a button move as one. One thing aligns to its page.</item>
/// <item>stack: the components and <see cref="To"/>.</item>
/// <item>set: the components (none for the page itself), <see cref="Property"/> and <see cref="Value"/>. It may ask a question.</item>
/// </list>
/// </summary>
internal sealed record DesignParams(
    [property: OneOf("add", "move", "resize", "duplicate", "delete", "align", "distribute", "stack", "set")] string Action)
{
    /// <summary>Exactly the components to change: for a whole button, all of its parts.</summary>
    public string[] Components { get; init; } = [];

    public NewItem? Item { get; init; }

    public int Dx { get; init; }

    public int Dy { get; init; }

    public DesignBounds? Bounds { get; init; }

    /// <summary>The first six are for align, the next two for distribute, and the last four for stack.</summary>
    [OneOf("left", "centre", "right", "top", "middle", "bottom", "across", "down", "front", "forward", "backward", "back")]
    public string? To { get; init; }

    /// <summary>A <see cref="DesignProperty.Id"/>. The id <c>text</c> is always that of the text, or of a button's label.</summary>
    public string? Property { get; init; }

    /// <summary>What was typed or picked, in the form of <see cref="DesignProperty.Value"/>. Null takes a set parameter out.</summary>
    public string? Value { get; init; }

    /// <summary>The <see cref="DesignAnswer.Id"/> that the user chose, when the same request is sent again after a question.</summary>
    public string? Answer { get; init; }
}

internal sealed record DesignBounds(int X, int Y, int Width, int Height);

/// <summary>Something from the palette, with its centre at the point. A page needs no point.</summary>
internal sealed record NewItem(
    [property: OneOf("button", "text", "value", "image", "box", "circle", "line", "graph", "key", "page")] string Kind,
    int X = 0,
    int Y = 0)
{
    /// <summary>The words of a text or a button's label. If left out, a button is named after its page or function.</summary>
    public string? Text { get; init; }

    /// <summary>The page that a button or key goes to, or the name for a new page.</summary>
    public string? Page { get; init; }

    /// <summary>The function that a button or key calls, which is made if it is new. With no page either, it gets a new one.</summary>
    public string? Function { get; init; }

    /// <summary>The variable that a value shows, which is made if it is new. If left out, it gets a new one.</summary>
    public string? Variable { get; init; }

    /// <summary>For an image: one of <see cref="PaletteResult.Images"/>.</summary>
    public string? Image { get; init; }

    /// <summary>For an image, instead: a file in <see cref="PaletteResult.Folder"/>. The editor copies any other file there first.</summary>
    public FilePath? File { get; init; }
}

/// <summary>Edits, a refusal or a question. With none of them, everything is already as asked.</summary>
/// <param name="Edits">They do not overlap, and their ranges are in the text as it is now.</param>
internal sealed record DesignResult(IReadOnlyList<SourceEdit> Edits)
{
    public string? Refusal { get; init; }

    public DesignQuestion? Question { get; init; }

    /// <summary>The components to select once the edits are applied. Null keeps the selection.</summary>
    public IReadOnlyList<string>? Select { get; init; }

    /// <summary>The page to show once the edits are applied: a new one, or one with a new name.</summary>
    public string? Page { get; init; }

    /// <summary>Where the editor's cursor goes, in the text after the edits, if they add a function, a component or a page.</summary>
    public Location? Cursor { get; init; }
}

/// <summary>Nothing is done until the request comes again with an answer. The editor adds a way to cancel.</summary>
/// <param name="Places">What the message is about, such as the lines that still use a name.</param>
internal sealed record DesignQuestion(string Message, IReadOnlyList<DesignAnswer> Answers, IReadOnlyList<StatusNote> Places);

internal sealed record DesignAnswer(string Id, string Label);
