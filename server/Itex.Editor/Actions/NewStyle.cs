using System.Globalization;
using Itex.Language.Catalogues;
using Itex.Language.Semantics;
using Itex.Language.Syntax;

namespace Itex.Editor.Actions;

/// <summary>Writes the style that an undefined name needs to be.</summary>
internal static class NewStyle
{
    /// <summary>The types that suit the place; none if it takes no style.</summary>
    public static IEnumerable<ParameterTable> TypesFor(Reference name)
    {
        if (name.Syntax.Parent is MemberAccessSyntax { Members: [NameSyntax member] } && name.HasMembers)
        {
            return name.Command.ReferenceAt(member.Span.Start) is null ? Having([member.Name]) : [];
        }

        if (name.Command.Is("LOAD")
            && name.Command.Syntax.Arguments is [MemberAccessSyntax { IsStyleMember: true } target, var value]
            && value == name.Syntax)
        {
            return name.Command.ReferenceOf(target)?.Symbol?.Style?.Type is { } type ? [type] : [];
        }

        var settings = name.Slot?.Shape == ArgumentShape.StyleBase
            ? name.Command.Settings.Select(setting => setting.Syntax.Name).ToList()
            : [];
        return (name.Expected & ~EntityKinds.Style) == 0 ? Having(settings).Where(type => (type.Kind & name.Expected) != 0) : [];
    }

    public static IReadOnlyList<string> Lines(string name, ParameterTable type, IReadOnlyList<Reference> uses, string indent)
    {
        var settings = type.Kind == EntityKinds.DrawStyle ? ShapeSettings(uses) : Settings(type, uses);
        return [$"STYLE({name}, {type.Name})", "{", .. settings.Select(setting => indent + setting), "}"];
    }

    private static IEnumerable<ParameterTable> Having(List<string> parameters) =>
        Catalogue.StyleTypes.Where(type => parameters.TrueForAll(parameter => type.Parameters.Find(parameter) is not null));

    // An empty Draw style is a circle's outline, whatever the DRAW gives.
    private static string[] ShapeSettings(IReadOnlyList<Reference> uses) =>
        uses.Select(use => use.Command).FirstOrDefault(command => command.Is("DRAW"))?.Form?.Name switch
        {
            "createArc" => ["type = arc;", "col = white;"],
            "createSquare" => ["type = circle;", "col = white;", "back = gray;"],
            _ => ["type = box;", "col = white;", "back = gray;"],
        };

    // Only what the defaults would get wrong for the values at hand.
    private static IEnumerable<string> Settings(ParameterTable type, IReadOnlyList<Reference> uses)
    {
        var values = uses.Select(use => use.Command.Argument("value")).ToList();
        var texts = values.OfType<StringSyntax>().Select(text => text.Value.ReplaceLineEndings("\n")).DefaultIfEmpty("").ToList();
        if (type.Kind == EntityKinds.DataStyle)
        {
            var isFloat = values.Exists(value => value is NumberSyntax { IsFloat: true });
            var numberType = isFloat ? "FLOAT" : "S32";
            var dataType = values.Exists(value => value is StringSyntax) ? "TEXT" : numberType;
            yield return $"type = {dataType};";
        }

        var longest = texts.Max(text => text.Length);
        foreach (var (name, needed) in new[]
        {
            ("maxLen", longest),
            ("length", longest),
            ("maxRows", texts.Max(text => text.Count('\n') + 1))
        })
        {
            if (type.Parameters.Find(name)?.Default is { } usual && needed > int.Parse(usual, CultureInfo.InvariantCulture))
            {
                yield return $"{name} = {needed};";
            }
        }
    }
}
