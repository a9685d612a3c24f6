using System.Globalization;
using Itex.Language.Catalogues;
using Itex.Language.Syntax;

namespace Itex.Language.Semantics;

/// <summary>A parameter's value and where it comes from.</summary>
/// <param name="Text">As written, without any quotes; null where a variable or a broken line gives it.</param>
/// <param name="Setting">Null for a value of a built-in style.</param>
public sealed record StyleValue(string? Text, BoundSetting? Setting, ResolvedStyle Owner);

/// <summary>A style as the text defines it, with all that it inherits. LOAD may change it later.</summary>
public sealed class ResolvedStyle
{
    private readonly Dictionary<ParameterDefinition, StyleValue> values;

    internal ResolvedStyle(string name, ParameterTable? type, ResolvedStyle? inherited, BoundCommand? command)
    {
        Name = name;
        Type = type;
        Base = inherited;
        Command = command;
        values = inherited is null ? [] : new(inherited.values);
    }

    public string Name { get; }

    /// <summary>Page, Text…; null where the chain of bases is broken or passes through a variable.</summary>
    public ParameterTable? Type { get; }

    public ResolvedStyle? Base { get; }

    /// <summary>Its STYLE; null for a built-in one.</summary>
    public BoundCommand? Command { get; }

    /// <summary>It inherits from itself, directly or through others.</summary>
    public bool IsInCycle { get; internal init; }

    /// <summary>What it or a base sets. Null where the default holds.</summary>
    public StyleValue? Find(ParameterDefinition parameter) => values.TryGetValue(parameter, out var value) ? value : null;

    public StyleValue? Find(string parameter) => Type?.Parameters.Find(parameter) is { } definition ? Find(definition) : null;

    /// <summary>The value or default as a word, a keyword in its long spelling. Null where the text does not say.</summary>
    public string? Word(string parameter)
    {
        if (Type?.Parameters.Find(parameter) is not { } definition)
        {
            return null;
        }

        var text = Find(definition) is { } value ? value.Text : definition.Default;
        return text is null ? null : definition.Choices.Find(text)?.Name ?? text;
    }

    /// <summary>The value or default as a number. Null where the text does not say.</summary>
    public double? Number(string parameter, ModuleDefinition module) => Find(parameter)?.Setting?.Syntax.Value is NumberSyntax number
        ? number.Value
        : Word(parameter) switch
        {
            "screenWidth" => module.Width,
            "screenHeight" => module.Height,
            var word => double.TryParse(word, NumberStyles.Float, CultureInfo.InvariantCulture, out var parsed) ? parsed : null,
        };

    public override string ToString() => Name;

    internal void Set(ParameterDefinition parameter, string? text, BoundSetting? setting) => values[parameter] = new(text, setting, this);
}
