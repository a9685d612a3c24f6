using System.Text;
using Itex.Language.Analysis;
using Itex.Language.Configuration;
using Itex.Language.Files;
using Itex.Language.Fixing;
using Itex.Language.Formatting;
using Itex.Language.Images;
using Itex.Language.Text;
using Itex.Rendering;
using Itex.Runtime;
using Itex.Runtime.Exploring;
using Itex.Runtime.Scenarios;

namespace Itex.Fuzz.Tests;

public sealed class FuzzTests
{
    private const string Config = """
        { "version": 1, "main": "a/TU480A.mnu", "module": "TU800", "firmware": "49.37", // a comment
          "rules": { "syntax": "off", "ITX0201": "hint" }, "exclude": ["old/**", "*.bak.mnu"], "fonts": { "asc_24.fnt": { "height": 24 } },
          "known": { "names": ["EXTRA"], "parameters": ["glow"], "methods": ["FFT"] } }
        """;

    private static readonly Rule CheckFailed = AllAnalyzers.Rules.Single(rule => rule.Name == "check-failed");

    private static readonly string[] JsonWords =
        ["[]", "{}", "[[1]]", "\"\"", "\"**\"", "\"a/../b\"", "null", "true", .. ScenarioReader.StepNames.Select(name => $"\"{name}\"")];

    [Test]
    public void Lexer_and_parser() => Fuzzer.Run(2_000, random => Corpus.Program(random, Mutator.Roughly).Text, (text, _) =>
    {
        var fault = TreeInvariants.FindFault(SyntaxTree.Parse(text), text);
        Fuzzer.Require(fault is null, fault ?? "");
    });

    [Test]
    public void Binder_and_analyzers() => Fuzzer.Run(600, random => Corpus.Program(random, Mutator.Roughly), (specimen, _) =>
    {
        foreach (var finding in Linter.Lint(specimen.Workspace, [specimen.Project]))
        {
            Fuzzer.Require(finding.Rule != CheckFailed, finding.Message);
            Fuzzer.Require(finding.Span.End <= finding.Document.Text.Length, $"{finding.Rule} lies outside the text.");
            foreach (var fix in finding.Fixes)
            {
                finding.Document.Text.WithChanges(fix.Changes);
            }
        }

        SafeFixes.ForFile(specimen.Workspace, specimen.File);
    });

    [Test]
    public void Formatting() => Fuzzer.Run(1_000, random => Corpus.Program(random, Mutator.Roughly).Text, (text, _) =>
    {
        var before = SyntaxTree.Parse(text);
        var after = SyntaxTree.Parse(before.Text.WithChanges(Formatter.Format(before)));
        Fuzzer.Require(before.Tokens.Select(before.TextOf).SequenceEqual(after.Tokens.Select(after.TextOf)), "A token changed.");
        Fuzzer.Require(after.Text.WithChanges(Formatter.Format(after)).ContentEquals(after.Text), "A second run changed the text.");
    });

    [Test]
    public void Interpreter_and_renderer() => Fuzzer.Run(300, random => Corpus.Program(random, Mutator.Gently), (specimen, random) =>
    {
        const int Steps = 5_000;
        using var renderer = new SceneRenderer(DiskFileStore.Instance);
        var simulator = new Simulator(specimen.Project, new() { Metrics = renderer, UsesPlaceholders = random.Next(2) == 0 });
        simulator.Advance(0, Steps);
        for (var i = 0; i < 4; i++)
        {
            simulator.TouchDown(i == 0 ? 99 : random.Next(800), i == 0 ? 99 : random.Next(480));
            simulator.Advance(random.Next(700), Steps);
            simulator.Release();
            simulator.Send("RS2", Encoding.UTF8.GetBytes(Mutator.Roughly("T=21\rLOAD(n,2);\r", random, Corpus.Words)));
            simulator.Advance(random.Next(700), Steps);
        }

        renderer.Render(simulator.Scene).Dispose();
    });

    [Test]
    public void Exploring() => Fuzzer.Run(30, random => Corpus.Program(random, Mutator.Gently), (specimen, random) =>
    {
        var project = specimen.Project;
        foreach (var fault in Explorer.Explore(project, new() { Runs = 20, Seed = random.Next() }).Faults)
        {
            var (scenario, _) = ScenarioReader.Read(ItexText.Of(ScenarioWriter.Write(fault.Scenario)));
            Fuzzer.Require(scenario is not null, "The scenario of a fault cannot be read.");
            var simulator = new Simulator(project);
            new ScenarioPlayer(simulator, project.Main, (_, _) => null).Play(scenario!);
            Fuzzer.Require(simulator.Error?.Message == fault.Error.Message, "The scenario of a fault does not lead to it.");
        }
    });

    [Test]
    public void Image_headers()
    {
        byte[] jpeg = Convert.FromHexString("FFD8FFE000104A46494600010100000100010000FFC2001108001000200301220002110103110100FFD9");
        byte[][] images = [jpeg, jpeg, .. Corpus.Files("*.bmp").Concat(Corpus.Files("*.png").Take(3)).Select(File.ReadAllBytes)];
        Fuzzer.Run(5_000, random => Mutator.Bytes(random.Pick(images), random), (bytes, _) =>
        {
            using var stream = new MemoryStream(bytes);
            if (ImageHeader.Read(stream) is { } header)
            {
                Fuzzer.Require(header is { Width: > 0, Height: > 0 }, $"{header} has no size.");
                if ((long)header.Width * header.Height < 100_000)
                {
                    stream.Position = 0;
                    Frame.Read(stream, "image").Frame?.Dispose();
                }
            }

            var decoded = SourceDecoder.Decode(bytes);
            Fuzzer.Require(
                decoded.Problem is not null || decoded.Encoding.Encode(decoded.Text).SequenceEqual(bytes), "Text does not encode back.");
        });
    }

    [Test]
    public void Config_and_scenario_readers()
    {
        var scenarios = Corpus.Files("*.itextest.json").Select(File.ReadAllText).ToList();
        Fuzzer.Run(5_000, random => Mutator.Roughly(random.Next(2) == 0 ? Config : random.Pick(scenarios), random, JsonWords), (json, _) =>
        {
            var config = ProjectConfig.Read(Fixture.PathOf(ProjectConfig.FileName), ItexText.Of(json));
            config.Excludes(Fixture.PathOf("old/a.mnu"));
            var (scenario, problems) = ScenarioReader.Read(ItexText.Of(json));
            Fuzzer.Require(scenario is not null || !problems.IsEmpty, "A scenario was refused with no reason.");
            Fuzzer.Require(
                problems.Concat(config.Problems).All(problem => problem.Span.End <= json.Length), "A problem lies outside the text.");
        });
    }
}
