using System.Drawing;
using Itex.Language.Formatting;
using Itex.Preview.Messages;
using static Itex.Preview.Tests.Design.Programs;

namespace Itex.Preview.Tests.Design;

public sealed class AddingTests
{
    private static readonly string[] Kinds = ["button", "text", "value", "box", "circle", "line", "graph", "key"];

    [Test]
    public void An_empty_file_becomes_two_pages_that_lead_to_each_other()
    {
        using var program = DesignedProgram.Of("//- TU480A.mnu\n");

        program.Add(new("page") { Page = "pgMain" });
        program.Add(new("button", 100, 200) { Page = "pgSetup" });
        program.Page = "pgSetup";
        program.Add(new("button", 380, 200) { Page = "pgMain", Text = "Back" });

        Assert.That(program.Text, Is.EqualTo("""
            STYLE(stPage, Page)
            {
                back = black;
            }

            STYLE(stLabel, Text)
            {
                font = Ascii16;
                col = white;
            }

            STYLE(stButton, Draw)
            {
                type = box;
                back = \\1F6FEB;
                col = \\1F6FEB;
            }

            PAGE(pgMain, stPage)
            {
                POSN(100, 200);
                DRAW(drwSetup, 100, 48, stButton);
                TEXT(txtSetup, "Setup", stLabel);
                KEY(keySetup, [SHOW(pgSetup);], 100, 48, TOUCH);
            }

            PAGE(pgSetup, stPage)
            {
                POSN(380, 200);
                DRAW(drwBack, 100, 48, stButton);
                TEXT(txtBack, "Back", stLabel);
                KEY(keyBack, [SHOW(pgMain);], 100, 48, TOUCH);
            }

            """));
    }

    [TestCase("thermostat")]
    [TestCase("keypad")]
    [TestCase("logger")]
    public void The_whole_palette_leaves_an_example_formatted_and_without_a_warning(string example)
    {
        using var program = DesignedProgram.Example(example);
        var first = program.View.Page.Name;

        program.Add(new("page"));
        var second = program.Page;
        foreach (var (index, kind) in Kinds.Index())
        {
            program.Add(new(kind, 110 + (30 * index), 60 + (20 * index)) { Page = first });
        }

        program.Page = first;
        var button = program.Add(new("button", 240, 30) { Page = second });

        Assert.That(program.Warnings, Is.Empty);
        Assert.That(program.Project.Documents.SelectMany(document => Formatter.Format(document.Syntax)), Is.Empty);
        var simulator = program.Start();
        simulator.PressKey(button[^1]);
        simulator.Advance(100);
        Assert.That(simulator.CurrentPage, Is.EqualTo(second));
    }

    [Test]
    public void A_button_is_made_like_those_that_the_project_has()
    {
        using var program = DesignedProgram.Example("thermostat");

        program.Add(new("button", 240, 20) { Text = "Eco", Function = "fnBeep" });

        Assert.That(program.TextOf("pages.mnu").ReplaceLineEndings("\n"), Does.Contain("""
            88, 48, TOUCH);

                POSN(240, 20); IMG(imgEco, libButton, stImage); TEXT(txtEco, "Eco", stText);
                KEY(keyEco, fnBeep, 88, 48, TOUCH);
            }
            """));
    }

    [Test]
    public void A_button_is_wide_enough_for_its_label_and_gets_a_function()
    {
        using var program = DesignedProgram.Of(Lines("POSN(9, 9); TEXT(txtA, 1, stText);"));

        var parts = program.Add(new("button", 240, 100) { Text = "Start the second oven" });

        Assert.That(program.BoundsOf(parts[0]).Contains(Rectangle.Inflate(program.BoundsOf(parts[1]), 4, 4)));
        Assert.That(program.BoundsOf(parts[2]), Is.EqualTo(program.BoundsOf(parts[0])));
        Assert.That(program.Text, Does.Contain("}\n\nFUNC(fnStartTheSecond)\n{\n}\nSHOW"));
    }

    [TestCase("txtOne", "txtTwo", "txtRoomHeat")]
    [TestCase("t_one", "t_two", "t_room_heat")]
    [TestCase("OneText", "TwoText", "RoomHeatText")]
    [TestCase("one_lbl", "two_lbl", "room_heat_lbl")]
    [TestCase("txtOne", "txtRoomHeat", "txtRoomHeat2")]
    public void A_name_follows_the_others_of_its_kind(string first, string second, string expected)
    {
        using var program = DesignedProgram.Of(Page($"POSN(9, 9); TEXT({first}, 1, stText); TEXT({second}, 1, stText);"));

        Assert.That(program.Add(new("text", 50, 60) { Text = "Room heat" }), Is.EqualTo(new[] { expected }));
    }

    [TestCase("POSN(9, 9); TEXT(txtA, 1, stText);", "POSN(50, 60); DRAW(drwBox, 100, 60, stBox);")]
    [TestCase("POSN(9, 9);\nTEXT(txtA, 1, stText);", "\nPOSN(50, 60);\nDRAW(drwBox, 100, 60, stBox);")]
    [TestCase("TEXT(txtA, 1, stText, 9, 9); // kept", "DRAW(drwBox, 100, 60, stBox, 50, 60);")]
    [TestCase("DRAW(boxA, 9, 9, stBox, 9, 9);", "DRAW(box1, 100, 60, stBox, 50, 60);")]
    public void A_position_is_written_as_the_others_are(string body, string added) =>
        Assert.That(After(Lines(body), new("add") { Item = new("box", 50, 60) }), Is.EqualTo(Lines($"{body}\n{added}")));

    [Test]
    public void Letter_case_spacing_braces_and_line_ends_are_those_of_the_file()
    {
        const string Start = "style(stPage,Page) {\r\n\tback=white;\r\n}\r\n";
        const string Page = "page(pgMain,stPage) {\r\n\tposn(9,9); key(keyA,[show(pgMain);],9,9,TOUCH);\r\n";

        var text = After($"{Start}{Page}}}\r\n", new("add") { Item = new("circle", 50, 60) });

        Assert.That(text, Is.EqualTo(
            $"{Start}\r\nstyle(stCircle,Draw) {{\r\n\ttype=circle;\r\n\tcol=black;\r\n}}\r\n"
            + $"{Page}\r\n\tposn(50,60); draw(drwCircle,60,60,stCircle);\r\n}}\r\n"));
    }

    [TestCase("TL", "POSN(150, 70)")]
    [TestCase("BR", "POSN(250, 130)")]
    public void The_centre_goes_to_the_point_whatever_the_anchor(string anchor, string posn) => Assert.That(
        After(Page("").Replace("type = box;", $"type = box; curRel = {anchor};"), new("add") { Item = new("box", 200, 100) }),
        Does.Contain($"{posn}; DRAW(drwBox, 100, 60, stBox);"));

    [Test]
    public void A_value_follows_its_variable()
    {
        using var program = DesignedProgram.Of("VAR(speed, 5, U8);\n" + Lines("POSN(9, 9); TEXT(txtA, 1, stText);"));

        program.Add(new("value", 50, 60) { Variable = "speed" });
        var second = program.Add(new("value", 50, 90));

        var simulator = program.Start();
        simulator.Write("speed", Runtime.Data.Value.Of(77));
        simulator.Write("reading", Runtime.Data.Value.Of(-3));
        simulator.Advance(100);
        Assert.That($"{simulator.Read("txtSpeed")} {simulator.Read(second[0])}", Is.EqualTo("77 -3"));
        Assert.That(program.Text, Does.StartWith("VAR(speed, 5, U8);\nVAR(reading, 0, S32);\n"));
    }

    [TestCase("value", "TEXT(txtReading, reading, stBig);")]
    [TestCase("text", "TEXT(txtLabel, \"Text\", stText);")]
    public void Only_a_value_looks_like_the_other_values(string kind, string command)
    {
        const string Big = "VAR(speed, 5, U8);\nSTYLE(stBig, Text) { font = Ascii32; col = white; }\n";
        var source = Big + Lines("POSN(9, 9); TEXT(txtA, \"Speed\", stText);\n    POSN(9, 40); TEXT(txtB, speed, stBig);");

        Assert.That(After(source, new("add") { Item = new(kind, 200, 100) }), Does.Contain(command));
    }

    [Test]
    public void An_image_file_gets_one_lib_however_often_it_is_dropped()
    {
        var fixture = Fixture.Parse(Lines("POSN(9, 9); TEXT(txtA, 1, stText);"));
        using var program = DesignedProgram.Of(fixture);
        program.Start();
        fixture.Store.Write(Fixture.PathOf("my logo.bmp"), SampleImages.Bmp(600, 20));

        program.Add(new("image", 240, 60) { File = Fixture.PathOf("my logo.bmp") });
        program.Workspace = program.Workspace.WithDiskChanges([Fixture.PathOf("my logo.bmp")]);
        program.Add(new("image", 240, 90) { File = Fixture.PathOf("my logo.bmp") });

        Assert.That(program.Text, Does.StartWith("LIB(libMyLogo, \"SDHC/my logo.bmp\");\n\nSTYLE"));
        Assert.That(program.Text, Does.Contain("STYLE(stImage, Image) { curRel = CC; maxX = 600; }"));
        Assert.That(
            program.Text, Does.Contain("IMG(imgMyLogo, libMyLogo, stImage);\n    POSN(240, 90); IMG(imgMyLogo2, libMyLogo, stImage);"));
    }

    [TestCase("notes.bmp", "is not a BMP, JPEG or PNG image")]
    [TestCase("lost.bmp", "into the folder of TU480A.mnu first")]
    [TestCase("../out.bmp", "into the folder of TU480A.mnu first")]
    [TestCase("für.bmp", "a name of plain letters")]
    public void A_file_that_the_module_could_not_load_is_refused(string name, string reason)
    {
        var bitmap = SampleImages.Bmp(4, 4);
        using var program =
            DesignedProgram.Of(Fixture.Parse(Page("")).With("notes.bmp", [1, 2]).With("../out.bmp", bitmap).With("für.bmp", bitmap));

        var result = program.Try(new("add") { Item = new("image", 9, 9) { File = Fixture.PathOf(name) } });

        Assert.That(result.Refusal, Does.Contain(reason));
    }

    [TestCase(500, null, "outside the page")]
    [TestCase(int.MinValue, null, "far outside")]
    [TestCase(50, "stText", "'stText' is already a text style")]
    [TestCase(50, "f(); DEL(x", "is not a name")]
    public void A_bad_point_or_name_is_refused(int x, string? function, string reason) =>
        Assert.That(RefusalOf(Page(""), new("add") { Item = new("key", x, 50) { Function = function } }), Does.Contain(reason));
}
