using System.Globalization;
using Itex.Editor.Colours;
using Itex.Editor.Design;
using Itex.Language.Catalogues;
using Itex.Language.Semantics;
using Itex.Language.Text;
using Itex.Preview.Messages;

namespace Itex.Preview.Design;

/// <summary>Turns a style parameter's value from the form that the source has into the one that a user types, and back.</summary>
internal sealed class ParameterValues(SourceDraft draft, ResolvedStyle style, ParameterDefinition parameter)
{
    private ModuleDefinition Module => draft.Project.Module;

    private StyleValue? Value => style.Find(parameter);

    public DesignProperty Describe(string id)
    {
        var origin = Value?.Owner == style ? PropertyOrigin.Set : PropertyOrigin.Inherited;
        var colour = parameter.Shape == ParameterShape.Colour ? StyleChoice.ColourOf(style, parameter.Name) : null;
        var doubt = parameter.Evidence == Evidence.Inferred ? " No vendor document that we have confirms this parameter." : "";
        return new(id, parameter.Name, parameter.Description + doubt, EditorOf(), Shown(colour))
        {
            Origin = Value is null ? PropertyOrigin.Default : origin,
            InheritedFrom = Value?.Owner == style ? null : Value?.Owner.Name,
            CanReset = Value is { Setting: not null } && origin == PropertyOrigin.Set,
            Locked = WhyLocked(),
            Swatch = colour is { } argb ? Palettes.SwatchOf(argb) : null,
            Choices = Choices(),
            Min = parameter.Range?.Min?.On(Module),
            Max = parameter.Range?.Max?.On(Module),
        };
    }

    /// <summary>Only a number, a colour or one of the choices gets into the source.</summary>
    public string Write(string typed) => parameter.Shape switch
    {
        ParameterShape.Number => WriteNumber(typed),
        ParameterShape.Colour => WriteColour(typed),
        ParameterShape.Text => QuotedText.Of(typed, draft.Model),
        _ => WriteChoice(typed),
    };

    private string WriteChoice(string typed)
    {
        var choices = Choices().ConvertAll(choice => choice.Value);
        var word = parameter.Choices.Find(typed)?.Name ?? typed;
        return choices.Contains(word) ? word : throw new RefusedEditException(
            $"{parameter.Name} cannot be {Wording.Quote(typed)}. Choose one of: {string.Join(", ", choices)}.");
    }

    private PropertyEditor EditorOf() => parameter.Shape switch
    {
        ParameterShape.Number => PropertyEditor.Number,
        ParameterShape.Colour => PropertyEditor.Colour,
        ParameterShape.Text => PropertyEditor.Text,
        _ when parameter.Kinds == EntityKinds.LibraryFont => PropertyEditor.Font,
        _ => PropertyEditor.Choice,
    };

    private string? WhyLocked()
    {
        if (Value?.Setting is { IsVariable: true })
        {
            return $"The variable {Wording.Quote(StyleEdits.WrittenOf(Value))} gives this value, so change that instead.";
        }

        return draft.FirmwareHas(parameter) || Value is not null
            ? null
            : $"It needs firmware {parameter.Since}, and itex.json names {draft.Project.Config.Firmware}.";
    }

    private string Shown(uint? colour)
    {
        var word = style.Word(parameter.Name) ?? (Value is null ? "" : StyleEdits.WrittenOf(Value));
        if (colour is { } argb)
        {
            return Catalogue.Colours.Find(word)?.Name ?? Palettes.SwatchOf(argb);
        }

        var number = parameter.Shape == ParameterShape.Number ? style.Number(parameter.Name, Module) : null;
        return number?.ToString(CultureInfo.InvariantCulture) ?? word;
    }

    private List<PropertyChoice> Choices() =>
    [
        .. parameter.Choices.Where(draft.FirmwareHas).Select(choice => new PropertyChoice(choice.Name, choice.Description)),
        .. Catalogue.BuiltIns.Where(name => (name.Kinds & parameter.Kinds) != 0)
            .Select(name => new PropertyChoice(name.Name, name.Description)),
        .. Palettes.NamesOf(draft.Model, parameter.Kinds).Select(name => new PropertyChoice(name)),
    ];

    private string WriteNumber(string typed)
    {
        const NumberStyles Plain = NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint;
        if (!decimal.TryParse(typed, Plain, CultureInfo.InvariantCulture, out var number))
        {
            throw new RefusedEditException($"{parameter.Name} must be a number, which {Wording.Quote(typed)} is not.");
        }

        return number.ToString("0.######", CultureInfo.InvariantCulture);
    }

    /// <summary>A name is written as a name. A picked colour is written as the old one was.</summary>
    private string WriteColour(string typed)
    {
        if (Catalogue.Colours.Find(typed) is { } named)
        {
            return named.Name;
        }

        var written = typed switch
        {
            ['#', _, _, _, _, _, _] => @"\\" + typed[1..],
            ['#', _, _, _, _, _, _, _, _] => @"\\" + typed[7..] + typed[1..7],
            _ => typed,
        };
        var argb = ColourNotation.Read(written)
            ?? throw new RefusedEditException($"{Wording.Quote(typed)} is not a colour. Give a name such as red, or #RRGGBB.");
        return ColourNotation.Spellings(Value is null ? @"\\000000" : StyleEdits.WrittenOf(Value), argb)[0];
    }
}
