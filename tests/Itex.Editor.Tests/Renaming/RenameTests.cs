using Itex.Editor.Renaming;

namespace Itex.Editor.Tests.Renaming;

public sealed class RenameTests
{
    [Test]
    public void Changes_the_name_everywhere_but_in_comments_and_ordinary_text() => Renames("""
        STYLE(@, Text) { col = red; } // old
        INC("SDHC/more.mnu");
        //- more.mnu
        STYLE(child, @$0) {}
        VAR(p>"@", PTR); LOAD(p>"@.col"); VAR(t, "old", TXT);
        LOAD(@.col, blue);
        """);

    [Test]
    public void Changes_a_font_in_a_list_and_an_index() => Assert.Multiple(() =>
    {
        Renames("""LIB($0@, "SDHC/a.fnt"); STYLE(s, Text) { font = "Ascii16, @"; }""");
        Renames("VAR(@$0, 0, U8); VAR(a, 0, U8, 3, 3); LOAD(a.@.@, 1);");
    });

    [TestCase("""LIB($0@, "SDHC/a.bmp"); STYLE(s, Page) {} LOAD(s.image, "@"); LOAD(RS2, "old");""")]
    [TestCase("""LIB($0@, "SDHC/a.fnt"); STYLE(s, Text) {} LOAD(s.font, "Ascii16,@");""")]
    [TestCase("""STYLE($0@, Text) {} TEXT(t, "old", @); LOAD(t.style, "@");""")]
    public void Changes_a_quoted_name_that_is_loaded_into_a_parameter(string marked) => Renames(marked);

    [Test]
    public void Leaves_a_parameter_of_the_same_name() =>
        Renames("VAR(@$0, 2, U8); STYLE(s, Text) { size = @; } LOAD(s.size, @);", "size");

    [Test]
    public void Leaves_a_built_in_of_the_same_name() => Renames("""VAR(@$0>"a", ptr); LOAD(@, 1);""", "ptr");

    [Test]
    public void Reaches_each_project_that_supplies_the_name_to_a_shared_file() => Renames("""
        VAR(@$0, 480, U16); INC("SDHC/shared.mnu");
        //- shared.mnu
        POSN(@, 0);
        //- TU800A.mnu
        VAR(@, 800, U16); INC("SDHC/shared.mnu");
        //- other/TU480A.mnu
        VAR(old, 0, U8);
        """);

    [TestCase("VAR(old, 0, U8); VAR(@$0, 0, U8); LOAD(old, 1);")]
    [TestCase("VAR(@$0, 0, U8); VAR(old, 0, U8); LOAD(@, 1);")]
    [TestCase("VAR(old, 0, U8); VAR(@$0, 0, U8); VAR(old, 0, U8);")]
    [TestCase("STYLE(old, Page) {} PAGE(@$0, old) {} SHOW(@);")]
    [TestCase("STYLE(@$0, Page) {} PAGE(old, @) {} SHOW(old);")]
    [TestCase("PAGE(a, p) { TEXT(old, 1, s); HIDE(old); } PAGE(b, p) { TEXT(@$0, 2, s); KEY(k, [TEXT(@, 3);;], 9, 9, TOUCH); } HIDE(old);")]
    [TestCase("FUNC(f) { LOOP(old, 2) { EXIT(old); } } FUNC(g) { LOOP(@$0, 2) { EXIT(@); } }")]
    [TestCase("LOOP(@, 2) { IF(1 = 1 ? [EXIT(@$0);]); } LOOP(old, 2) { EXIT(old); }")]
    [TestCase("VAR(old, 0, U8); VAR(@$0, 0, U8);\n//- a.itextest.json\n{ \"steps\": [ { \"set\": { \"old\": 1 } } ] }")]
    public void Parts_separate_things_that_share_a_name(string marked) => Renames(marked);

    [TestCase("VAR(n, 0, U8); IF(n = 1 ? [VAR(@, 0, U8);] : [VAR(@$0, 1, U8);]); LOAD(@, 1);")]
    [TestCase("VAR(@, 0, U8); DEL(@); VAR(@$0, 0, U16); LOAD(@, 1);")]
    [TestCase("VAR(@, 0, U8); VAR(@, 0, U8); LOAD(@$0, 1);")]
    [TestCase("FUNC(stop) { EXIT(@); } LOOP(@, 2) { RUN(stop); } LOOP(@$0, 2) { RUN(stop); }")]
    [TestCase("VAR(@, 0, U8); INC(\"SDHC/a.mnu\");\n//- a.mnu\nVAR(@$0, 0, U8);\n//- TU800A.mnu\nINC(\"SDHC/a.mnu\"); LOAD(@, 1);")]
    public void Keeps_the_definitions_of_one_thing_together(string marked) => Renames(marked);

    [Test]
    public void Says_which_use_may_have_meant_the_renamed_duplicate() => Assert.That(
        Rename.Apply(Check.At("VAR(a, 0, U8);\nVAR(a$0, 0, U8);\nLOAD(a, 1);"), "b").Notice,
        Does.StartWith("Only this definition").And.EndWith("in TU480A.mnu on line 3."));

    [Test]
    public void Works_beside_half_typed_text() => Renames("FUNC(@$0) {}\nPAGE(p, s) {\n KEY(k, @, 10");

    [Test]
    public void Keeps_the_projects_scenarios_working() => Renames("""
        VAR(@$0, 0, U8, 2);
        //- tests/a.itextest.json
        { "description": "old", "steps": [ { "tap": "@" }, { "set": { "@.1": "old" } }, { "send": { "RS2": "old" } },
          { "expect": { "page": "@", "values": { "@": 1, "older": 2 }, "visible": { "@": true } } } ] }
        //- tests/broken.itextest.json
        { "steps": [
        //- other/TU480A.mnu
        //- other/b.itextest.json
        { "steps": [ { "tap": "old" } ] }
        """);

    [TestCase("", "'' is not a name")]
    [TestCase("2nd", "'2nd' is not a name")]
    [TestCase("a b", "'a b' is not a name")]
    [TestCase("größe", "'größe' is not a name")]
    [TestCase("rs2", "'rs2' is built into the module")]
    [TestCase("FLT6", "'FLT6' is built into the module")]
    [TestCase("and", "'and' is built into the module")]
    [TestCase("MINE", "'MINE' is built into the module")]
    [TestCase("taken", "'taken' is already a function, in TU800A.mnu on line 2.")]
    [TestCase("red", "'red' would be read as a keyword in shared.mnu on line 2.")]
    public void Refuses_a_new_name(string name, string reason)
    {
        var result = Rename.Apply(
            Check.At("""
                INC("SDHC/shared.mnu"); LOAD(a$0, 1);
                //- shared.mnu
                VAR(a, 0, U32);
                STYLE(s, Text) { col = a; }
                //- TU800A.mnu
                INC("SDHC/shared.mnu");
                FUNC(taken) {}
                //- itex.json
                { "known": { "names": ["mine"] } }
                """),
            name);
        Assert.That(result.Refusal, Does.StartWith(reason));
        Assert.That(result.Edits, Is.Empty);
    }

    [TestCase("STYLE(a$0, Text) {} STYLE(b, a) {}", "draw")]
    [TestCase("VAR(a$0, 0, U32); STYLE(s, Text) {} LOAD(s.col, a);", "red")]
    public void Refuses_a_name_that_is_a_keyword_where_it_is_used(string marked, string name) =>
        Assert.That(Rename.Apply(Check.At(marked), name).Refusal, Does.Contain("keyword"));

    [TestCase("LOAD(RS$02, 1);", "'RS2' is built into the module")]
    [TestCase("RUN(mis$0sing);", "'missing' is not defined")]
    [TestCase("LO$0AD(a, 1);", "Only a name")]
    [TestCase("VAR(a, \"$0a\", TXT);", "Only a name")]
    public void Refuses_a_place(string marked, string reason)
    {
        Assert.That(Rename.Prepare(Check.At(marked)).Refusal, Does.StartWith(reason));
        Assert.That(Rename.Apply(Check.At(marked), "b").Refusal, Does.StartWith(reason));
    }

    [Test]
    public void Prepares_just_the_name_inside_a_string() => Check.Marks(
        """
        VAR(a, 0, U8, 2); VAR(p>"$0a.1", PTR);
        //                       ^
        """,
        caret => [(caret.Document.Path, Rename.Prepare(caret).Span, "")]);

    [TestCase("""VAR(p>"", PTR); LOAD(p>"fn", 1);""", "built at run time")]
    [TestCase("""VAR(t, "", TXT); LOAD(t, "fn", 1); RUN(t);""", "built at run time from the text in TU480A.mnu on line 2")]
    [TestCase("""VAR(t, "RUN(fn1);", TXT); RUN(t);""", "built at run time from the text")]
    [TestCase("""VAR(t, "fn1", TXT); VAR(y, 0, U8); CALC(y, t, "VEXISTS");""", "built at run time from the text")]
    [TestCase("""VAR(y, 0, U8); CALC(y, "fn1", "EXISTS");""", "from the text")]
    [TestCase("""VAR(t, "fn1", TXT); SHOW(t);""", "from the text")]
    [TestCase("SETUP(RS2) { rxi = C; }", "the host may use the old name")]
    [TestCase("STRUCT(s) { RUN(fn1); }", "text that is not understood, in TU480A.mnu on line 2")]
    [TestCase("""INC("SDHC/missing.mnu");""", "could not be read")]
    public void Says_what_it_may_have_missed(string rest, string notice)
    {
        var result = Rename.Apply(Check.At($"FUNC(fn1$0) {{}}\n{rest}"), "next");
        Assert.That(result.Notice, Does.Contain(notice));
        Assert.That(result.Edits, Is.Not.Empty);
    }

    [TestCase("""VAR(p>"", PTR); LOAD(p>"page", 1);""")]
    [TestCase("""VAR(t, "fn1", TXT);""")]
    [TestCase("""VAR(t, "RUN(fn12);", TXT); RUN(t);""")]
    public void Says_nothing_when_the_name_cannot_be_built(string rest) =>
        Assert.That(Rename.Apply(Check.At($"FUNC(fn1$0) {{}}\n{rest}"), "next").Notice, Is.Null);

    // Each @ stands for the name that changes.
    private static void Renames(string marked, string name = "old")
    {
        var fixture = Fixture.Parse(marked.Replace("@", name));
        var result = Rename.Apply(Check.At(fixture), "renamed");
        Assert.That(result.Refusal, Is.Null);
        Edited.Gives(fixture, result.Edits, marked.Replace("@", "renamed"));
    }
}
