using Itex.Language.Syntax;
using Itex.Runtime.Data;

namespace Itex.Runtime.Operands;

/// <summary>The operators of IF. A test holds when its value is not zero.</summary>
internal static class Conditions
{
    public static bool Holds(Operand test) => test.Read().ToDouble() != 0;

    public static Func<Value> Bind(BinarySyntax test, Operand left, Operand right, OperandContext context)
    {
        var symbol = test.Operator;
        var observer = context.Observer;
        return symbol switch
        {
            "AND" or "&&" => () => Value.Of(Holds(left) && Holds(right)),
            "OR" or "||" => () => Value.Of(Holds(left) || Holds(right)),
            "=" or "==" => () => Value.Of(Order() == 0),
            "<>" or "!=" => () => Value.Of(Order() != 0),
            "<" => () => Value.Of(Order() < 0),
            ">" => () => Value.Of(Order() > 0),
            "<=" => () => Value.Of(Order() <= 0),
            ">=" => () => Value.Of(Order() >= 0),
            "=-" => () => Value.Of(OrderAgainstNegative() == 0),
            "~=" => () => Value.Of(LengthOrder() == 0),
            "~!" => () => Value.Of(LengthOrder() != 0),
            "~<" => () => Value.Of(LengthOrder() < 0),
            "~>" => () => Value.Of(LengthOrder() > 0),
            "/" => () => Operators.Quotient(left.Read(), ReadDivisor()),
            "%" when Operators.Find(symbol) is { } remainder => () => remainder(left.Read(), ReadDivisor()),
            _ when Operators.Find(symbol) is { } apply => () => apply(left.Read(), right.Read()),
            _ => () => throw new NotSimulatedException($"The operator '{symbol}'"),
        };

        int Order()
        {
            var (a, b) = (left.Read(), right.Read());
            observer?.Compared(test, a, b);
            if (a.IsNumber && b.IsNumber)
            {
                return CompareNumbers(a, b);
            }

            context.Meter.ChargeItems(a.Size + b.Size);
            return Compare(a, b);
        }

        int LengthOrder()
        {
            long length = left.Read().ToString().Length;
            var other = right.Read();
            var otherLength = other.IsNumber ? other.ToInteger() : other.ToString().Length;
            observer?.Compared(test, Value.Of(length), Value.Of(otherLength));
            return length.CompareTo(otherLength);
        }

        int OrderAgainstNegative()
        {
            var number = left.Read();
            var negative = Operators.Negate(right.Read());
            observer?.Compared(test, number, negative);
            return CompareNumbers(number, negative);
        }

        Value ReadDivisor()
        {
            var divisor = right.Read();
            observer?.Divided(divisor);
            return divisor;
        }
    }

    // Against a number, a text counts as the number that LOAD would make of it, if it starts with one.
    private static int Compare(Value a, Value b)
    {
        if (a.Kind == ValueKind.Array && b.Kind == ValueKind.Array)
        {
            return CompareEach(a.Elements, b.Elements);
        }

        var text = a.IsNumber ? b.ToString() : a.ToBuffer();
        NumberText.ReadStart(text, out var digits);
        return (a.IsNumber || b.IsNumber) && (digits > 0 || a.Kind == ValueKind.Array || b.Kind == ValueKind.Array)
            ? CompareNumbers(a, b)
            : CompareTexts(a.ToBuffer(), b.ToBuffer());
    }

    // The module masks the lowest bit of a float before it compares, so that 0.3 + 0.6 equals 0.9.
    private static int CompareNumbers(Value a, Value b) => WithoutLowestBit(a.ToDouble()).CompareTo(WithoutLowestBit(b.ToDouble()));

    private static double WithoutLowestBit(double number) => BitConverter.Int64BitsToDouble(BitConverter.DoubleToInt64Bits(number) & ~1L);

    private static int CompareEach(ReadOnlySpan<Value> a, ReadOnlySpan<Value> b)
    {
        for (var i = 0; i < Math.Min(a.Length, b.Length); i++)
        {
            if ((a[i].IsNumber && b[i].IsNumber ? CompareNumbers(a[i], b[i]) : Compare(a[i], b[i])) is not 0 and var order)
            {
                return order;
            }
        }

        return a.Length.CompareTo(b.Length);
    }

    private static int CompareTexts(string a, string b) =>
        PortEncoding.AsTyped(a) == PortEncoding.AsTyped(b) ? 0 : string.CompareOrdinal(a, b);
}
