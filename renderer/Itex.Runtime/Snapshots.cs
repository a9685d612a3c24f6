using Itex.Runtime.Data;
using Itex.Runtime.Hardware;

namespace Itex.Runtime;

/// <param name="Type">As in a data style: <c>U8</c>, <c>TEXT</c>, <c>FLOAT</c>, <c>POINTER</c>…</param>
/// <param name="Dimensions">Empty unless it is an array.</param>
/// <param name="PointerTarget">The name that a single pointer is aimed at. An array of pointers reads as its targets' names.</param>
public sealed record VariableInfo(string Name, string Type, ImmutableArray<int> Dimensions, bool IsEeprom, string? PointerTarget);

/// <param name="Name">Such as <c>K05</c>.</param>
public sealed record PinState(int Number, string Name, bool IsOutput, bool Level);

/// <summary>An analogue input's reading, or an encoder's count.</summary>
/// <param name="Name">What the program reads: <c>ADC1</c>, <c>ENC1VAL</c>.</param>
public sealed record InputState(int Number, string Name, long Value);

/// <summary>One PWM output, in the numbers that the program gave.</summary>
public sealed record PwmState(int Number, bool IsActive, double Cycle, double Duty, string Polarity);

/// <summary>A <c>keyio</c> key that would answer now, and the pins that it joins.</summary>
public sealed record MatrixKey(string Name, int FirstPin, int SecondPin);

/// <summary>The hardware that the program uses, and its state.</summary>
/// <param name="IsBuzzing">Null if the program does not use the buzzer.</param>
public sealed record HardwareState(
    ImmutableArray<PinState> Pins,
    ImmutableArray<MatrixKey> MatrixKeys,
    ImmutableArray<InputState> Adcs,
    ImmutableArray<InputState> Encoders,
    ImmutableArray<PwmState> Pwm,
    bool? IsBuzzing,
    int Backlight);
