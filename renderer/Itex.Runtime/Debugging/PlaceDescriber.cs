using System.Globalization;
using Itex.Language.Catalogues;
using Itex.Runtime.Data;
using Itex.Runtime.Display;
using Itex.Runtime.Entities;
using Itex.Runtime.Modules;
using Itex.Runtime.Operands;
using Itex.Runtime.Ports;

namespace Itex.Runtime.Debugging;

/// <summary>Turns the entities of a running program into what the debugger shows.</summary>
internal sealed class PlaceDescriber(Machine machine)
{
    private const int ElementsInSummary = 8;
    private const int LongestSummary = 512;

    public Machine Machine => machine;

    public static InspectedValue Describe(string name, Value value) => new(name, SummaryOf(value)) { Printed = value.ToString() };

    public InspectedValue Describe(Entity entity) => Describe(new Place(entity));

    public InspectedValue Describe(Place place)
    {
        var entity = place.Entity;
        if (entity is Variable variable)
        {
            return DescribeVariable(variable, place);
        }

        if (place.Parameter is { } parameter)
        {
            return Describe(parameter, entity.Peek(place)) with { Path = $"{entity.Name}.{parameter}", IsWritable = true };
        }

        if (entity is PageAlias alias)
        {
            return Describe(alias.Page);
        }

        var kind = EntityKindNames.Describe(entity.Kinds);
        var holdsValue = entity is TextComponent or Register or Port or Unsimulated;
        var described = holdsValue ? Describe(entity.Name, entity.Peek(place)) : new(entity.Name, kind);
        return described with
        {
            Summary = entity is Component { State.IsHidden: true } ? $"{described.Summary} (hidden)" : described.Summary,
            Type = kind,
            Path = entity.Name,
            HasChildren = entity is Component or Page or Configurable,
            IsWritable = entity is TextComponent or Register,
        };
    }

    public IEnumerable<InspectedValue> ChildrenOf(Place place, int start, int count)
    {
        if (place.Entity is Variable array && place.Depth < array.Dimensions.Length)
        {
            var first = Math.Min(start, array.Dimensions[place.Depth]);
            var indices = Enumerable.Range(first, Math.Min(count, array.Dimensions[place.Depth] - first));
            return indices.Select(index => Describe(array.Index(place, index)) with { Name = Number(index) });
        }

        var children = place.Entity switch
        {
            Variable { IsPointer: true } => TargetOf(place) is { } target ? [Describe(target)] : [],
            Component component => DetailsOf(component),
            Page page => page.Components.Select(Describe),
            Configurable owner => ParametersOf(owner),
            _ => [],
        };
        return children.Skip(start).Take(count);
    }

    private static string Number(int number) => number.ToString(CultureInfo.InvariantCulture);

    private static string SummaryOf(Value value)
    {
        var text = value.ToString();
        var shown = text.Length > LongestSummary ? $"{text[..LongestSummary]}…" : text;
        return value.IsNumber ? shown : $"\"{shown}\"";
    }

    private static string SummaryOfRow(Variable array, Place row)
    {
        var size = array.Dimensions[row.Depth];
        if (row.Depth + 1 < array.Dimensions.Length)
        {
            return "[…]";
        }

        var first = Enumerable.Range(row.Offset, Math.Min(size, ElementsInSummary)).Select(offset => SummaryOf(array.ElementAt(offset)));
        return $"[{string.Join(", ", first)}{(size > ElementsInSummary ? ", …" : "")}]";
    }

    private InspectedValue DescribeVariable(Variable variable, Place place)
    {
        var part = VariablePart.Of(variable, place.Offset, place.Depth);
        var name = part.ToString();
        var sizes = variable.Dimensions[place.Depth..];
        InspectedValue described;
        if (!sizes.IsEmpty)
        {
            described = new(name, SummaryOfRow(variable, place)) { Elements = sizes[0], HasChildren = true };
        }
        else if (variable.IsPointer)
        {
            described = DescribePointer(name, variable.TargetAt(place.Offset), TargetOf(place));
        }
        else
        {
            described = Describe(name, variable.ElementAt(place.Offset)) with { IsWritable = true };
        }

        var type = variable.Type.Name + string.Concat(sizes.Select(size => $"[{size}]")) + (variable.Type.IsEeprom ? " EEPROM" : "");
        return described with { Type = type, Path = name, Variable = part };
    }

    private InspectedValue DescribePointer(string name, string targetName, Place? target)
    {
        InspectedValue described;
        if (target is { } place)
        {
            var value = Describe(place);
            described = new(name, $"> {targetName}: {value.Summary}") { Printed = value.Printed, HasChildren = true };
        }
        else
        {
            described = new(name, targetName.Length == 0 ? "> nothing" : $"> {targetName}, which leads to nothing");
        }

        return described with { IsPointer = true, IsWritable = true };
    }

    /// <summary>Where a pointer leads, through any others. Null if it leads nowhere.</summary>
    private Place? TargetOf(Place pointer)
    {
        try
        {
            var target = machine.Names.Follow(pointer, Operand.AnyValue);
            return target.Entity is Unsimulated ? null : target;
        }
        catch (Exception exception) when (exception is ProgramFaultException or NotSimulatedException)
        {
            return null;
        }
    }

    private IEnumerable<InspectedValue> DetailsOf(Component component)
    {
        var state = component.State;
        if (component.Shown.Text is { } drawn && drawn != state.Text)
        {
            yield return Describe("text until the redraw", Value.Of(drawn));
        }

        yield return new("hidden", state.IsHidden ? "yes" : "no");
        yield return new("x", Number(state.Position.X));
        yield return new("y", Number(state.Position.Y));
        yield return Describe(state.Style) with { Name = "style", Summary = state.Style.Name };
    }

    private IEnumerable<InspectedValue> ParametersOf(Configurable owner) =>
        from parameter in owner.Current.Table.Parameters
        where owner.Current.Find(parameter.Name) is not null
        select Describe(new Place(owner, Parameter: parameter.Name));
}
