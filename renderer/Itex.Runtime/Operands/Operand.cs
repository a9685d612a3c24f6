using Itex.Language.Catalogues;
using Itex.Language.Positioning;
using Itex.Language.Semantics;
using Itex.Language.Syntax;
using Itex.Runtime.Data;
using Itex.Runtime.Entities;

namespace Itex.Runtime.Operands;

/// <summary>An argument, ready to be read many times.</summary>
internal abstract class Operand
{
    public const EntityKinds AnyValue = EntityKinds.Entity | EntityKinds.Register | EntityKinds.Constant | EntityKinds.Port;

    private const int MostDecimals = 17;

    /// <summary>The word, if it is one bare word.</summary>
    public virtual string? Word => null;

    public static Operand Of(Value value) => new Constant(value);

    /// <param name="wanted">The kinds that a name here may have, besides a variable.</param>
    /// <param name="prefers">See <see cref="NameOperand.Prefers"/>.</param>
    public static Operand Of(
        ExpressionSyntax syntax, EntityKinds wanted, OperandContext context, EntityKinds? prefers = null) => syntax switch
        {
            NumberSyntax number => Of(NumberOf(number)),
            StringSyntax text => Of(Value.Of(text.Value)),
            NameSyntax name => new NameOperand(name.Name, [], wanted, context) { Prefers = prefers },
            MemberAccessSyntax access =>
                new NameOperand(access.Target.Name, [.. access.Members.Select(member => Of(member, AnyValue, context))], wanted, context)
                {
                    Start = access.Span.Start,
                    Prefers = ReusedNames.BeforeDot(access),
                },
            FormattedSyntax formatted => Formatted(formatted.Format, Of(formatted.Value, wanted, context, prefers)),
            SignedSyntax { Sign: Sign.Minus } signed when Of(signed.Value, wanted, context) is var inner =>
                new Computed(() => Operators.Negate(inner.Read())),
            WrapperSyntax wrapper => Of(wrapper.Value, wanted, context),
            BinarySyntax test =>
                new Computed(Conditions.Bind(
                    test, Of(test.Left, wanted, context, prefers), Of(test.Right, wanted, context, prefers), context)),
            _ => new Computed(() => throw ProgramFaultException.Documented(
                DocumentedFact.Arguments, "This argument must be a number, a text or a name.")),
        };

    public abstract Value Read();

    /// <summary>Reads it for a destination whose <c>format</c> says how a date prints.</summary>
    public virtual Value ReadFor(DataType destination) => Read();

    /// <summary>Reads it for a parameter, whose own words come before the program's names.</summary>
    public virtual Value ReadFor(ParameterDefinition parameter) => Read();

    /// <summary>What it names, after any pointers.</summary>
    public virtual Place Place() =>
        throw ProgramFaultException.Documented(
            DocumentedFact.Arguments, $"{Language.Text.Wording.Quote(Read().ToString())} stands where a name is needed.");

    /// <summary>The entity that it names, which is of the wanted kinds.</summary>
    public virtual Entity Entity() => Place().Entity;

    public T Entity<T>()
        where T : Entity => Entity() as T ?? throw new ProgramFaultException("A parameter stands where a name is needed.");

    /// <summary>As a position or size, rounded.</summary>
    public int ReadPixels() => Coordinates.PixelsOf(Read().ToDouble());

    // A float prints with the decimals that it was written with.
    private static Value NumberOf(NumberSyntax number) => number switch
    {
        { IsHex: true } => Value.OfHex((long)number.Value, number.HexDigits),
        { Decimals: { } decimals } => Value.Of(number.Value, Math.Min(decimals, MostDecimals)),
        { IsFloat: false, Value: > long.MinValue and < long.MaxValue } => Value.Of((long)number.Value),
        _ => Value.Of(number.Value),
    };

    private static Computed Formatted(string spec, Operand inner) => ValueFormat.Parse(spec) is { } format
        ? new(() => format(inner.Read()))
        : new(() => throw new NotSimulatedException($"The format %{spec}%"));

    private sealed class Constant(Value value) : Operand
    {
        public override Value Read() => value;
    }

    private sealed class Computed(Func<Value> read) : Operand
    {
        public override Value Read() => read();
    }
}
