using System.Text;
using Itex.Language.Analysis;
using Itex.Rendering;
using Itex.Runtime;
using Itex.Runtime.Probing;

namespace Itex.Fuzz.Tests;

/// <summary>The readers of a probe's log, of <c>itex-module.json</c> and of TrueType files.</summary>
public sealed class ProbeFuzzTests
{
    private const string Program = """
        STYLE(ps,Page){} STYLE(s,Text){size=2; maxRows=2;} STYLE(tight,s){xTrim=N;} VAR(n,0,U8); CALC(n,n,1,"+");
        PAGE(p,ps){POSN(470,9); TEXT(t,"0i\\05 \\0A\\C4\\w20AC",s); TEXT(u,"0i0",tight); KEY(k,[WAIT(1);],9,9,TOUCH);} SHOW(p);
        """;

    private const string Stored = """
        { "version": 1, "firmware": "V00.49.16", "answers": { "calc-add": "24", "wrap-above": null },
          "fonts": { "Ascii16": { "characters": { "30": [16, 8, 18, 28, 18, 8, 16, 24, 16], "69": [16, 2, 12, 22, 12, 2, 10, 18, 10] } },
            "a.fnt": { "sha256": "00", "characters": {} } } }
        """;

    [Test]
    public void Probe_logs()
    {
        string[] contents = ["start=1", "ask.calc-add=-7777~23", "ask.calc-abs=-7777~12", "font.Ascii8.30=1,8,4,8,12,8,4,8,12,8", "end=1"];
        var whole = Encoding.ASCII.GetBytes(string.Concat(contents.Select(content => $"<itex>{content}|{content}</itex>\r\n")));
        Fuzzer.Run(5_000, random => Mutator.Bytes(whole, random), (bytes, _) =>
        {
            var log = new ProbeLog();
            log.Add(bytes);
            log.EndLine();
            var read = new ProbeResult(log, [new("Ascii8")]).Answers;
            var sizes = read.Fonts.Values.SelectMany(font => font.Characters);
            Fuzzer.Require(read.Answers.All(pair => pair is ("calc-add", "23") or ("calc-abs", "12")), "A damaged answer was believed.");
            Fuzzer.Require(
                sizes.All(pair => pair is { Key: '0', Value.Numbers: [8, 4, 8, 12, 8, 4, 8, 12, 8] }), "A damaged size was believed.");
        });
    }

    [Test]
    public void Module_files() => Fuzzer.Run(500, random => Mutator.Gently(Stored, random, ["0", "4096", "null", "[]", "{}"]), (json, _) =>
    {
        var fixture = Fixture.Parse(Program).With("itex-module.json", Encoding.UTF8.GetBytes(json));
        foreach (var finding in Linter.Lint(fixture.Workspace, [fixture.Project]))
        {
            Fuzzer.Require(finding.Rule.Name != "check-failed", finding.Message);
            Fuzzer.Require(finding.Span.End <= finding.Document.Text.Length, $"{finding.Rule} lies outside the text.");
        }

        Draw(fixture);
    });

    [Test]
    public void Font_files()
    {
        var font = File.ReadAllBytes(Repository.PathOf("node_modules/dejavu-fonts-ttf/ttf/DejaVuSerifCondensed.ttf"));
        var config = """{ "fonts": { "Ascii16": { "file": "a.ttf" } } }"""u8.ToArray();
        Fuzzer.Run(200, random => Damaged(font, random), (bytes, _) =>
            Draw(Fixture.Parse(Program).With("itex.json", config).With("a.ttf", bytes)));
    }

    // A few changed bytes would seldom hit the tables and the glyphs that are read, so many are changed, and some in the directory.
    private static byte[] Damaged(byte[] font, Random random)
    {
        var bytes = font.ToArray();
        for (var count = random.Next(20_000); count > 0; count--)
        {
            bytes[random.Next(400, bytes.Length)] = (byte)random.Next(256);
        }

        bytes[random.Next(400)] = (byte)random.Next(256);
        return bytes;
    }

    private static void Draw(Fixture fixture)
    {
        using var renderer = new SceneRenderer(fixture.Store);
        var simulator = new Simulator(fixture.Project, new() { Metrics = renderer });
        simulator.Advance(0);
        Fuzzer.Require(simulator.Error is null, $"The program stopped: {simulator.Error?.Message}");
        renderer.Render(simulator.Scene).Dispose();
    }
}
