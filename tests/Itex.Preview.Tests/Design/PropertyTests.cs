using Itex.Language.Catalogues;
using Itex.Preview.Messages;
using Itex.Runtime.Scenes;
using static Itex.Preview.Tests.Design.Programs;

namespace Itex.Preview.Tests.Design;

public sealed class PropertyTests
{
    private const string TwoTexts = "POSN(50, 50); TEXT(txtTitle, \"Hi\", stText); POSN(50, 90); TEXT(txtNote, \"Ho\", stText);";

    [Test]
    public void Set_inherited_and_default_values_are_told_apart()
    {
        using var program = DesignedProgram.Example("thermostat");

        var sheet = program.Designer().Properties(new(["txtRoomLabel"]));

        var style = sheet.Groups[1].Properties.ToDictionary(property => property.Label);
        Assert.That(sheet.Title, Is.EqualTo("Text txtRoomLabel"));
        Assert.That(style.Keys.Skip(1), Is.EqualTo(Catalogue.StyleTypes.Find("Text")!.Parameters.Select(parameter => parameter.Name)));
        Assert.That(Describe(style["curRel"]), Is.EqualTo("LC Set  True"));
        Assert.That(Describe(style["col"]), Is.EqualTo("#8D9BB0 Inherited stNote False"));
        Assert.That(Describe(style["size"]), Is.EqualTo("1 Default  False"));
        Assert.That(style["font"].Choices.Select(choice => choice.Value), Is.EqualTo(new[] { "Ascii8", "Ascii16", "Ascii32" }));

        static string Describe(DesignProperty property) =>
            $"{property.Value} {property.Origin} {property.InheritedFrom} {property.CanReset}";
    }

    [Test]
    public void A_button_shows_what_its_parts_have()
    {
        using var program = DesignedProgram.Example("thermostat");

        var sheet = program.Designer().Properties(new(["imgModes", "txtModes", "keyModes"]));

        Assert.That(
            sheet.Groups.Select(group => group.Title), Is.EqualTo(new[] { "Button", "Image imgModes", "Text txtModes", "Key keyModes" }));
        Assert.That(
            string.Join(' ', sheet.Groups[0].Properties.Select(property => $"{property.Id}={property.Value}")),
            Is.EqualTo("name=keyModes text=Modes variable= image=libButton page=pgModes handler= x=324 y=236 width=88 height=48"));
    }

    [Test]
    public void Every_choice_of_every_property_can_be_made()
    {
        var source = Page("POSN(90, 90); DRAW(a, 20, 20, stBox); TEXT(b, \"x\", stText); KEY(c, [SHOW(pgMain);], 20, 20, TOUCH);");
        using var start = DesignedProgram.Of(source);
        foreach (var parts in new string[][] { [], ["a", "b", "c"] })
        {
            var properties = start.Designer().Properties(new(parts)).Groups.SelectMany(group => group.Properties);
            foreach (var (id, value) in properties.SelectMany(
                property => property.Choices, (property, choice) => (property.Id, choice.Value)))
            {
                using var program = DesignedProgram.Of(source);
                var refusal = program.Try(new("set") { Components = parts, Property = id, Value = value }).Refusal;
                var after = program.Designer().Properties(new([.. parts.Where(program.View.Parts.Select(part => part.Name).Contains)]));
                var shown = after.Groups.SelectMany(group => group.Properties).FirstOrDefault(property => property.Id == id);
                Assert.That(refusal, Is.Null, $"{id} = {value}");
                Assert.That(shown?.Value ?? value, Is.EqualTo(value), id);
            }
        }
    }

    [TestCase("s", "21°C", @"21\\B0C")]
    [TestCase("m", "21°C", @"21\\mC2B0C")]
    [TestCase("s", "5\" €", @"5\\22 \\w20AC")]
    [TestCase("s", @"\\41"", x); DEL(stText); //", @"\\5C\\5C41\\22, x); DEL(stText); //")]
    [TestCase("s", " a\nb ", @" a\\0D\\0Ab ")]
    public void Typed_text_stays_text(string encode, string typed, string written)
    {
        using var program = DesignedProgram.Of($"SETUP(SYSTEM) {{ encode = {encode}; }}\n{Page(TwoTexts)}");

        program.Set(["txtTitle"], "text", typed);

        Assert.That(program.Text, Does.Contain($"TEXT(txtTitle, \"{written}\", stText);"));
        Assert.That(((TextItem)program.View.Parts[0].Item).Layout.Shown, Is.EqualTo(typed));
        Assert.That(program.Warnings, Is.Empty);
    }

    [Test]
    public void What_was_not_retyped_keeps_its_spelling() => Assert.That(
        After(Page(TwoTexts.Replace("Hi", @"\\w0041 21\\b0")), Set("txtTitle", "text", "A 23°")), Does.Contain(@"""\\w0041 23\\b0"""));

    [Test]
    public void A_long_text_gets_room() => Assert.That(
        After(Page(TwoTexts), Set("txtTitle", "text", new string('x', 40) + "\ny")),
            Does.Contain("{ col = white; maxLen = 41; maxRows = 2; }"));

    [Test]
    public void A_limit_that_may_cut_another_text_stays() => Assert.That(
        After(Page(TwoTexts) + "FUNC(f) { LOAD(txtNote, RS2); }\n", Set("txtTitle", "text", new string('x', 40))),
        Does.Contain("{ col = white; }\nSTYLE(stTitle, stText) { maxLen = 40; }"));

    [Test]
    public void A_new_name_reaches_every_use_and_the_scenarios()
    {
        using var program = DesignedProgram.Example("thermostat");

        var result = program.Set(["txtRoom"], "name", "txtInside");

        Assert.That(result.Select, Is.EqualTo(new[] { "txtInside" }));
        Assert.That(
            result.Edits.Select(edit => edit.File.Name), Is.SupersetOf(new[] { "pages.mnu", "control.mnu", "heating.itextest.json" }));
        Assert.That(program.Warnings, Is.Empty);
    }

    [TestCase("keyEco", "imgEco txtEco keyEco")]
    [TestCase("keyRoom", "imgRoom txtModes keyRoom")]
    [TestCase("modes", "imgModes txtModes modes")]
    public void The_parts_of_a_button_follow_its_name_where_they_can(string name, string expected)
    {
        using var program = DesignedProgram.Example("thermostat");

        var result = program.Set(["imgModes", "txtModes", "keyModes"], "name", name, "rename");

        Assert.That(string.Join(' ', result.Select!), Is.EqualTo(expected));
        Assert.That(
            program.Designer().Properties(new([.. result.Select!, "imgUp", "keyUp", "txtTitle"])).Title,
            Is.EqualTo("2 buttons and 1 component"));
    }

    [Test]
    public void A_shared_style_asks_and_then_changes_one_or_all()
    {
        using var program = DesignedProgram.Of(Page(TwoTexts));
        var request = Set("txtTitle", "style:txtTitle:col", "#FF000080");

        var question = program.Try(request).Question!;

        Assert.That(question.Message, Is.EqualTo("2 components share the style 'stText'."));
        Assert.That(question.Answers.Select(answer => answer.Label), Is.EqualTo(new[] { "Change only this one", "Change all 2" }));
        Assert.That(
            After(Page(TwoTexts), request with { Answer = question.Answers[0].Id }),
            Is.EqualTo(Page(TwoTexts.Replace("\"Hi\", stText", "\"Hi\", stTitle"))
                .Replace("STYLE(stBox", "STYLE(stTitle, stText) { col = \\\\80FF0000; }\nSTYLE(stBox")));
        Assert.That(
            After(Page(TwoTexts), request with { Answer = question.Answers[1].Id }),
                Is.EqualTo(Page(TwoTexts).Replace("white", @"\\80FF0000")));
    }

    [Test]
    public void A_style_that_has_the_values_already_is_used_again_and_an_own_style_is_changed_in_place()
    {
        using var program = DesignedProgram.Of(Page(TwoTexts + " TEXT(txtMore, 1, stText);"));

        program.Set(["txtTitle"], "style:txtTitle:size", "2", "one");
        program.Set(["txtTitle"], "style:txtTitle:font", "Ascii8");
        program.Set(["txtTitle"], "style:txtTitle:size", null);
        program.Set(["txtNote"], "style:txtNote:font", "Ascii8", "one");

        Assert.That(program.Text, Does.Contain("STYLE(stTitle, stText) { font = Ascii8; }\nSTYLE(stBox").And.Contain("\"Ho\", stTitle"));
    }

    [TestCase("47.23", "STYLE(stTitle, Text) { col = white; size = 2; }")]
    [TestCase("47.24", "STYLE(stTitle, stText) { size = 2; }")]
    public void A_style_inherits_only_where_the_firmware_can(string firmware, string style) => Assert.That(
        After(WithFirmware(firmware, Page(TwoTexts)), Set("txtTitle", "style:txtTitle:size", "2") with { Answer = "one" }),
            Does.Contain(style));

    [TestCase("opacity", "50", "It needs firmware 49.00")]
    [TestCase("back", "none", "49.37")]
    public void What_the_firmware_lacks_is_refused(string parameter, string value, string reason) => Assert.That(
        RefusalOf(WithFirmware("48.00", Page("POSN(9, 9); DRAW(a, 9, 9, stBox);")), Set("a", $"style:a:{parameter}", value)),
            Does.Contain(reason));

    [Test]
    public void A_built_in_style_is_written_out()
    {
        var text = After(Page("POSN(9, 9); KEY(keyUp, [SHOW(pgMain);], 9, 9, TOUCHR);"), Set("keyUp", "style:keyUp:repeat", "90"));

        Assert.That(text,
            Does.Contain("STYLE(stUpKey, Key) { type = touch; debounce = 50; delay = 1000; repeat = 90;").And.Contain("9, 9, stUpKey"));
    }

    [TestCase("fn", "page", "pgMain", "[SHOW(pgMain);]")]
    [TestCase("[RUN(fn); SHOW(pgOther);]", "page", "pgMain", "[RUN(fn); SHOW(pgMain);]")]
    [TestCase("[SHOW(pgOther);]", "handler", "fnNew", "fnNew")]
    public void A_key_gets_another_page_or_function(string before, string property, string value, string after)
    {
        using var program =
            DesignedProgram.Of(Page($"POSN(9, 9); KEY(k, {before}, 9, 9, TOUCH);") + "FUNC(fn) { } PAGE(pgOther, stPage) { }\n");

        program.Set(["k"], property, value);

        Assert.That(program.Text, Does.Contain($"KEY(k, {after}, 9, 9, TOUCH);"));
        Assert.That(program.Start().Error, Is.Null);
    }

    [Test]
    public void Another_variable_is_shown_wherever_the_old_one_was() => Assert.That(
        After(Shows("first"), Set("txt", "variable", "second")), Is.EqualTo(Shows("second")));

    [TestCase("txtTitle", "name", "txtNote", "'txtNote' is already a text")]
    [TestCase("txtTitle", "x", "1.5", "X must be a whole number")]
    [TestCase("txtTitle", "style:txtTitle:size", "2; col = red", "size must be a number")]
    [TestCase("txtTitle", "style:txtTitle:size", "99", "size")]
    [TestCase("txtTitle", "style:txtTitle:col", "reddish", "is not a colour")]
    [TestCase("txtTitle", "style:txtTitle:font", "Arial", "Choose one of: Ascii8")]
    [TestCase("txtTitle", "style:txtTitle:maxLen", "1", "has 2 characters")]
    [TestCase("txtTitle", "width", "9", "no property 'width'")]
    [TestCase("k", "handler", "fnNew", "commands of its own")]
    [TestCase("lost", "x", "9", "'lost' is not on the page")]
    public void A_bad_value_is_refused(string name, string property, string value, string reason) => Assert.That(
        RefusalOf(
            Page(TwoTexts + " POSN(300, 9); KEY(k, [LOAD(RS2, 1);], 9, 9, TOUCH);"), Set(name, property, value) with { Answer = "all" }),
        Does.Contain(reason));

    private static string Shows(string variable) =>
        $"VAR(first, 1, U8); VAR(second, 2, U8);\n{Page($"POSN(9, 9); TEXT(txt, %H%{variable}, stText);")}"
        + $"FUNC(f) {{ TEXT(txt, %H%{variable});; }}\n";

    private static string WithFirmware(string firmware, string program) =>
        $"//- TU480A.mnu\n{program}//- itex.json\n{{ \"firmware\": \"{firmware}\" }}";

    private static DesignParams Set(string name, string property, string? value) =>
        new("set") { Components = [name], Property = property, Value = value };
}
