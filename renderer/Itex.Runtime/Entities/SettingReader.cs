using System.Globalization;
using Itex.Language.Catalogues;
using Itex.Runtime.Data;

namespace Itex.Runtime.Entities;

/// <summary>Turns a value into what a parameter holds, for STYLE, SETUP, LIB's options and LOAD alike.</summary>
internal sealed class SettingReader(NameTable names, Library library)
{
    /// <summary>Null for a word that the catalogue lacks but the module may know.</summary>
    public Setting? Read(ParameterDefinition parameter, Value value)
    {
        var namesEntity = parameter.Shape == ParameterShape.Name && parameter.Choices.Find(value.ToString()) is null;
        return namesEntity ? Named(parameter, value.ToString()) : ReadLiteral(parameter, value);
    }

    /// <summary>As <see cref="Read"/>, for a value that names no entity.</summary>
    public static Setting? ReadLiteral(ParameterDefinition parameter, Value value)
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
            _ when parameter.IsClosed && !MayStandForChoice(parameter, value) => throw ProgramFaultException.Documented(
                DocumentedFact.ParameterValues,
                $"'{text}' is no value of '{parameter.Name}'. It takes {(parameter.Shape == ParameterShape.Number ? "a number, " : "")}"
                + $"{string.Join(", ", parameter.Choices)}."),
            _ => null,
        };
    }

    // The vendor names 'center' without saying where it goes, and EALIGN shows that a word may have a number too.
    private static bool MayStandForChoice(ParameterDefinition parameter, Value value)
    {
        var takesWords = !char.IsAsciiDigit(parameter.Choices[0].Name[0]);
        return value.IsNumber ? takesWords : value.ToString().ToUpperInvariant() is "CENTRE" or "CENTER";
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
    private Setting Named(ParameterDefinition parameter, string text)
    {
        var entities = Array.ConvertAll(text.Split(',', StringSplitOptions.TrimEntries), name =>
        {
            var found = name.Contains('/', StringComparison.Ordinal)
                ? library.Load(name, name)
                : names.Find(name, parameter.Kinds) ?? throw names.Undefined(name);
            var entity = names.Follow(new(found), parameter.Kinds).Entity;
            return entity is Unsimulated || (entity.Kinds & parameter.Kinds) != 0
                ? entity
                : throw ProgramFaultException.Documented(
                    DocumentedFact.EntityKinds,
                    $"{entity.Described}, but '{parameter.Name}' takes {EntityKindNames.Describe(parameter.Kinds)}.");
        });
        return new(Value.Of(text), entities[0]);
    }
}
