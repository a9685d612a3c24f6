using Itex.Runtime.Data;

namespace Itex.Runtime.Calc;

/// <summary>The CALC methods on numbers.</summary>
internal static class Arithmetic
{
    public static Method? Find(string name) => name switch
    {
        "POW" => c => Value.Of(Math.Pow(c.Number(0), c.Number(1))),
        "ABS" => c => c[0].ToNumber() is var number && number.ToDouble() < 0 ? Operators.Negate(number) : number,
        "EXP" => Plain(Math.Exp),
        "LOG" => Plain(Math.Log),
        "LOG10" => Plain(Math.Log10),
        "SQRT" => Plain(Math.Sqrt),
        "CBRT" => Plain(Math.Cbrt),
        "SIN" => OfAngle(Math.Sin),
        "COS" => OfAngle(Math.Cos),
        "TAN" => OfAngle(Math.Tan),
        "SINH" => OfAngle(Math.Sinh),
        "COSH" => OfAngle(Math.Cosh),
        "TANH" => OfAngle(Math.Tanh),
        "ASIN" => ToAngle(ratio => Math.Asin(WithinOne(ratio, name))),
        "ACOS" => ToAngle(ratio => Math.Acos(WithinOne(ratio, name))),
        "ATAN" => ToAngle(Math.Atan),
        "ASINH" => ToAngle(Math.Asinh),
        "ACOSH" => ToAngle(Math.Acosh),
        "ATANH" => ToAngle(Math.Atanh),
        "ATAN2" => c => Angle(Math.Atan2(c.Number(0), c.Number(1)), c),
        "MIN" => c => Candidates(c).MinBy(value => value.ToDouble()),
        "MAX" => c => Candidates(c).MaxBy(value => value.ToDouble()),
        "RND" => c => Random(c[0].ToNumber(), c.Context.Random),
        _ => Operators.Find(name) is { } apply ? c => apply(c[0], c[1]) : null,
    };

    private static double WithinOne(double ratio, string method) =>
        Math.Abs(ratio) <= 1
            ? ratio
            : throw new ProgramFaultException($"{method} needs a number from -1 to 1, not {NumberText.Short(ratio)}.");

    private static Method Plain(Func<double, double> function) => c => Value.Of(function(c.Number(0)));

    private static Method OfAngle(Func<double, double> function) =>
        c => Value.Of(c.Context.System.UsesRadians ? function(c.Number(0)) : Snap(function(double.DegreesToRadians(c.Number(0)))));

    private static Method ToAngle(Func<double, double> function) =>
        c => Angle(function(c.Count > 1 ? c.Number(0) / c.Number(1) : c.Number(0)), c);

    private static Value Angle(double radians, Calculation c) =>
        Value.Of(c.Context.System.UsesRadians ? radians : Snap(double.RadiansToDegrees(radians)));

    // Converting degrees costs the last digit, which an integer store would turn into a whole unit: the sine of 30 must be a half.
    private static double Snap(double number) => Math.Round(number, 6) is var near && Math.Abs(near - number) < 1e-13 ? near : number;

    private static IEnumerable<Value> Candidates(Calculation c) =>
        Enumerable.Range(0, c.Count).Select(index => c[index])
            .SelectMany(value => value.Kind == ValueKind.Array ? value.Elements.ToArray() : [value]).Select(value => value.ToNumber());

    private static Value Random(Value most, Random random) => most.Kind == ValueKind.Integer && Math.Abs(most.ToDouble()) <= uint.MaxValue
        ? Value.Of(Math.Sign(most.ToInteger()) * random.NextInt64(Math.Abs(most.ToInteger()) + 1))
        : Value.Of(random.NextDouble() * most.ToDouble());
}
