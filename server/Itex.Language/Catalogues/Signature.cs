using System.Text;
using Microsoft.CodeAnalysis.Text;

namespace Itex.Language.Catalogues;

/// <summary>A form as the manual would print it: <c>TEXT(name, value, style[, x, y])</c>. A CALC method stands in its slot.</summary>
/// <param name="Slots">Where each slot stands in the label.</param>
public sealed record Signature(string Label, ImmutableArray<TextSpan> Slots)
{
    public static Signature Of(CommandDefinition command, CommandForm form, CalcMethod? method = null) =>
        Write(command, form, command.Body == BodyKind.None ? "" : " { … }", slot => slot.Shape switch
        {
            ArgumentShape.Method => $"\"{method?.Name ?? slot.Name}\"",
            ArgumentShape.Aim or ArgumentShape.NewPointer => $"{slot.Name}>\"target\"",
            _ => slot.Name,
        });

    /// <summary>For a message about the count of arguments: only their names, and no body.</summary>
    public static string Brief(CommandDefinition command, CommandForm form, CalcMethod? method) =>
        Write(command, form, "", slot => slot.Shape == ArgumentShape.Method && method is not null ? $"\"{method.Name}\"" : slot.Name).Label;

    private static Signature Write(CommandDefinition command, CommandForm form, string body, Func<Slot, string> nameOf)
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
            label.Append(slot.MayBeEmpty ? "[" : "");
            var name = spans.Count == 0 && form.Operation is { } operation ? $"\"{operation}\"" : nameOf(slot);
            spans.Add(new(label.Length, name.Length));
            label.Append(name).Append(slot.Repeats ? "…" : "").Append(slot.MayBeEmpty ? "]" : "");
        }

        label.Append(']', form.Slots.Count(slot => slot.IsOptional)).Append(')').Append(body);
        return new(label.ToString(), spans.ToImmutable());
    }
}
