using Itex.Language.Catalogues;
using Itex.Runtime.Data;

namespace Itex.Runtime.Entities;

/// <summary>A parameter's value: a choice in its long spelling, a colour as 0xAARRGGBB, a name with what it stands for.</summary>
internal readonly record struct Setting(Value Value, Entity? Entity = null);

/// <summary>The values of one style, setup or LIB at one moment, over the catalogue's defaults.</summary>
internal sealed class Parameters(
    ParameterTable table, ModuleDefinition module, ImmutableDictionary<ParameterDefinition, Setting>? given = null)
{
    private readonly ImmutableDictionary<ParameterDefinition, Setting> given = given ?? [];

    public ParameterTable Table { get; } = table;

    public Parameters With(ParameterDefinition parameter, Setting setting) => new(Table, module, given.SetItem(parameter, setting));

    /// <summary>Null when it is not set and has no default.</summary>
    public Value? Find(string name)
    {
        if (Table.Parameters.Find(name) is not { } parameter)
        {
            return null;
        }

        if (given.TryGetValue(parameter, out var setting))
        {
            return setting.Value;
        }

        return parameter.Default switch
        {
            null => null,
            "screenWidth" => Value.Of(module.Width),
            "screenHeight" => Value.Of(module.Height),
            var text when parameter.Shape == ParameterShape.Colour => Value.Of(Catalogue.Colours.Find(text)!.Argb),
            var text => NumberText.ReadWhole(text) ?? Value.Of(text.Trim('"')),
        };
    }

    public Entity? EntityOf(string name) => given.GetValueOrDefault(Table.Parameters.Find(name)!).Entity;

    public string Word(string name) => Find(name)?.ToString() ?? "";

    public uint? Colour(string name) => (uint?)Find(name)?.ToInteger();

    /// <summary>Rounded, and held within the catalogue's range: the linter is what reports a value outside it.</summary>
    public int? Number(string name)
    {
        if (Find(name) is not { } value)
        {
            return null;
        }

        var range = Table.Parameters.Find(name)!.Range;
        var number = Math.Clamp(
            value.ToDouble(),
            range?.Min?.On(module) ?? -Scenes.Placement.MaxCoordinate,
            range?.Max?.On(module) ?? Scenes.Placement.MaxCoordinate);
        return (int)Math.Round(number, MidpointRounding.AwayFromZero);
    }

    public int Whole(string name) => Number(name) ?? 0;
}
