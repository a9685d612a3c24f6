using Itex.Language.Catalogues;
using Itex.Language.Semantics;
using Itex.Language.Syntax;

namespace Itex.Runtime.Exploring;

/// <summary>The inputs that a program listens to, besides its keys and ports. It never changes, so threads can share it.</summary>
internal sealed class ProgramSurvey
{
    /// <param name="started">The program after its start-up.</param>
    public ProgramSurvey(Simulator started, Vocabulary vocabulary)
    {
        var model = started.Project.Model;
        var hardware = started.Hardware;
        var named = model.References.Select(reference => reference.BuiltIn).OfType<BuiltIn>().Select(name => name.Name).ToHashSet();
        Vocabulary = vocabulary;
        Pins = [.. hardware.Pins.Where(pin => !pin.IsOutput).Select(pin => pin.Name)];
        Adcs = [.. hardware.Adcs.Select(adc => adc.Name)];
        Encoders = [.. hardware.Encoders];
        ReadsTouch = named.Overlaps(["TOUCHX", "TOUCHY", "TOUCHI"]);
        ReadsClock = named.Any(name => name is ['R', 'T', 'C' or 'A', ..]);

        // No source gives the range of an ADC, so the larger one is used only for a program that seems to expect it.
        var expectsTwelveBits = model.Commands.Where(command => command.Is("IF") || command.Is("CALC")).SelectMany(NumbersIn)
            .Any(number => number is > 1024 and <= 4096);
        HighestReading = expectsTwelveBits ? 4095 : 1023;
    }

    public Vocabulary Vocabulary { get; }

    public ImmutableArray<string> Pins { get; }

    public ImmutableArray<string> Adcs { get; }

    public ImmutableArray<InputState> Encoders { get; }

    public int HighestReading { get; }

    /// <summary>It matters where on a key, or on the screen, a finger is.</summary>
    public bool ReadsTouch { get; }

    public bool ReadsClock { get; }

    private static IEnumerable<double> NumbersIn(BoundCommand command) =>
        Vocabulary.OwnNodesOf(command).OfType<NumberSyntax>().Select(number => number.Value);
}
