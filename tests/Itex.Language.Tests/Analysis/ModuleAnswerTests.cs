using Itex.Language.Analysis;
using Microsoft.CodeAnalysis;

namespace Itex.Language.Tests.Analysis;

/// <summary>What lint makes of <c>itex-module.json</c>.</summary>
public sealed class ModuleAnswerTests
{
    // A 0 is 8 pixels and an i is 2. A gap of 2 follows each but the last.
    private const string Fonts = """
        "fonts": { "Ascii16": { "characters": { "30": [16, 8, 18, 28, 18, 8, 16, 24, 16], "69": [16, 2, 12, 22, 12, 2, 10, 18, 10] } } }
        """;

    [TestCase("calc-split", "VAR(t,\"a;b\",TXT); CALC(t,t,\";\",\"SPLIT\");", "VAR(t,\"a;b\",TXT); CALC(t,t,\";\",\"REM\");")]
    [TestCase("calc-asin-ratio", "VAR(f,0,FLT2); CALC(f,1,2,\"ASIN\");", "VAR(f,0,FLT2); CALC(f,1,\"ASIN\");")]
    [TestCase("rtc-weekday", "LOAD(RS2,RTCWEEKDAY);", "LOAD(RS2,RTCDAYS);")]
    [TestCase("wrap-above", "VAR(n,0,U8); CALC(n,n,1,\"+\");", "VAR(n,0,S32); CALC(n,n,1,\"+\");")]
    [TestCase("wrap-below", "VAR(n,0,U8); CALC(n,n,1,\"-\");", "VAR(n,0,U8); CALC(n,n,1,\"+\");")]
    [TestCase("wrap-below", "VAR(n,0,U8); VAR(s,0,S8); CALC(n,n,s,\"+\");", "VAR(n,0,U8); CALC(n,n,n,\"*\");")]
    [TestCase("wrap-signed", "VAR(n,0,S8); CALC(n,n,1,\"+\");", "VAR(n,0,U8); CALC(n,n,1,\"+\");")]
    [TestCase("calc-divide-by-zero", "VAR(n,0,U8); CALC(n,60,n,\"/\");", "VAR(n,0,U8); CALC(n,n,60,\"/\");")]
    [TestCase("calc-remainder-negative", "VAR(n,0,S8); CALC(n,n,3,\"%\");", "VAR(n,0,U8); CALC(n,n,3,\"%\");")]
    [TestCase("drop-fraction-negative", "VAR(n,0,S8); LOAD(n,-2.5);", "VAR(n,0,S8); LOAD(n,2.5);")]
    [TestCase("drop-fraction", "VAR(n,0,U8); VAR(f,0,FLT2); LOAD(n,f);", "VAR(n,0,U8); VAR(f,0,FLT2); LOAD(f,n);")]
    [TestCase("cut-text", "STYLE(s,Data){type=TEXT;length=2;} VAR(t,\"\",s); LOAD(t,\"abc\");", "VAR(t,\"\",TXT); LOAD(t,\"abc\");")]
    [TestCase("default-decimals", "STYLE(s,Data){type=FLOAT;}", "STYLE(s,Data){type=FLOAT;decimal=1;}")]
    [TestCase("float-precision", "STYLE(s,Data){type=FLOAT;decimal=7;}", "STYLE(s,Data){type=FLOAT;decimal=6;}")]
    [TestCase("fill-array", "VAR(a,0,U8,3); LOAD(a,1,2);", "VAR(a,0,U8,3); LOAD(a.0,1,2);")]
    [TestCase("fill-whole-array", "VAR(a,0,U8,3); LOAD(a,1);", "VAR(a,0,U8); LOAD(a,1);")]
    [TestCase("variable-index", "VAR(a,0,U8,3); VAR(i,0,U8); LOAD(a.i,1);", "VAR(a,0,U8,3); LOAD(a.1,1);")]
    [TestCase("and-before-or", "IF(1=1 OR 1=2 AND 1=3?[WAIT(1);]);", "IF(1=1 OR 1=2?[IF(1=1 AND 1=2?[WAIT(1);]);]);")]
    [TestCase("run-by-name", "VAR(t,\"f\",TXT); FUNC(f){} RUN(t);", "FUNC(f){} RUN(f);")]
    [TestCase("function-before-variable", "FUNC(f){LOAD(n,1);} VAR(n,0,U8);", "VAR(n,0,U8); FUNC(f){LOAD(n,1);}")]
    [TestCase("del-several", "VAR(a,0,U8); VAR(b,0,U8); DEL(a,b);", "VAR(a,0,U8); DEL(a);")]
    [TestCase("text-padding", "STYLE(s,Text){padding=2;}", "STYLE(s,Text){size=2;}")]
    public void Only_a_program_that_relies_on_the_fact_is_warned(string question, string relies, string doesNot)
    {
        var answers = $$""" "answers": { "{{question}}": "other" } """;

        Assert.That(Find("module-differs", relies, answers).Select(finding => finding.Severity), Is.EqualTo([DiagnosticSeverity.Warning]));
        Assert.That(Find("module-differs", doesNot, answers), Is.Empty);
    }

    [TestCase("\"1\"", DiagnosticSeverity.Warning, "the module answered '1', and the simulator answers '2'.")]
    [TestCase("null", DiagnosticSeverity.Info, "the module gave no answer, and the simulator answers '2'.")]
    public void Both_answers_are_quoted(string answer, DiagnosticSeverity severity, string ending)
    {
        var answers = $"\"answers\": {{ \"calc-remainder\": {answer} }}";
        var finding = Find("module-differs", "VAR(n,0,U8); CALC(n,n,3,\"%\");", answers).Single();

        Assert.That((finding.Severity, finding.Message.EndsWith(ending, StringComparison.Ordinal)), Is.EqualTo((severity, true)));
    }

    [TestCase("V00.49.16", "", 1)]
    [TestCase("V00.49.16", "\"firmware\": \"49.60\"", 0)]
    [TestCase("V00.49.16", "\"firmware\": \"00.13.00\"", 0)]
    [TestCase("V00.49.60", "\"firmware\": \"49.16\"", 1)]
    [TestCase("V00.13.00", "", 0)]
    [TestCase("unheard of", "", 0)]
    public void The_firmware_is_the_modules_unless_itex_json_sets_one(string module, string config, int errors)
    {
        var program = $"STYLE(s,Text){{back=none;}}\n//- itex.json\n{{ {config} }}";

        Assert.That(Find("newer-firmware", program, $"\"firmware\": \"{module}\""), Has.Count.EqualTo(errors));
    }

    // "00i0" is 8 + 8 + 2 + 8 with three gaps: 32 pixels.
    [TestCase("POSN(464,50); TEXT(t,\"00i0\",s);", null)]
    [TestCase("POSN(465,50); TEXT(t,\"00i0\",s);", "32 pixels wide on your module, and runs 1 pixel off its page")]
    [TestCase("POSN(10,50); TEXT(t,\"0\\\\0A00i0\",s);", "runs 6 pixels off its page")]
    [TestCase("POSN(465,50); TEXT(t,\"00i0x\",s);", null)]
    [TestCase("POSN(465,50); TEXT(t,\"00i0\",s); KEY(k,[TEXT(t,\"0\");],1,1,TOUCH);", null)]
    [TestCase("POSN(100,50); TEXT(t,\"00i0\",s); KEY(k,[WAIT(1);],32,20,TOUCH);", null)]
    [TestCase("POSN(100,50); TEXT(t,\"00i0\",s); KEY(k,[WAIT(1);],28,20,TOUCH);", "runs 4 pixels out of the button of 'k'")]
    [TestCase("POSN(100,50); DRAW(d,40,24,box); TEXT(t,\"00i0\",s); KEY(k,[WAIT(1);],28,20,TOUCH);", null)]
    [TestCase("POSN(100,50); DRAW(d,200,90,box); TEXT(t,\"00i0\",s); KEY(k,[WAIT(1);],28,20,TOUCH);", "out of the button")]
    [TestCase("POSN(100,50); TEXT(t,\"00i0\",s); POSN(100,90); KEY(k,[WAIT(1);],28,20,TOUCH);", null)]
    public void A_fixed_text_must_fit_where_its_widths_are_measured(string body, string? message)
    {
        var program = $"STYLE(ps,Page){{}} STYLE(s,Text){{maxRows=2;}} STYLE(box,Draw){{type=box;}} PAGE(p,ps){{{body}}} SHOW(p);";
        var found = Find("text-overflows", program, Fonts).Select(finding => finding.Message);

        Assert.That(found, message is null ? Is.Empty : Has.One.Contain(message));
        Assert.That(Find("text-overflows", program, "\"fonts\": {}"), Is.Empty);
    }

    [TestCase("\"answers\": []", "'answers' must be an object")]
    [TestCase("\"answers\": { \"calc-add\": 5 }", "'calc-add' must be a text")]
    [TestCase("\"fonts\": { \"a\": { \"characters\": { \"30\": [1, 2] } } }", "'30' must be a list of 9 sizes")]
    [TestCase("\"fonts\": { \"a\": { \"characters\": { \"zz\": [] } } }", "'zz' is not the hex code")]
    [TestCase("\"version\": 2", "'version' must be 1")]
    public void A_damaged_file_is_reported_and_not_believed(string members, string message)
    {
        var (program, file) = ("STYLE(s,Text){back=none;}", $"\"firmware\": \"49.16\", {members}");
        var finding = Find("invalid-config", program, file).Single();

        Assert.That(finding.Document.Path.Name, Is.EqualTo("itex-module.json"));
        Assert.That(finding.Message, Does.StartWith(message));
        Assert.That(Find("newer-firmware", program, file), Is.Empty);
    }

    [TestCase("")]
    [TestCase("<<<<<<< HEAD")]
    public void A_file_that_is_not_JSON_says_how_to_get_a_new_one(string content)
    {
        var findings = Lint.All(Fixture.Parse($"WAIT(1);\n//- itex-module.json\n{content}").Workspace);

        Assert.That(findings.Single().Message, Does.EndWith("Run 'itex probe --read' again, or delete this file."));
    }

    [TestCase("\"Absent.ttf\"", "The font file 'Absent.ttf' is not in the folder")]
    [TestCase("\"../a.ttf\"", "'file' must be a relative path")]
    [TestCase("5", "'file' must be the name of a TrueType file")]
    public void A_stand_in_must_be_in_the_project(string file, string message)
    {
        var program = $"WAIT(1);\n//- itex.json\n{{ \"fonts\": {{ \"a.fnt\": {{ \"file\": {file} }} }} }}";

        Assert.That(Find("invalid-config", program, "\"fonts\": {}").Single().Message, Does.StartWith(message));
    }

    private static List<Finding> Find(string rule, string program, string members)
    {
        var fixture = Fixture.Parse($"{program}\n//- itex-module.json\n{{ \"version\": 1, {members} }}");
        return [.. Lint.All(fixture.Workspace).Where(finding => finding.Rule.Name == rule)];
    }
}
