namespace Itex.Editor.Tests.Actions;

public sealed class PlainFixTests
{
    private const string Interrupt = "INT(i, RS2$0RXC, [WAIT(1);]);";

    [TestCase("SETUP(RS2) { baud = 9600; }", "SETUP(RS2) { baud = 9600; rxi = Y; }")]
    [TestCase("SETUP(RS2) {}", "SETUP(RS2) { rxi = Y; }")]
    [TestCase("SETUP(RS2) { RXI = n; }\nSETUP(RS2) { baud = 300; }", "SETUP(RS2) { RXI = Y; }\nSETUP(RS2) { baud = 300; }")]
    [TestCase("SETUP(RS2)\n{\n\tbaud = 9600; // fast\n}", "SETUP(RS2)\n{\n\tbaud = 9600; // fast\n\trxi = Y;\n}")]
    [TestCase("SETUP(AS1) { rxi = Y; }", "SETUP(AS1) { rxi = Y; }\nSETUP(RS2)\n{\n    rxi = Y;\n}\n")]
    public void A_port_is_set_to_receive(string before, string after) =>
        Acting.Gives($"{before}\n{Interrupt}", "Set rxi = Y for RS2", $"{after}\n{Interrupt}");

    [Test]
    public void A_port_is_set_to_send_in_the_file_of_its_setup() => Acting.Gives(
        "INC(\"SDHC/a.mnu\"); LOAD(RS$02, \"x\");\n//- a.mnu\nSETUP(RS2) { txi = N; }",
        "Set txi = Y for RS2 in a.mnu",
        "INC(\"SDHC/a.mnu\"); LOAD(RS2, \"x\");\n//- a.mnu\nSETUP(RS2) { txi = Y; }");

    [Test]
    public void A_port_that_a_LOAD_turns_off_is_left() => Assert.That(
        Acting.Offered("SETUP(RS2) { txi = Y; } LOAD(RS2.txi, \"N\"); LOAD(RS$02, \"x\");").Select(action => action.Title),
        Is.Not.Empty.And.All.StartsWith("Suppress"));

    [Test]
    public void A_missing_INC_file_is_created_beside_the_main_file() => Assert.That(
        Acting.Offered("INC(\"SDHC/mo$0re.mnu\");").Single(action => action.Title == "Create the file 'more.mnu'").NewFile,
        Is.EqualTo(Fixture.PathOf("more.mnu")));

    [TestCase("LIB(l, \"SDHC/mo$0re.bmp\");")]
    [TestCase("INC(\"SDHC/mo$0re.bmp\");")]
    [TestCase("INC(\"SDHC/../mo$0re.mnu\");")]
    [TestCase("INC(\"SDHC/a:mo$0re.mnu\");")]
    public void No_other_file_is_created(string marked) =>
        Assert.That(Acting.Offered(marked).Select(action => action.NewFile), Is.Not.Empty.And.All.Null);

    [TestCase("v", "v2")]
    [TestCase("v8", "v10")]
    [TestCase("v01", "v02")]
    public void A_duplicate_gets_the_next_free_name(string name, string next) => Acting.Gives(
        $"VAR(v9, 0, U8); VAR({name}, 0, U8); VAR($0{name}, 0, U8);",
        $"Rename this one to '{next}'",
        $"VAR(v9, 0, U8); VAR({name}, 0, U8); VAR({next}, 0, U8);");

    [Test]
    public void A_duplicate_takes_the_uses_on_its_own_page() => Acting.Gives(
        "STYLE(s, Page) { } STYLE(x, Text) { }\nPAGE(a, s) { POSN(50, 50); TEXT(t, \"a\", x); HIDE(t); }\n"
        + "PAGE(b, s) { POSN(50, 50); TEXT(t$0, \"b\", x); HIDE(t); }\nSHOW(a);",
        "Rename this one",
        "STYLE(s, Page) { } STYLE(x, Text) { }\nPAGE(a, s) { POSN(50, 50); TEXT(t, \"a\", x); HIDE(t); }\n"
        + "PAGE(b, s) { POSN(50, 50); TEXT(t2, \"b\", x); HIDE(t2); }\nSHOW(a);");
}
