using Itex.Language.Files;
using Itex.Rendering.Scenarios;
using Itex.Runtime.Scenarios;
using SkiaSharp;

namespace Itex.Rendering.Tests;

public sealed class ScreenshotTests
{
    private const string Shot = """{"screenshot":"shots/a.png"}""";

    private TempFolder folder = null!;

    [SetUp]
    public void MakeProject()
    {
        folder = new();
        folder.Write("card/dot.png", TestImages.Encoded(SKEncodedImageFormat.Png, 1, 1, (_, _) => 0));
        WriteProgram("red");
    }

    [TearDown]
    public void DeleteProject() => folder.Dispose();

    [Test]
    public void A_missing_screenshot_fails_until_it_is_accepted()
    {
        Assert.That(Run(Shot).Failures.Single().Message, Does.Contain("'shots/a.png' does not exist yet").And.Contain("--update"));
        Assert.That(Shots(), Is.EqualTo(new[] { "a.actual.png" }));
        Assert.That(Run(Shot, update: true) is { Passed: true, Updated: [{ Name: "a.png" }] });
        Assert.That(Shots(), Is.EqualTo(new[] { "a.png" }));
        Assert.That(Run(Shot).Failures, Is.Empty);
        Assert.That(Run(Shot, update: true).Updated, Is.Empty);
    }

    [Test]
    public void A_difference_is_measured_and_drawn_and_the_stored_picture_stays()
    {
        Run(Shot, update: true);
        WriteProgram("blue");
        Assert.That(Run(Shot).Failures.Single().Message, Does.Contain("200 pixels differ, within 20x10 at (30, 40)"));
        Assert.That((PixelOf("a.png", 35, 45), PixelOf("a.actual.png", 35, 45)), Is.EqualTo((Red, Blue)));
        Assert.That((PixelOf("a.diff.png", 35, 45), PixelOf("a.diff.png", 29, 45)), Is.EqualTo((0xFF00FFu, Black)));

        WriteProgram("red");
        Assert.That(Run(Shot).Failures, Is.Empty);
        Assert.That(Shots(), Is.EqualTo(new[] { "a.png" }));
    }

    [TestCase(@"\\FD0002", true)]
    [TestCase(@"\\FF0300", false)]
    public void Only_rounding_is_tolerated(string colour, bool passes)
    {
        Run(Shot, update: true);
        WriteProgram(colour);
        Assert.That(Run(Shot).Passed, Is.EqualTo(passes));
    }

    [Test]
    public void A_picture_of_another_size_or_a_damaged_one_fails()
    {
        folder.Write("card/shots/a.png", TestImages.Solid(3, 2, Red));
        Assert.That(Run(Shot).Failures.Single().Message, Does.Contain("is 3x2, but the screen is 480x272"));
        folder.Write("card/shots/a.png", "version https://git-lfs");
        Assert.That(Run(Shot).Failures.Single().Message, Does.Contain("not a BMP, JPEG or PNG"));
    }

    [Test]
    public void The_stored_name_may_be_in_any_letter_case()
    {
        Run(Shot, update: true);
        Assert.That(Run("""{"screenshot":"Shots/A.PNG"}""").Failures, Is.Empty);
    }

    [Test]
    public void Later_steps_still_run_after_a_failed_screenshot() =>
        Assert.That(Run(Shot + """,{"screenshot":"shots/b.png"}""").Failures.Select(failure => failure.Step), Is.EqualTo(new[] { 1, 2 }));

    [Test]
    public void Updating_does_not_accept_two_pictures_for_one_name() =>
        Assert.That(Run($$$"""{{{Shot}}},{"set":{"SYSTEM.bled":0}},{{{Shot}}}""", update: true).Failures.Single().Step, Is.EqualTo(3));

    [Test]
    public void An_image_of_the_program_is_never_replaced()
    {
        var before = File.ReadAllBytes(folder.PathOf("card/dot.png"));
        Assert.That(Run("""{"screenshot":"dot.png"}""", update: true).Failures.Single().Message, Does.Contain("the program uses"));
        Assert.That(File.ReadAllBytes(folder.PathOf("card/dot.png")), Is.EqualTo(before));
    }

    [TestCase("../a.png")]
    [TestCase("shots/../../a.png")]
    [TestCase(@"..\\a.png")]
    public void A_path_cannot_lead_out_of_the_project(string name)
    {
        Assert.That(
            Run($$"""{"screenshot":"{{name}}"}""", update: true).Failures.Single().Message,
            Does.Contain("leads out of the project's folder"));
        Assert.That(Directory.GetFiles(folder.Root), Is.Empty);
    }

    [TestCase("card/shots", "outside")]
    [TestCase("card/shots/a.png", "outside/new.png")]
    [TestCase("card/shots/a.actual.png", "outside/new.png")]
    [Platform(Exclude = "Win", Reason = "Making a link needs a privilege.")]
    public void A_link_cannot_lead_out_of_the_project(string link, string target)
    {
        Directory.CreateDirectory(folder.PathOf("outside"));
        Directory.CreateDirectory(Path.GetDirectoryName(folder.PathOf(link))!);
        File.CreateSymbolicLink(folder.PathOf(link), folder.PathOf(target));
        Assert.That(Run(Shot, update: true).Failures.Single().Message, Does.Contain("leads out of the project's folder"));
        Assert.That(Directory.GetFiles(folder.PathOf("outside")), Is.Empty);
    }

    [Test]
    [Platform(Exclude = "Win", Reason = "Making a link needs a privilege.")]
    public void A_scenario_that_is_a_link_out_is_not_read()
    {
        var link = File.CreateSymbolicLink(
            folder.PathOf("card/b.itextest.json"), folder.Write("outside.json", """{"steps":[{"wait":1}]}"""));
        var result = ScenarioRunner.Run(new(DiskFileStore.Instance), FilePath.From(link.FullName));
        Assert.That(result.Failures.Single().Message, Does.Contain("leads out of the project's folder"));
    }

    private void WriteProgram(string colour) => folder.Write(
        "card/TU480A.mnu",
        $$"""LIB(l,"SDHC/dot.png"); STYLE(ps,Page){} STYLE(s,Draw){type=box;col=none;back={{colour}};curRel=TL;} PAGE(p,ps){DRAW(d,20,10,s,30,40);} SHOW(p);""");

    private ScenarioResult Run(string steps, bool update = false) =>
        ScenarioRunner.Run(
            new(DiskFileStore.Instance), FilePath.From(folder.Write("card/a.itextest.json", $$"""{"steps":[{{steps}}]}""")), update);

    private IEnumerable<string?> Shots() => Directory.GetFiles(folder.PathOf("card/shots")).Select(Path.GetFileName);

    private uint PixelOf(string name, int x, int y)
    {
        using var bitmap = SKBitmap.Decode(folder.PathOf($"card/shots/{name}"));
        return (uint)bitmap.GetPixel(x, y) & White;
    }
}
