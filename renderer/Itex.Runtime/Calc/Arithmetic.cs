using Itex.Runtime.Data;
using Itex.Runtime.Entities;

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
        "ASIN" => ToAngle(Math.Asin),
        "ACOS" => ToAngle(ArcCosine),
        "ATAN" => ToAngle(Math.Atan),
        "ASINH" => ToAngle(Math.Asinh),
        "ACOSH" => ToAngle(Math.Acosh),
        "ATANH" => ToAngle(Math.Atanh),
        "ATAN2" => ArcTangentOfTwo,
        "MIN" => c => Candidates(c).MinBy(value => value.ToDouble()),
        "MAX" => c => Candidates(c).MaxBy(value => value.ToDouble()),
        "RND" => Random,
        "/" or "%" when Operators.Find(name) is { } divide => c => divide(c[0], c.Divisor(1)),
        _ => Operators.Find(name) is { } apply ? c => apply(c[0], c[1]) : null,
    };

    private static double ArcCosine(double ratio) => Math.Abs(ratio) <= 1
        ? Math.Acos(ratio)
        : throw ProgramFaultException.Documented(
            DocumentedFact.CosineRange, $"ACOS needs a number from -1 to 1, not {NumberText.Short(ratio)}.");

    private static Value ArcTangentOfTwo(Calculation c)
    {
        var (rise, run) = (c.Number(0), c.Number(1));
        if (rise == 0 || run == 0)
        {
            c.Context.Reporter.Note(
                NoteKind.Doubtful, "ATAN2 has a zero operand here, which one of the vendor's pages calls an error. A module may stop.");
        }

        return Angle(Math.Atan2(rise, run), c);
    }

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

    private static Value Random(Calculation c)
    {
        var most = c.Number(0);
        if (c.Result.Place().Entity is Variable { Type.IsFloat: true })
        {
            return Value.Of(c.Context.Random.NextDouble() * most);
        }

        var size = (long)Math.Min(Math.Abs(most), uint.MaxValue);
        var drawn = c.Context.Random.NextInt64(size + 1);
        return Value.Of(most < 0 ? -drawn : drawn);
    }
}
