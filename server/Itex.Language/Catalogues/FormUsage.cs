namespace Itex.Language.Catalogues;

/// <summary>A form as it would be written, for messages and the reference.</summary>
public static class FormUsage
{
    /// <summary>Gives <c>TEXT(name, value, style[, x, y])</c>. For a CALC method, the method stands in its slot.</summary>
    public static string Of(CommandDefinition command, CommandForm form, CalcMethod? method = null)
    {
        var slots = form.Slots.Select((slot, index) => (slot.IsOptional ? "[" : "") + (index > 0 ? ", " : "")
            + (slot.Shape == ArgumentShape.Method && method is not null ? $"\"{method.Name}\"" : slot.Name) + (slot.Repeats ? "…" : ""));
        return command.IsBare
            ? command.Name : $"{command.Name}({string.Concat(slots)}{new string(']', form.Slots.Count(slot => slot.IsOptional))})";
    }
}
