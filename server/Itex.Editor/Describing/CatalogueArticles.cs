using System.Globalization;
using Itex.Language.Catalogues;
using static System.FormattableString;

namespace Itex.Editor.Describing;

/// <summary>Describes the language's own words.</summary>
internal static class CatalogueArticles
{
    public static Article Of(Entry entry, string? heading = null) =>
        new(heading is null ? null : new CodePart(heading), new TextPart(entry.Description), Standing(entry));

    public static Article Of(CommandDefinition command) =>
        new([new TextPart(command.Description), .. command.Forms.SelectMany(form => FormParts(command, form, null)), Standing(command)]);

    public static Article Of(CalcMethod method) => new(
    [
        new TextPart(method.Description),
        .. method.Forms.SelectMany(form => FormParts(Catalogue.Commands.Find("CALC")!, form, method)),
        new TablePart([
            ["Argument", "Meaning"],
            .. method.Forms.SelectMany(form => form.Slots[1..^1]).DistinctBy(slot => slot.Name).Select(Row)
        ]),
        Standing(method),
    ]);

    public static Article Of(ParameterDefinition parameter, ModuleDefinition module) => new(
        new TextPart(parameter.Description),
        new TextPart(string.Join('\n', new[]
        {
            parameter.Range is { } range ? $"Range: {RangeOf(range, module)}" : null,
            DefaultOf(parameter, module) is { } value ? $"Default: {value}" : null,
            parameter.Aliases.IsEmpty ? null : $"Also spelt: {string.Join(", ", parameter.Aliases)}",
            parameter.IsFixed ? "LOAD cannot change it later." : null,
        }.OfType<string>())),
        new TablePart([["Value", "Meaning"], .. parameter.Choices.Select(Row)]),
        Standing(parameter));

    public static Article Of(ParameterTable table) =>
        new(new TextPart(table.Description), new TextPart($"Parameters: {string.Join(", ", table.Parameters)}"), Standing(table));

    public static Article Of(Slot slot, ModuleDefinition module) =>
        Article.Of(slot.Description + (slot.Range is { } range ? $" Range: {RangeOf(range, module)}." : "") + Since(slot));

    public static Article Of(FormatDefinition format) =>
        new(new TextPart(format.Description), format.Example is null ? null : new TextPart($"Example: {format.Example}"), Standing(format));

    public static Article OfColour(uint argb) => new(
        new SwatchPart(argb),
        new TextPart(Invariant($"Red {(byte)(argb >> 16)}, green {(byte)(argb >> 8)}, blue {(byte)argb}")
            + (argb >> 24 == 0xFF ? "" : Invariant($", {Math.Round((argb >> 24) / 2.55)}% opaque"))));

    public static string CodeOf(uint argb) => argb >> 24 == 0xFF ? Invariant($@"\\{argb & 0xFFFFFF:X6}") : Invariant($@"\\{argb:X8}");

    public static string? DefaultOf(ParameterDefinition parameter, ModuleDefinition module) => parameter.Default switch
    {
        "screenWidth" => module.Width.ToString(CultureInfo.InvariantCulture),
        "screenHeight" => module.Height.ToString(CultureInfo.InvariantCulture),
        var value => value,
    };

    /// <summary>How far a fact can be trusted, and where it holds.</summary>
    public static TextPart Standing(Entry entry) => new(
        (entry.Evidence == Evidence.Documented ? "Documented by the vendor." : "Inferred: no vendor source at hand confirms it.")
        + Since(entry)
        + (entry.IsImplemented ? "" : " The module does not implement it.")
        + (entry.IsSimulated ? "" : " The simulator skips it."));

    public static string Since(Entry entry) => entry.Since is { } firmware ? $" From firmware {firmware}." : "";

    private static string[] Row(Entry entry) => [string.Join(", ", entry.Aliases.Prepend(entry.Name)), entry.Description + Since(entry)];

    private static Part?[] FormParts(CommandDefinition command, CommandForm form, CalcMethod? method) =>
    [
        new CodePart(Signature.Of(command, form, method).Label),
        form.Description == method?.Description ? null : new TextPart(form.Description + Since(form)),
    ];

    private static string RangeOf(NumberRange range, ModuleDefinition module) =>
        (range.Min?.On(module), range.Max?.On(module)) switch
        {
            ({ } min, { } max) => Invariant($"{min} to {max}"),
            ({ } min, null) => Invariant($"{min} or more"),
            (null, { } max) => Invariant($"up to {max}"),
            _ => "any number",
        }
        + (range.Step is { } step ? Invariant($", in steps of {step}") : "")
        + (range.Evidence == Evidence.Inferred ? " (inferred)" : "");
}
