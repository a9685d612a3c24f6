using Itex.Language.Files;

namespace Itex.Preview.Messages;

// What design mode shows beside the picture: the list of components, the properties and the palette.

/// <summary>Part of the frame in design mode.</summary>
/// <param name="Components">All that are on the page, back to front, hidden ones too.</param>
/// <param name="Buttons">A component is a part of one button at most.</param>
internal sealed record DesignSection(ValueList<DesignComponent> Components, ValueList<DesignButton> Buttons);

/// <param name="Box">For a hidden component, where it would be.</param>
/// <param name="Resizable">False for a text, whose size is that of its font.</param>
/// <param name="Text">What a text says, if the source gives that in quotes, so that it can be edited in place.</param>
internal sealed record DesignComponent(ComponentBox Box, bool Hidden, bool Resizable, string? Text);

/// <summary>A key with the picture and label on it.</summary>
/// <param name="Name">That of its key.</param>
/// <param name="Parts">Back to front, with the key.</param>
/// <param name="Label">The part that the property <c>text</c> changes.</param>
internal sealed record DesignButton(string Name, ValueList<string> Parts, string? Label);

/// <summary>The request "properties", for one component, the parts of one button, or with none the page in view.</summary>
internal sealed record PropertiesParams(string[] Components);

/// <param name="Title">Such as "Button keyUp" or "3 components".</param>
/// <param name="Groups">Empty for several components that are not one button.</param>
internal sealed record PropertiesResult(string Title, IReadOnlyList<PropertyGroup> Groups, string? Refusal = null);

/// <summary>The first group has the name, position, size and content. Each other group is the style of one part.</summary>
/// <param name="Detail">Such as "stButton, used by 3 components".</param>
internal sealed record PropertyGroup(string Title, string? Detail, Location? Location, IReadOnlyList<DesignProperty> Properties);

internal enum PropertyEditor
{
    /// <summary>Free text. The choices, if there are any, are only suggestions.</summary>
    Text,

    /// <summary>Free text that may have line breaks.</summary>
    Lines,

    Number,

    /// <summary>One of the choices.</summary>
    Choice,

    /// <summary>The value is a colour's name, #RRGGBB or #RRGGBBAA. The names are in <see cref="PaletteResult.Colours"/>.</summary>
    Colour,

    /// <summary>One of the choices, which are fonts.</summary>
    Font,
}

internal enum PropertyOrigin
{
    /// <summary>The component's command or its own style gives it.</summary>
    Set,

    /// <summary>A style that its style starts from gives it.</summary>
    Inherited,

    /// <summary>Nothing gives it.</summary>
    Default,
}

/// <param name="Id">For <see cref="DesignParams.Property"/>.</param>
/// <param name="Value">As the user reads and types it: a text has no quotes or escapes. Empty if there is none.</param>
internal sealed record DesignProperty(string Id, string Label, string Description, PropertyEditor Editor, string Value)
{
    public PropertyOrigin Origin { get; init; }

    /// <summary>The style that an inherited value comes from.</summary>
    public string? InheritedFrom { get; init; }

    /// <summary>A null value takes it out of the style.</summary>
    public bool CanReset { get; init; }

    /// <summary>Why it cannot be changed from here, if it cannot.</summary>
    public string? Locked { get; init; }

    /// <summary>For a colour that has a value: #RRGGBB or #RRGGBBAA.</summary>
    public string? Swatch { get; init; }

    public IReadOnlyList<PropertyChoice> Choices { get; init; } = [];

    public double? Min { get; init; }

    public double? Max { get; init; }
}

internal sealed record PropertyChoice(string Value, string? Description = null);

/// <summary>The request "palette": what a new item can be joined to.</summary>
internal sealed record PaletteParams;

internal sealed record PaletteResult
{
    public IReadOnlyList<string> Pages { get; init; } = [];

    public IReadOnlyList<string> Functions { get; init; } = [];

    /// <summary>Those that hold one number or text.</summary>
    public IReadOnlyList<string> Variables { get; init; } = [];

    /// <summary>The images of the library.</summary>
    public IReadOnlyList<PaletteImage> Images { get; init; } = [];

    /// <summary>The image files in <see cref="Folder"/> that no LIB loads yet.</summary>
    public IReadOnlyList<FilePath> Files { get; init; } = [];

    /// <summary>The folder that stands for the SD card.</summary>
    public FilePath? Folder { get; init; }

    public IReadOnlyList<NamedColour> Colours { get; init; } = [];
}

internal sealed record PaletteImage(string Name, FilePath? File);

/// <param name="Swatch">#RRGGBB or #RRGGBBAA.</param>
internal sealed record NamedColour(string Name, string Swatch);
