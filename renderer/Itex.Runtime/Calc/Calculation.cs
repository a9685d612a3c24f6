using Itex.Language.Catalogues;
using Itex.Language.Syntax;
using Itex.Runtime.Data;
using Itex.Runtime.Entities;
using Itex.Runtime.Execution;
using Itex.Runtime.Operands;

namespace Itex.Runtime.Calc;

internal delegate Value Method(Calculation calculation);

/// <summary>The parts of the module that CALC works with.</summary>
internal sealed record CalcContext(
    NameTable Names, SystemSetup System, Random Random, StepMeter Meter, Reporter Reporter, RunObserver? Observer);

/// <summary>One CALC command, as its method sees it. A method reads each operand once, since reading a port empties it.</summary>
internal sealed class Calculation(Operand result, Operand[] operands, CalcContext context)
{
    private bool takesSingleNumbers;

    public Operand Result { get; } = result;

    public Operand[] Operands { get; } = operands;

    public CalcContext Context { get; } = context;

    public int Count => Operands.Length;

    public Value this[int index]
    {
        get
        {
            var value = index < Operands.Length
                ? Operands[index].Read()
                : throw new ProgramFaultException("This method needs more operands.");
            Context.Meter.ChargeItems(value.Size * 4L);
            return takesSingleNumbers && value.Elements.Length > 1 ? throw new NotSimulatedException("Arithmetic on a whole array") : value;
        }
    }

    private static Method? Find(string name) =>
        Arithmetic.Find(name) ?? TextMethods.Find(name) ?? BufferMethods.Find(name) ?? EntityMethods.Find(name);

    public double Number(int index) => this[index].ToDouble();

    public Value Divisor(int index)
    {
        var divisor = this[index];
        Context.Observer?.Divided(divisor);
        return divisor;
    }

    public int Whole(int index) => this[index].ToCount();

    /// <summary>A numeric array counts as bytes.</summary>
    public string Text(int index) => this[index].ToBuffer();

    /// <summary>Characters to look for, where a number is one character's code.</summary>
    public string Characters(int index) => this[index] is var value && value.IsNumber ? ValueFormat.Raw(value) : value.ToBuffer();

    /// <summary>The number, plus the operand that may follow to be added.</summary>
    public Value Plus(long number, int index) => index < Count ? Operators.Add(Value.Of(number), this[index]) : Value.Of(number);

    /// <summary>Writes back what is left of the first operand, if that is something that can be written.</summary>
    public void Leave(string rest)
    {
        if (Operands[0] is NameOperand source && source.Place() is { Entity: Variable or Display.TextComponent } place)
        {
            // Bytes that an array no longer holds become zero.
            place.Write(Value.Of(place.Read() is { Elements: [{ IsNumber: true }, ..] } array ? rest.PadRight(array.Size, '\0') : rest));
        }
    }

    /// <summary>What the command does with one method. Null if that method is not simulated.</summary>
    public Action? With(CalcMethod definition)
    {
        if (Find(definition.Name) is not { } method)
        {
            return null;
        }

        takesSingleNumbers = definition.Name is not ("MIN" or "MAX") && Arithmetic.Find(definition.Name) is not null;
        return () =>
        {
            var value = method(this);
            if (value.Kind == ValueKind.Float && !double.IsFinite(value.ToDouble()))
            {
                Context.Reporter.Note(
                    NoteKind.Doubtful,
                    $"\"{definition.Name}\" has no finite result here, so 0 is stored. A module may stop with an error.");
                value = Value.Of(0);
            }

            Result.Place().Write(value);
        };
    }
}
