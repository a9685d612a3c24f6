using System.Drawing;
using System.Globalization;
using Microsoft.CodeAnalysis.Text;

namespace Itex.Runtime.Scenarios;

public abstract record ScenarioStep
{
    /// <summary>Its place in the file that it was read from.</summary>
    public TextSpan Span { get; init; }
}

/// <summary>A key by name, or else a point in the program's coordinates.</summary>
public sealed record TouchTarget(string? Key, Point Point = default)
{
    public static TouchTarget At(int x, int y) => new(null, new(x, y));
}

/// <summary>A number or a text.</summary>
public sealed record ScenarioValue(string Text, double? Number = null)
{
    public static ScenarioValue Of(double number) => new(number.ToString(CultureInfo.InvariantCulture), number);
}

/// <summary>One member of a step's object: a variable, component or port, and what goes with it.</summary>
public sealed record Named<T>(string Name, T Value, TextSpan Span = default);

public sealed record TapStep(TouchTarget Target) : ScenarioStep;

public sealed record PressStep(TouchTarget Target) : ScenarioStep;

/// <summary>Press, wait and release.</summary>
public sealed record HoldStep(TouchTarget Target, int Milliseconds) : ScenarioStep;

/// <summary>Moves the finger that is down.</summary>
public sealed record DragStep(Point To) : ScenarioStep;

/// <param name="Key">Null for whatever is pressed.</param>
public sealed record ReleaseStep(string? Key = null) : ScenarioStep;

public sealed record WaitStep(int Milliseconds) : ScenarioStep;

/// <param name="Ports">Each character is one byte, U+0000 to U+00FF.</param>
public sealed record SendStep(ImmutableArray<Named<string>> Ports) : ScenarioStep;

/// <param name="Values">Inputs such as ADC1, K03 and ENC1VAL, or variables.</param>
public sealed record SetStep(ImmutableArray<Named<ScenarioValue>> Values) : ScenarioStep;

public sealed record ClockStep(DateTime Time) : ScenarioStep
{
    public const string Format = "yyyy-MM-dd'T'HH:mm:ss";
}

/// <summary>Off and on again: only EEPROM and the card survive.</summary>
public sealed record PowerCycleStep : ScenarioStep;

/// <summary>Does what <c>SHOW(page)</c> does.</summary>
public sealed record ShowPageStep(string Page) : ScenarioStep;

/// <summary>Commands from the debug console. A scenario's file has no such step.</summary>
public sealed record CommandStep(string Text) : ScenarioStep;

public sealed record ExpectStep : ScenarioStep
{
    /// <summary>The page on top.</summary>
    public string? Page { get; init; }

    /// <summary>Variables, text components, pins, and members such as <c>PWM.duty1</c>.</summary>
    public ImmutableArray<Named<ScenarioValue>> Values { get; init; } = [];

    /// <summary>What each port has sent since it was last checked, one character to a byte.</summary>
    public ImmutableArray<Named<string>> Sent { get; init; } = [];

    /// <summary>The whole content of files on the card, one character to a byte.</summary>
    public ImmutableArray<Named<string>> Files { get; init; } = [];

    /// <summary>Whether pages and components are on the screen.</summary>
    public ImmutableArray<Named<bool>> Visible { get; init; } = [];
}

/// <param name="File">A PNG, relative to the scenario's folder.</param>
public sealed record ScreenshotStep(string File) : ScenarioStep;
