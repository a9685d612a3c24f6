using Itex.Language.Catalogues;
using Itex.Language.Semantics;
using Itex.Language.Syntax;
using Itex.Runtime.Data;
using Itex.Runtime.Display;
using Itex.Runtime.Entities;
using Itex.Runtime.Modules;
using Itex.Runtime.Operands;

namespace Itex.Runtime.Commands;

/// <summary>VAR and LOAD.</summary>
internal static class DataCommands
{
    // Of all LOAD's forms together, since what a pointer stands for can change from one run to the next.
    private static readonly EntityKinds Destinations =
        Catalogue.Commands.Find("LOAD")!.Forms.Aggregate(EntityKinds.None, (kinds, form) => kinds | form.Slots[0].Kinds);

    public static Action Variable(Call call)
    {
        var (machine, styleName) = (call.Machine, StyleOf(call));
        var aim = call.Arguments[0] as AimSyntax;
        var written = ((aim?.Pointer ?? call.Arguments[0]) as NameSyntax)?.Name;
        var newName = aim is null
            ? call.NewName()
            : () => written ?? throw ProgramFaultException.Documented(DocumentedFact.Arguments, "VAR needs a name first.");
        var first = aim is null ? call.Get("value") : TargetName(aim.Target, machine);
        var sizes = call.From(aim is null ? 3 : 2);
        return () =>
        {
            var style = styleName.Entity<Style>();
            var name = style.DataType.IsPointer && written is not null ? written : newName();
            if (aim is not null && !style.DataType.IsPointer)
            {
                throw new ProgramFaultException($"'{name}' is aimed with '>', so it needs a style such as PTR, not '{style.Name}'.");
            }

            var dimensions = DimensionsOf(name, sizes, out var count);
            machine.Names.CheckRoom(name, count * style.DataType.ElementBytes);
            machine.Meter.ChargeItems(count / 4);
            var variable = new Variable(name, style, dimensions, first.ReadFor(style.DataType), machine.Meter, machine.Lasting.Variables);
            if (style.DataType.IsEeprom)
            {
                machine.Lasting.Eeprom.Attach(variable);
            }

            machine.Names.Define(variable);
            machine.Lasting.Variables.Observer?.WasWritten(new(variable, 0, variable.Count, IsDefinition: true));
        };
    }

    public static Action Store(Call call)
    {
        var machine = call.Machine;
        var preferred = call.SlotAt(0).Kinds | EntityKinds.Variable;
        var destination = Operand.Of(call.Arguments[0], Destinations, machine.Operands, preferred);
        var stored = call.Form.Name == "mergePages" ? default(EntityKinds?) : ReusedNames.Stored;
        var sources = call.Arguments.Skip(1).Select(argument => Operand.Of(argument, Operand.AnyValue, machine.Operands, stored)).ToArray();
        var values = new Value[sources.Length];
        return () =>
        {
            var place = destination.Place();
            if (place.Entity is Page page)
            {
                PageCommands.Merge(page, sources, machine);
                return;
            }

            try
            {
                for (int i = 0, size = 0; i < values.Length; i++)
                {
                    values[i] = ReadFor(place, sources[i]);
                    machine.Meter.ChargeItems(values[i].Size + 4);
                    if ((size += values[i].Size) > RuntimeLimits.TextLength)
                    {
                        throw ProgramFaultException.Limit("What this LOAD joins", RuntimeLimits.TextLength, "characters or elements");
                    }
                }

                place.Write(values);
            }
            finally
            {
                // A large array must not stay alive in every command that once copied it.
                Array.Clear(values);
            }
        };
    }

    public static Action Aim(Call call)
    {
        var aim = call.Arguments[0] as AimSyntax ?? throw ProgramFaultException.Documented(
            DocumentedFact.Arguments, "LOAD needs a destination and a value.");
        var pointer = Operand.Of(aim.Pointer, EntityKinds.Variable, call.Machine.Operands) as NameOperand
            ?? throw ProgramFaultException.Documented(DocumentedFact.Arguments, "A pointer must stand before '>'.");
        Operand[] parts = [TargetName(aim.Target, call.Machine), .. call.From(1)];
        return () =>
        {
            var place = pointer.Unfollowed();
            if (place.Entity is not Variable { IsPointer: true })
            {
                throw new NotSimulatedException($"Aiming '{place.Entity.Name}', which is no pointer,");
            }

            // The pointer refuses a name that is too long, so there is no need to finish one.
            var name = "";
            for (var i = 0; i < parts.Length && name.Length <= RuntimeLimits.NameLength; i++)
            {
                name += parts[i].Read().ToString();
            }

            place.Write(Value.Of(name));
        };
    }

    // A file object holds nothing here, so any plain style will do in place of one that the catalogue lacks.
    private static Operand StyleOf(Call call)
    {
        var machine = call.Machine;
        var style = call.Get("style");
        var isUnlisted = style is NameOperand { Found: null } && call.Arguments[0] is NameSyntax name
            && machine.Project.Model.Find(name.Name)?.Declaration.Command.References.Any(FileObjects.IsUnlistedStyle) == true;
        return isUnlisted ? new NameOperand("U32", [], EntityKinds.DataStyle, machine.Operands) : style;
    }

    private static Value ReadFor(in Place destination, Operand source) => destination switch
    {
        { Entity: Variable variable } => source.ReadFor(variable.Type),
        { Entity: Configurable owner, Parameter: { } name } when owner.Current.Table.Parameters.Find(name) is { } parameter =>
            source.ReadFor(parameter),
        _ => source.Read(),
    };

    private static Operand TargetName(ExpressionSyntax syntax, Machine machine) => Operand.Of(syntax, Operand.AnyValue, machine.Operands);

    private static ImmutableArray<int> DimensionsOf(string name, Operand[] sizes, out long count)
    {
        var dimensions = ImmutableArray.CreateRange(sizes.Select(size => size.Read().ToCount()));
        count = 1;
        foreach (var size in dimensions)
        {
            count *= size >= 1
                ? size
                : throw new ProgramFaultException($"'{name}' cannot have a dimension of {size}: it must be at least 1.");
            if (count > RuntimeLimits.ArrayElements)
            {
                throw ProgramFaultException.Limit($"The array '{name}'", RuntimeLimits.ArrayElements, "elements");
            }
        }

        return dimensions;
    }
}
