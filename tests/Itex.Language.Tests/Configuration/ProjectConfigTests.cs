using CsCheck;
using Itex.Language.Catalogues;
using Itex.Language.Configuration;
using Itex.Language.Files;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace Itex.Language.Tests.Configuration;

public class ProjectConfigTests
{
    public const string Everything = """
        {
          "$schema": "itex.schema.json",
          "version": 1,
          "main": "card\\start.mnu",
          "module": "TU800",
          "firmware": "49.37",
          "rules": { "unused-suppression": "hint", "undefined-name": "off" },
          "exclude": ["old"],
          "fonts": { "Big.fnt": 40, "small.fnt": { "height": 12 } },
          "known": { "names": ["CNTWEEKS"], "parameters": ["glow"], "methods": ["ROUND"], "commands": ["BEEP"], "colours": ["brand"] }
        }
        """;

    private static readonly FilePath Folder = FilePath.From("project");

    [Test]
    public void Reads_every_setting()
    {
        var config = Read(Everything);

        Assert.That(config.Problems, Is.Empty);
        Assert.That(config.Main, Is.EqualTo("card/start.mnu"));
        Assert.That(config.Module!.Width, Is.EqualTo(800));
        Assert.That(config.Firmware, Is.EqualTo(new Firmware(49, 37)));
        Assert.That(config.Rules["unused-suppression"].Severity, Is.EqualTo(DiagnosticSeverity.Hidden));
        Assert.That(config.Rules["undefined-name"].Severity, Is.Null);
        Assert.That((config.Fonts["big.FNT"].Height, config.Fonts["small.fnt"].Height), Is.EqualTo((40, 12)));
        var (names, parameters, methods, commands, colours) = config.Known;
        Assert.That(
            new[] { names.Single(), parameters.Single(), methods.Single(), commands.Single(), colours.Single() },
            Is.EqualTo(new[] { "CNTWEEKS", "glow", "ROUND", "BEEP", "brand" }));
        Assert.That(parameters.Contains("GLOW"));
    }

    [TestCase("""[]""", "[]", "an object")]
    [TestCase("""{ "mian": "a.mnu" }""", "\"mian\"", "Did you mean 'main'?")]
    [TestCase("""{ "version": 2 }""", "2", "only format")]
    [TestCase("""{ "main": 3 }""", "3", "a file name")]
    [TestCase("""{ "main": "a\u0000.mnu" }""", "\"a\\u0000.mnu\"", "a file name")]
    [TestCase("""{ "main": "..\\a.mnu" }""", "\"..\\\\a.mnu\"", "inside the folder")]
    [TestCase("""{ "main": "/a.mnu" }""", "\"/a.mnu\"", "inside the folder")]
    [TestCase("""{ "main": "C:a.mnu" }""", "\"C:a.mnu\"", "inside the folder")]
    [TestCase("""{ "module": "TU999" }""", "\"TU999\"", "TU480")]
    [TestCase("""{ "firmware": 49.3 }""", "49.3", "in quotes")]
    [TestCase("""{ "rules": { "a": "warn" } }""", "\"warn\"", "\"warning\"")]
    [TestCase("""{ "rules": { "a": "off", "a": "off" } }""", "\"a\"", "twice")]
    [TestCase("""{ "exclude": "old" }""", "\"old\"", "a list")]
    [TestCase("""{ "exclude": ["a/../b"] }""", "\"a/../b\"", "inside the folder")]
    [TestCase("""{ "fonts": { "a.fnt": 0 } }""", "0", "from 1 to")]
    [TestCase("""{ "fonts": { "a.fnt": { "size": 9 } } }""", "\"size\"", "takes height")]
    [TestCase("""{ "known": { "colors": [] } }""", "\"colors\"", "colours")]
    [TestCase("""{ "known": { "names": [1] } }""", "1", "words in quotes")]
    public void A_mistake_is_reported_once_at_its_place(string json, string place, string words)
    {
        var problem = Read(json).Problems.Single();

        Assert.That(json.Substring(problem.Span.Start, problem.Span.Length), Is.EqualTo(place));
        Assert.That(problem.Message, Does.Contain(words));
    }

    [Test]
    public void A_mistake_leaves_the_other_settings_working() =>
        Assert.That(Read("""{ "module": 1, "main": "a.mnu" }""").Main, Is.EqualTo("a.mnu"));

    [TestCase("old.mnu", "old.mnu", true)]
    [TestCase("old.mnu", "sub/OLD.MNU", true)]
    [TestCase("old.mnu", "bold.mnu", false)]
    [TestCase("./old.mnu", "old.mnu", true)]
    [TestCase("./old.mnu", "sub/old.mnu", false)]
    [TestCase("gen_*.mnu", "a/gen_1.mnu", true)]
    [TestCase("vendor", "vendor/a/b.mnu", true)]
    [TestCase("vendor/", "x/vendor/b.mnu", true)]
    [TestCase("vendor/*.mnu", "x/vendor/b.mnu", false)]
    [TestCase("a/**/c.mnu", "a/b/b/c.mnu", true)]
    [TestCase("*.mnu", "../other/a.mnu", false)]
    public void Excludes_by_pattern(string pattern, string file, bool expected) =>
        Assert.That(Read($$"""{ "exclude": ["{{pattern}}"] }""").Excludes(Folder.Combine(file)), Is.EqualTo(expected));

    [Test]
    public void No_damage_to_the_file_throws_or_points_outside_it()
    {
        var edit = Gen.Select(Gen.Int[0, Everything.Length], Gen.Int[0, 6], Gen.String[Gen.Char["{}[]\":,\\/*.u0e-\r\né\ud800"], 0, 4]);
        edit.Array[1, 4].Sample(
            edits =>
            {
                var json = Everything;
                foreach (var (place, removed, added) in edits)
                {
                    var start = Math.Min(place, json.Length);
                    json = json[..start] + added + json[Math.Min(start + removed, json.Length)..];
                }

                var config = Read(json);
                config.Excludes(Folder.Combine("old/a.mnu"));
                return config.Problems.All(problem => problem.Span.End <= json.Length);
            },
            seed: "0N0XIzNsQ0O2",
            iter: 3000,
            threads: 1);
    }

    private static ProjectConfig Read(string json) => ProjectConfig.Read(Folder.Combine("itex.json"), SourceText.From(json));
}
