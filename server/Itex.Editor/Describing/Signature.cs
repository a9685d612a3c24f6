using System.Text;
using Itex.Language.Catalogues;
using Microsoft.CodeAnalysis.Text;

namespace Itex.Editor.Describing;

/// <summary>A form as the manual would print it: <c>TEXT(name, value, style[, x, y])</c>.</summary>
/// <param name="Slots">Where each slot stands in the label.</param>
internal sealed record Signature(string Label, ImmutableArray<TextSpan> Slots)
{
    public static Signature Of(CommandDefinition command, CommandForm form, CalcMethod? method = null)
    {
        if (command.IsBare)
        {
            return new(command.Name, []);
        }

        var label = new StringBuilder(command.Name).Append('(');
        var spans = ImmutableArray.CreateBuilder<TextSpan>();
        foreach (var slot in form.Slots)
        {
            label.Append(slot.IsOptional ? "[" : "").Append(spans.Count > 0 ? ", " : "");
            var name = slot.Shape switch
            {
                ArgumentShape.Method => $"\"{method?.Name ?? slot.Name}\"",
                ArgumentShape.Aim or ArgumentShape.NewPointer => $"{slot.Name}>\"target\"",
                _ => slot.Name,
            };
            spans.Add(new(label.Length, name.Length));
            label.Append(name).Append(slot.Repeats ? "…" : "");
        }

        label.Append(']', form.Slots.Count(slot => slot.IsOptional)).Append(')').Append(command.Body == BodyKind.None ? "" : " { … }");
        return new(label.ToString(), spans.ToImmutable());
    }
}
