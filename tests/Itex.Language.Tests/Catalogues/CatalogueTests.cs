using Itex.Language.Catalogues;

namespace Itex.Language.Tests.Catalogues;

public sealed class CatalogueTests
{
    private static IEnumerable<ParameterTable> Tables => [.. Catalogue.StyleTypes, .. Catalogue.Setups, Catalogue.LibraryOptions];

    [Test]
    public void Every_entry_loads_with_a_one_line_description()
    {
        var parameters = Tables.SelectMany(table => table.Parameters).ToList();
        var forms = Catalogue.Commands.SelectMany(command => command.Forms).Concat(Catalogue.Methods.SelectMany(method => method.Forms))
            .ToList();
        Entry[] entries =
        [
            .. Catalogue.Commands, .. Catalogue.Methods, .. forms, .. forms.SelectMany(form => form.Slots), .. Tables, .. parameters,
            .. parameters.SelectMany(parameter => parameter.Choices), .. Catalogue.BuiltIns, .. Catalogue.Modules, .. Catalogue.Colours,
            .. Catalogue.Escapes, .. Catalogue.Formats, .. Catalogue.ClockLetters, .. Catalogue.Operators, .. Catalogue.Features,
            .. Catalogue.ModuleLimits, .. Catalogue.FileTypes,
        ];

        Assert.That(entries.Select(entry => entry.Description), Has.All.Match(@"^[^\n{]+\.$"));
    }

    [Test]
    public void A_default_is_one_of_the_choices()
    {
        var wrong = Tables.SelectMany(table => table.Parameters)
            .Where(parameter => parameter is { Shape: ParameterShape.Choice, Default: { } value } && parameter.Choices.Find(value) is null);

        Assert.That(wrong, Is.Empty);
    }

    [Test]
    public void Setup_targets_are_the_built_ins_of_that_kind() => Assert.That(
        Catalogue.BuiltIns.Where(entry => entry.Kinds.HasFlag(EntityKinds.Setup)).Select(entry => entry.Name),
        Is.EquivalentTo(Catalogue.Setups.Select(setup => setup.Name)));

    [TestCase("touch", "TOUCH", EntityKinds.KeyStyle | EntityKinds.Setup)]
    [TestCase("K5", "K05", EntityKinds.Register | EntityKinds.InterruptSource)]
    [TestCase("timer19", "TIMER19", EntityKinds.Register | EntityKinds.InterruptSource | EntityKinds.Timer)]
    [TestCase("flt6e", "FLT6E", EntityKinds.DataStyle)]
    [TestCase("U8C", "U8C", EntityKinds.DataStyle)]
    public void Built_ins_are_found_by_any_spelling(string written, string name, EntityKinds kinds) =>
        Assert.That(Catalogue.FindBuiltIn(written) is { } found ? (found.Name, found.Kinds) : default, Is.EqualTo((name, kinds)));

    [Test]
    public void Other_names_are_not_built_in([Values("TIMER20", "K31", "FLT", "U8EE", "RS2E", "U8X", "")] string name) =>
        Assert.That(Catalogue.FindBuiltIn(name), Is.Null);

    [Test]
    public void A_suffix_and_a_number_set_the_style() => Assert.That(
        Catalogue.FindBuiltIn("FLT6E")!.Settings,
        Is.EquivalentTo(new Dictionary<string, string> { ["type"] = "FLOAT", ["decimal"] = "6", ["location"] = "EEPROM" }));

    [TestCase("RS2", Evidence.Documented)]
    [TestCase("AS1", Evidence.Inferred)]
    public void A_shared_parameter_has_the_evidence_of_its_port(string port, Evidence evidence) =>
        Assert.That(Catalogue.Setups.Find(port)!.Parameters.Find("baud")!.Range!.Evidence, Is.EqualTo(evidence));

    [Test]
    public void An_optional_operand_makes_two_forms() => Assert.That(
        Catalogue.Methods.Find("len")!.Forms.Select(form => string.Join(',', form.Slots)),
        Is.EqualTo(new[] { "result,text,method", "result,text,add,method" }));

    [TestCase("", "plain")]
    [TestCase("H02", "hexUpperZeros")]
    [TestCase("h8", "hexLower")]
    [TestCase("*08X", "printf")]
    [TestCase("h9", null)]
    [TestCase("H0", null)]
    [TestCase("d", null)]
    public void Formats_are_found_by_their_spec(string spec, string? name) =>
        Assert.That(Catalogue.FindFormat(spec)?.Name, Is.EqualTo(name));

    [TestCase(EntityKinds.TextStyle, "a text style")]
    [TestCase(EntityKinds.Page | EntityKinds.Component, "a page or a component")]
    [TestCase(EntityKinds.Page | EntityKinds.Key | EntityKinds.Interrupt, "a page, a key or an interrupt")]
    public void Kinds_read_as_words(EntityKinds kinds, string words) => Assert.That(EntityKindNames.Describe(kinds), Is.EqualTo(words));
}
