namespace Itex.Language.Catalogues;

public enum ParameterShape
{
    /// <summary>A number, or one of the choices if there are any.</summary>
    Number,

    /// <summary>One of the choices.</summary>
    Choice,

    Colour,

    /// <summary>The name of something of the parameter's kinds, or one of the choices.</summary>
    Name,

    /// <summary>Free text or bytes, or one of the choices.</summary>
    Text,
}

/// <summary>One keyword value. Its name is the long spelling; the short ones are aliases.</summary>
public sealed class Choice : Entry;

/// <summary>A parameter of a style or a setup, or an option of LIB.</summary>
public sealed class ParameterDefinition : Entry
{
    public required ParameterShape Shape { get; init; }

    public EntityKinds Kinds { get; init; }

    public EntryTable<Choice> Choices { get; init; } = new([]);

    /// <summary>The vendor lists every choice, so any other is an error.</summary>
    public bool IsClosed { get; init; }

    public NumberRange? Range { get; init; }

    /// <summary>
    /// The default as it would be written in source; <c>screenWidth</c> and <c>screenHeight</c> stand for the module's size.
    /// </summary>
    public string? Default { get; init; }

    /// <summary>A size or length, which LOAD cannot change later.</summary>
    public bool IsFixed { get; init; }

    /// <summary>One of its choices, or for a colour a colour's name.</summary>
    public bool IsKeyword(string word) =>
        Choices.Find(word) is not null || (Shape == ParameterShape.Colour && Catalogue.Colours.Find(word) is not null);
}

/// <summary>The parameters of one style type (Page, Text…), one SETUP target, or LIB's options.</summary>
public sealed class ParameterTable : Entry
{
    /// <summary>For a style type, the kind of style that it makes.</summary>
    public EntityKinds Kind { get; init; }

    public required EntryTable<ParameterDefinition> Parameters { get; init; }
}
