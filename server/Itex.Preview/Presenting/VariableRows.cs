using Itex.Preview.Messages;
using Itex.Runtime;

namespace Itex.Preview.Presenting;

/// <summary>The rows of the variables panel: those that pass the filter, and the elements of each array that is open.</summary>
internal sealed class VariableRows(Simulator simulator, VariableQuery query, Locations locations)
{
    private const int MostRows = 300;
    private const int LongestValue = 512;
    private const int ElementsInSummary = 8;

    private readonly ValueList<VariableRow> rows = [];
    private readonly string filter = query.Filter?.Trim() ?? "";
    private int omitted;

    public VariablesSection Build()
    {
        // A filter such as `samples.400` reaches an element past the rows that are listed.
        var parts = filter.Split('.', StringSplitOptions.RemoveEmptyEntries);
        foreach (var variable in simulator.Variables)
        {
            if (parts.Length <= 1 && variable.Name.Contains(parts.FirstOrDefault() ?? "", StringComparison.OrdinalIgnoreCase))
            {
                Add(variable, variable.Name, 0, 0);
            }
            else if (parts.Length > 1 && variable.Name == parts[0] && parts.Length - 1 <= variable.Dimensions.Length)
            {
                Add(variable, string.Join('.', parts), parts.Length - 1, 0);
            }
        }

        return new(rows, omitted);
    }

    private void Add(VariableInfo variable, string name, int indices, int depth)
    {
        if (rows.Count == MostRows)
        {
            omitted++;
            return;
        }

        var rest = variable.Dimensions[indices..];
        var sizes = string.Concat(rest.Select(size => $"[{size}]"));
        var location = variable.IsEeprom && depth == 0 ? " EEPROM" : "";
        var type = variable.Type + sizes + location;
        var value = rest.IsEmpty ? Read(name) : Summary(name, rest);
        var isEditable = rest.IsEmpty && value?.Length <= LongestValue;
        var shown = value?.Length > LongestValue ? $"{value[..LongestValue]}…" : value ?? "";
        var target = rest.IsEmpty && variable.Type == "POINTER" ? TargetOf(variable, name) : null;
        rows.Add(new(name, type, shown, depth, !rest.IsEmpty, isEditable, target, locations.OfName(variable.Name)));
        if (!rest.IsEmpty && query.Expanded?.Contains(name) == true)
        {
            var listed = Math.Min(rest[0], MostRows);
            omitted += rest[0] - listed;
            for (var i = 0; i < listed; i++)
            {
                Add(variable, $"{name}.{i}", indices + 1, depth + 1);
            }
        }
    }

    /// <summary>An element of an array of pointers reads as its target's value, but its row reads as the targets' names.</summary>
    private string TargetOf(VariableInfo variable, string name)
    {
        var target = variable.PointerTarget ?? TargetOfElement(variable, name);
        return target.Length > 0 ? Escaping.Visible(target) : "nothing";
    }

    private string TargetOfElement(VariableInfo variable, string name)
    {
        var dot = name.LastIndexOf('.');
        var isElement = int.TryParse(name.AsSpan(dot + 1), out var index) && index >= 0 && index < variable.Dimensions[^1];
        if (!isElement)
        {
            return "";
        }

        try
        {
            return simulator.Read(name[..dot]).Elements[index].ToString();
        }
        catch (SimulatorException)
        {
            return "";
        }
    }

    private string Summary(string name, ImmutableArray<int> dimensions)
    {
        if (dimensions is not [var size])
        {
            return "…";
        }

        var first = string.Join(", ", Enumerable.Range(0, Math.Min(size, ElementsInSummary)).Select(i => Read($"{name}.{i}")));
        return size > ElementsInSummary ? $"{first}, …" : first;
    }

    /// <summary>Null for a pointer to something that holds no value.</summary>
    private string? Read(string name)
    {
        try
        {
            return Escaping.Visible(simulator.Read(name).ToString());
        }
        catch (SimulatorException)
        {
            return null;
        }
    }
}
