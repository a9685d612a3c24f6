namespace Itex.Runtime.Data;

/// <summary>The arithmetic that CALC and IF share. Integers stay integers as long as the result is whole.</summary>
internal static class Operators
{
    public static Func<Value, Value, Value>? Find(string symbol) => symbol switch
    {
        "+" => Add,
        "-" => (a, b) => AreWhole(ref a, ref b) ? Value.Of(a.ToInteger() - b.ToInteger()) : Value.Of(a.ToDouble() - b.ToDouble()),
        "*" => (a, b) => AreWhole(ref a, ref b) ? Value.Of(a.ToInteger() * b.ToInteger()) : Value.Of(a.ToDouble() * b.ToDouble()),
        "/" => (a, b) => Value.Of(a.ToDouble() / Divisor(b)),
        "%" => (a, b) => (a.ToDouble() % Divisor(b)) is var rest && AreWhole(ref a, ref b) ? Value.Of((long)rest) : Value.Of(rest),
        "&" => (a, b) => Value.Of(a.ToInteger() & b.ToInteger()),
        "|" => (a, b) => Value.Of(a.ToInteger() | b.ToInteger()),
        "^" => (a, b) => Value.Of(a.ToInteger() ^ b.ToInteger()),
        _ => null,
    };

    public static Value Add(Value a, Value b) =>
        AreWhole(ref a, ref b) ? Value.Of(a.ToInteger() + b.ToInteger()) : Value.Of(a.ToDouble() + b.ToDouble());

    public static Value Negate(Value value) =>
        value.ToNumber() is { Kind: ValueKind.Integer } whole ? Value.Of(-whole.ToInteger()) : Value.Of(-value.ToDouble());

    /// <summary>Division with no destination to decide its type: whole for integers.</summary>
    public static Value Quotient(Value a, Value b) =>
        (a.ToDouble() / Divisor(b)) is var exact && AreWhole(ref a, ref b) ? Value.Of((long)exact) : Value.Of(exact);

    private static bool AreWhole(ref Value a, ref Value b)
    {
        (a, b) = (a.ToNumber(), b.ToNumber());
        return a.Kind == ValueKind.Integer && b.Kind == ValueKind.Integer;
    }

    private static double Divisor(Value value) =>
        value.ToDouble() is not 0 and var number ? number : throw new ProgramFaultException("Division by zero.");
}
