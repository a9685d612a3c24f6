using Itex.Language.Catalogues;
using Itex.Language.Syntax;
using Itex.Runtime.Calc;
using Itex.Runtime.Operands;

namespace Itex.Runtime.Commands;

/// <summary>CALC: finds the method, which may be written out or held in a variable.</summary>
internal static class CalcCommand
{
    public static Action Bind(Call call)
    {
        var machine = call.Machine;
        var operands = call.Arguments[1..^1].Select(argument => Operand.Of(argument, Operand.AnyValue, machine.Operands)).ToArray();
        var context = new CalcContext(
            machine.Names, machine.System, machine.Random, machine.Meter, machine.Reporter, machine.Operands.Observer);
        var calculation = new Calculation(call.At(0), operands, context);
        if (call.Arguments[^1] is StringSyntax written)
        {
            return WithMethod(written.Value);
        }

        var method = Operand.Of(call.Arguments[^1], EntityKinds.Variable, machine.Operands);
        return () => WithMethod(method.Read().ToString())();

        Action WithMethod(string name)
        {
            if (Catalogue.Methods.Find(name.Trim()) is not { } definition)
            {
                return Unknown.Word("CALC method", name, Catalogue.Methods, machine.Project.Config.Known.Methods, machine.Reporter);
            }

            return calculation.With(definition) ?? Unknown.Skip($"The CALC method \"{definition.Name}\"", machine.Reporter);
        }
    }
}
