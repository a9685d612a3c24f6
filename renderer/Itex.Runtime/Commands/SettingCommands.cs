using Itex.Language.Catalogues;
using Itex.Language.Syntax;
using Itex.Runtime.Data;
using Itex.Runtime.Entities;
using Itex.Runtime.Execution;
using Itex.Runtime.Modules;
using Itex.Runtime.Operands;

namespace Itex.Runtime.Commands;

/// <summary>STYLE and SETUP. Each line of the body is a step of its own, so that an error or a note points at it.</summary>
internal static class SettingCommands
{
    public static Action Style(Call call)
    {
        var (machine, name, basis) = (call.Machine, call.NewName(), call.Get("base"));
        var type = basis.Word is { } word ? Catalogue.StyleTypes.Find(word) : null;
        return Configure(call, () =>
        {
            var start = type is null || machine.Names.Own(basis.Word!) is Style ? basis.Entity<Style>().Current : new(type, machine.Module);
            var style = new Style(name(), start, machine.Settings, machine.Screen.Pending);
            machine.Names.Define(style);
            return style;
        });
    }

    public static Action Setup(Call call) => Configure(call, call.At(0).Entity<Setup>);

    private static Action Configure(Call call, Func<Configurable> find)
    {
        Configurable target = null!;
        var settings = (call.Syntax.Body?.Statements ?? []).OfType<SettingSyntax>().Where(setting => !setting.HasErrors);
        var lines = new Block(() => settings.Select(setting =>
        {
            var values = setting.Values.Select(value => OperandOf(value, call.Machine)).ToArray();
            return Instruction.Of(call.Origin.At(setting.Span), () =>
            {
                Set(target, setting.Name, values, call.Machine);
                if (setting.Redraws)
                {
                    call.Machine.Reporter.Note(NoteKind.Doubtful, "';;' after a parameter is read as ';'. A module may refuse it.");
                }
            });
        }));
        return () =>
        {
            target = find();
            call.Machine.Scheduler.Call(new(lines, FrameKind.Inline));
        };
    }

    // A path keeps its escapes as written, since a colour in its options is a hex number.
    private static Operand OperandOf(ExpressionSyntax value, Machine machine) =>
        value is StringSyntax path && CardPath.Parse(path).Drive != Drive.None
            ? Operand.Of(Value.Of(path.Raw))
            : Operand.Of(value, Operand.AnyValue, machine.Operands);

    private static void Set(Configurable target, string name, Operand[] values, Machine machine)
    {
        var parameters = target.Current.Table.Parameters;
        if (parameters.Find(name) is not { } parameter)
        {
            Unknown.Word("parameter", name, parameters, machine.Project.Config.Known.Parameters, machine.Reporter)();
        }
        else if (parameter.Shape is ParameterShape.Name or ParameterShape.Text && values.Length > 1)
        {
            target.Set(
                parameter,
                Value.Of(string.Join(parameter.Shape == ParameterShape.Name ? "," : "", values.Select(value => value.ReadFor(parameter)))));
        }
        else
        {
            foreach (var value in values)
            {
                target.Set(parameter, value.ReadFor(parameter));
            }
        }
    }
}
