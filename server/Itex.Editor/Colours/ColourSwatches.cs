using Itex.Language.Catalogues;
using Itex.Language.Semantics;
using Itex.Language.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace Itex.Editor.Colours;

/// <param name="Argb">Opacity in the top byte, where FF is solid.</param>
public sealed record Swatch(TextSpan Span, uint Argb);

/// <summary>Finds colours in the places that take one: a setting, a LOAD into a parameter, and an option of a path.</summary>
public static class ColourSwatches
{
    public static IReadOnlyList<Swatch> Of(Caret caret)
    {
        var values = caret.FileCommands.SelectMany(command => ValuesIn(caret.Model, command)).Select(value => value.Span);
        var options =
            from file in caret.Model.Files
            where file.Document == caret.Document
            from option in file.Path.Options
            where Catalogue.LibraryOptions.Parameters.Find(option.Name)?.Shape == ParameterShape.Colour
            select option.ValueSpan;
        return
        [
            .. from span in values.Concat(options)
               let argb = ColourNotation.Read(caret.Text.ToString(span))
               where argb is not null
               orderby span.Start
               select new Swatch(span, argb.Value),
        ];
    }

    private static IEnumerable<ExpressionSyntax> ValuesIn(SemanticModel model, BoundCommand command)
    {
        if (command.Is("LOAD") && command.Syntax.Arguments is [MemberAccessSyntax { Members: [NameSyntax member] } access, var value])
        {
            var table = command.ReferenceOf(access) is { } owner ? model.MembersOf(owner) ?? owner.Symbol?.Style?.Type : null;
            return IsColour(table?.Kind == EntityKinds.DataStyle ? null : table, member.Name) ? [value] : [];
        }

        return command.Settings.Where(setting => IsColour(command.Table, setting.Syntax.Name)).Select(setting => setting.Syntax.Value);
    }

    // With the style's type unknown, as in a file that nothing includes yet, any type will do.
    private static bool IsColour(ParameterTable? table, string parameter) => table is null
        ? Catalogue.StyleTypes.Any(type => IsColour(type, parameter))
        : table.Parameters.Find(parameter)?.Shape == ParameterShape.Colour;
}
