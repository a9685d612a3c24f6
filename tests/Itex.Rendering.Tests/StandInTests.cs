using Itex.Runtime;
using Itex.Runtime.Scenes;

namespace Itex.Rendering.Tests;

/// <summary>Text with a module's measures, and with a TrueType file of the project.</summary>
public sealed class StandInTests
{
    private const string Mono = """{ "fonts": { "Ascii32": { "file": "fonts/mono.TTF" } } }""";

    private static byte[] MonoFile => File.ReadAllBytes(Repository.PathOf("node_modules/dejavu-fonts-ttf/ttf/DejaVuSansMono.ttf"));

    [TestCase(6)]
    [TestCase(40)]
    public void Each_glyph_is_fitted_to_its_measured_cell(int cell)
    {
        var sizes = $"[32, {cell}, {2 * cell}, {3 * cell}, {2 * cell}, {cell}, {2 * cell}, {3 * cell}, {2 * cell}]";
        var measures = $$"""{ "version": 1, "fonts": { "Ascii32": { "characters": { "30": {{sizes}}, "20": {{sizes}} } } } }""";
        using var display = new Display($"{Page("0  0")}\n//- itex-module.json\n{measures}");
        var ink = display.Ink();

        Assert.That(ink.Left, Is.InRange(0, cell / 2));
        Assert.That(ink.Right, Is.InRange((3 * cell) + (cell / 2), 4 * cell));
        Assert.That(display.Area(0xFFFFFFFF, new(cell, 0, 2 * cell, 32)).IsEmpty);
    }

    [Test]
    public void A_TrueType_file_draws_the_text()
    {
        var (narrow, wide) = (Run("iiii", Mono, MonoFile), Run("WWWW", Mono, MonoFile));

        Assert.That(narrow.Width, Is.EqualTo(wide.Width));
        Assert.That(Run("iiii", "{}", MonoFile).Width, Is.LessThan(narrow.Width * 0.6));
        Assert.That(narrow.Notes, Is.Empty);
    }

    [Test]
    public void A_character_that_the_bundled_font_lacks_gets_a_note_that_names_the_setting()
    {
        var note = Run(@"\\w6E29", "{}", []).Notes.Single();

        Assert.That(note.Message, Does.Contain("U+6E29").And.Contain("""{ "fonts": { "Ascii32": { "file": """));
        Assert.That(note.Location?.Line, Is.EqualTo(2));
        Assert.That(Run(@"\\w20AC", "{}", []).Notes, Is.Empty);
    }

    [Test]
    public void Many_such_texts_get_one_note_for_each_font()
    {
        var texts = Enumerable.Range(0, 300).Select(index => $@"TEXT(t{index},""\\w{0x4E00 + index:X4}"",s{index % 2});");
        var fixture = Fixture.Parse(
            $"STYLE(ps,Page){{}} STYLE(s0,Text){{font=Ascii16;}} STYLE(s1,Text){{font=Ascii32;}} PAGE(p,ps){{{string.Concat(texts)}}}");
        using var renderer = new SceneRenderer(fixture.Store);
        var simulator = new Simulator(fixture.Project, new() { Metrics = renderer });
        simulator.Advance(0);

        Assert.That(simulator.Notes.Select(note => note.Message), Has.Exactly(2).Contain("lacks the character"));
    }

    [Test]
    public void The_bundled_font_draws_what_the_file_lacks()
    {
        const string Alef = @"\\w05D0";
        var run = Run(Alef, Mono, MonoFile);

        Assert.That(run.Width, Is.EqualTo(Run(Alef, "{}", []).Width));
        Assert.That(run.Notes.Single().Message, Does.StartWith("'Mono.ttf' lacks the character U+05D0."));
    }

    [TestCase(9, "The file is not a TrueType font.")]
    [TestCase(RuntimeLimits.TrueTypeBytes + 1, "It is larger than 64 MB.")]
    public void A_file_that_cannot_be_used_gets_a_note_and_the_bundled_font(int length, string reason)
    {
        var run = Run("iiii", Mono, new byte[length]);

        Assert.That(run.Width, Is.EqualTo(Run("iiii", "{}", []).Width));
        Assert.That(run.Notes.Single().Message, Does.StartWith($"'Mono.ttf' cannot be used. {reason}"));
    }

    private static string Page(string text) =>
        $"STYLE(ps,Page){{}} STYLE(s,Text){{font=Ascii32; col=white; curRel=TL;}}\nPAGE(p,ps){{TEXT(t,\"{text}\",s);}} SHOW(p);";

    private static (int Width, IReadOnlyList<Note> Notes) Run(string text, string config, byte[] font)
    {
        var fixture = Fixture.Parse($"{Page(text)}\n//- itex.json\n{config}").With("fonts/Mono.ttf", font);
        using var renderer = new SceneRenderer(fixture.Store);
        var simulator = new Simulator(fixture.Project, new() { Metrics = renderer });
        simulator.Advance(0);
        using var frame = renderer.Render(simulator.Scene);
        Assert.That(frame.Problems, Is.Empty);
        return (simulator.Scene.Pages[0].Items.OfType<TextItem>().Single().Bounds.Width, simulator.Notes);
    }
}
