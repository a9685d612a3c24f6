using Itex.Language.Semantics;
using Itex.Language.Syntax;
using Itex.Language.Text;
using Itex.Runtime.Data;
using Itex.Runtime.Modules;
using Itex.Runtime.Operands;
using Itex.Runtime.Ports;

namespace Itex.Runtime.Commands;

/// <summary><c>FILE("APPEND")</c>.</summary>
internal sealed class AppendCommand(Call call)
{
    private const int FirstDataArgument = 6;
    private const int StepsPerAppend = 20;
    private const long Success = 0;

    // The module's own error numbers are not known.
    private const long Failure = 1;

    private readonly Machine machine = call.Machine;
    private readonly Operand? result = UnlessEmpty(call, "result");
    private readonly Operand fileObject = call.Get("fileObject");
    private readonly Operand path = call.Get("path");
    private readonly Operand? written = UnlessEmpty(call, "written");
    private readonly Operand? count = UnlessEmpty(call, "count");
    private readonly Operand[] data = call.From(FirstDataArgument);

    public static Action Bind(Call call) => new AppendCommand(call).Run;

    private static Operand? UnlessEmpty(Call call, string slot)
    {
        var index = call.Form.Slots.TakeWhile(before => before.Name != slot).Count();
        return call.Arguments[index] is MissingSyntax ? null : call.At(index);
    }

    private void Run()
    {
        // The file object must exist, but holds nothing once the file is closed again.
        fileObject.Place();
        var resultPlace = result?.Place();
        var writtenPlace = written?.Place();
        var text = path.Read().ToString();
        machine.Meter.Charge(StepsPerAppend);
        machine.Meter.ChargeItems(text.Length);
        var target = AppendPath.Parse(text);
        if (target is { Drive: Drive.Nand, Problem: null })
        {
            throw new NotSimulatedException("Appending to a file in flash");
        }

        var bytes = ReadData();
        var problem = target.Problem ?? machine.Lasting.Card.Append(target.Name, bytes);
        if (problem is not null)
        {
            Fail($"{Wording.Quote(text)} {problem.Reason}, so nothing was written.", problem.IsCertain);
        }

        writtenPlace?.Write(Value.Of(problem is null ? (long)bytes.Length : 0));
        resultPlace?.Write(Value.Of(problem is null ? Success : Failure));
    }

    private byte[] ReadData()
    {
        var bytes = new List<byte>();
        foreach (var operand in data)
        {
            var text = operand.Read().ToString();
            machine.Meter.ChargeItems(text.Length + 4);
            if (bytes.Count + text.Length > RuntimeLimits.TextLength)
            {
                throw ProgramFaultException.Limit("What this FILE joins", RuntimeLimits.TextLength, "characters");
            }

            bytes.AddRange(PortEncoding.SingleBytes(text));
        }

        return [.. count is null ? bytes : bytes.Take(count.Read().ToCount())];
    }

    private void Fail(string message, bool isCertain)
    {
        if (result is null && isCertain)
        {
            throw ProgramFaultException.Documented(DocumentedFact.FileFailure, message);
        }

        machine.Reporter.Note(isCertain ? NoteKind.Ignored : NoteKind.Doubtful, message);
    }
}
