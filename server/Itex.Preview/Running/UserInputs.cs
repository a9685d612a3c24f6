using System.Drawing;
using System.Globalization;
using System.Text;
using Itex.Language.Syntax;
using Itex.Language.Text;
using Itex.Preview.Messages;
using Itex.Runtime;
using Itex.Runtime.Data;
using Itex.Runtime.Scenarios;
using Itex.Runtime.Scenes;

namespace Itex.Preview.Running;

/// <summary>Says what the user did as the step of a scenario, so that what is recorded is what was run.</summary>
internal static class UserInputs
{
    /// <exception cref="SimulatorException">The input makes no sense.</exception>
    public static ScenarioStep StepOf(InputParams input, Simulator simulator) => input switch
    {
        { Kind: "press" } => new PressStep(new(null, PointOf(input, simulator.Scene))),
        { Kind: "drag" } => new DragStep(PointOf(input, simulator.Scene)),
        { Kind: "release" } => new ReleaseStep(),
        { Kind: "pressKey", Name: { } key } => new PressStep(new(key)),
        { Kind: "restart" } => new PowerCycleStep(),
        { Kind: "send", Name: { } port, Text: { } text } => new SendStep([new(port, BytesOf(text))]),
        { Kind: "set", Name: { } name, Text: { } text } => SetStepOf(name, text, simulator),
        _ => throw new SimulatorException($"The preview has no input {Wording.Quote(input.Kind)} with those members."),
    };

    private static Point PointOf(InputParams input, Scene scene) =>
        scene.Turn(new(Math.Clamp(input.X, 0, scene.Width - 1), Math.Clamp(input.Y, 0, scene.Height - 1)));

    /// <summary>LOAD would wrap or cut a value that does not fit, but nobody who types one means that.</summary>
    private static SetStep SetStepOf(string name, string text, Simulator simulator)
    {
        var typed = ValueOf(text, simulator.Read(name).IsNumber);
        var value = typed.Number is { } number ? Value.Of(number) : Value.Of(typed.Text);
        if (simulator.WhyNotKept(name, value) is { } reason)
        {
            throw new SimulatorException($"{reason} It was not changed.");
        }

        return new([new(name, typed)]);
    }

    private static ScenarioValue ValueOf(string text, bool isNumber)
    {
        if (!isNumber)
        {
            return new(StringEscapes.Decode(text));
        }

        if (double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) && double.IsFinite(number))
        {
            return ScenarioValue.Of(number);
        }

        if (text.Trim() is ['\\', '\\', .. var digits] && uint.TryParse(digits, NumberStyles.AllowHexSpecifier, null, out var hex))
        {
            return ScenarioValue.Of(hex);
        }

        throw new SimulatorException($"{Wording.Quote(text)} is not a number.");
    }

    /// <summary>
    /// One character to a byte. An escape gives the bytes that it spells, and a character that needs several gives UTF-8.
    /// </summary>
    private static string BytesOf(string text)
    {
        var bytes = new StringBuilder();
        var at = 0;
        foreach (var escape in StringEscapes.Find(text))
        {
            AppendPlain(text[at..escape.Span.Start]);
            at = escape.Span.End;
            bytes.Append(escape.Kind switch
            {
                EscapeKind.Byte => escape.Value,
                EscapeKind.Unicode => Encoding.Latin1.GetString(Encoding.BigEndianUnicode.GetBytes(escape.Value)),
                EscapeKind.Utf8 => Encoding.Latin1.GetString(Encoding.UTF8.GetBytes(escape.Value)),
                _ => throw new SimulatorException($@"{Wording.Quote(escape.Value)} is no escape. Write two hex digits, as in \\0D."),
            });
        }

        AppendPlain(text[at..]);
        return bytes.ToString();

        void AppendPlain(string plain)
        {
            foreach (var rune in plain.EnumerateRunes())
            {
                bytes.Append(rune.Value <= byte.MaxValue
                    ? rune.ToString() : Encoding.Latin1.GetString(Encoding.UTF8.GetBytes(rune.ToString())));
            }
        }
    }
}
