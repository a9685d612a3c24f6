using System.Globalization;
using Itex.Language.Catalogues;
using Itex.Runtime.Data;
using Itex.Runtime.Execution;

namespace Itex.Runtime.Entities;

/// <summary>Turns a value into what a parameter holds, for STYLE, SETUP, LIB's options and LOAD alike.</summary>
internal static class SettingReader
{
    /// <summary>Null for a word that the catalogue lacks but the module may know.</summary>
    public static Setting? Read(ParameterDefinition parameter, Value value, Machine machine)
    {
        var text = value.ToString();
        if (parameter.Choices.Find(text) is { } choice)
        {
            return new(Value.Of(choice.Name));
        }

        var number = value.IsNumber ? value : ReadHex(text) ?? NumberText.ReadWhole(text);
        if (number is { } given && parameter.Shape == ParameterShape.Choice && ChoiceOf(parameter, given.ToDouble()) is { } numbered)
        {
            return new(Value.Of(numbered.Name));
        }

        return parameter.Shape switch
        {
            ParameterShape.Text => new(value),
            ParameterShape.Number when number is not null => new(number.Value),
            ParameterShape.Colour when number is not null => new(Value.Of(ArgbOf(number.Value))),
            ParameterShape.Colour => Catalogue.Colours.Find(text) is { } colour ? new(Value.Of(colour.Argb)) : null,
            ParameterShape.Name => Named(parameter, text, machine),
            _ when parameter.IsClosed => throw new ProgramFaultException(
                $"'{text}' is no value of '{parameter.Name}'. It takes {(parameter.Shape == ParameterShape.Number ? "a number, " : "")}"
                + $"{string.Join(", ", parameter.Choices)}."),
            _ => null,
        };
    }

    // Floats are rounded, but an open list may hold a fraction that the catalogue lacks.
    private static Choice? ChoiceOf(ParameterDefinition parameter, double number) =>
        parameter.Choices.Find(NumberText.Short(parameter.IsClosed ? Math.Round(number, MidpointRounding.AwayFromZero) + 0.0 : number));

    private static uint ArgbOf(Value number) => Colour.ArgbOf((uint)number.ToInteger(), number.HexDigits);

    private static Value? ReadHex(string text) =>
        text is ['\\', '\\', ..] or ['0', 'x' or 'X', ..] && text[2..] is var digits
            && uint.TryParse(digits, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out var number)
            ? Value.OfHex(number, digits.Length)
            : null;

    // Of the fonts in "a,b", the first gives the row its height.
    private static Setting Named(ParameterDefinition parameter, string text, Machine machine)
    {
        var entities = Array.ConvertAll(text.Split(',', StringSplitOptions.TrimEntries), name =>
        {
            var found = name.Contains('/', StringComparison.Ordinal)
                ? machine.Library.Load(name, name)
                : machine.Names.Find(name, parameter.Kinds) ?? throw machine.Undefined(name);
            var entity = machine.Names.Follow(new(found), parameter.Kinds).Entity;
            return entity is Unsimulated || (entity.Kinds & parameter.Kinds) != 0
                ? entity
                : throw new ProgramFaultException(
                    $"{entity.Described}, but '{parameter.Name}' takes {EntityKindNames.Describe(parameter.Kinds)}.");
        });
        return new(Value.Of(text), entities[0]);
    }
}
