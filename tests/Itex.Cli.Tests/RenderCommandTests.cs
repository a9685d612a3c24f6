using Itex.Rendering;

namespace Itex.Cli.Tests;

public sealed class RenderCommandTests
{
    private const string Pages = """
        STYLE(r,Page){back=red;} STYLE(g,Page){back=lime;} STYLE(b,Page){back=blue;}
        PAGE(first,r){} PAGE(second,g){} PAGE(Second,b){}

        """;

    [TestCase("SHOW(second);", "", 0x00FF00)]
    [TestCase("", "", 0xFF0000)]
    [TestCase("SHOW(first);", "--page Second", 0x0000FF)]
    [TestCase("SHOW(first); WAIT(500); SHOW(second);", "--at 499", 0xFF0000)]
    [TestCase("SHOW(first); WAIT(500); SHOW(second);", "--at 500", 0x00FF00)]
    public void Draws_the_screen_or_a_page(string commands, string options, int colour)
    {
        using var folder = Project(Pages + commands);
        var result = Render(folder, $"{options} -o out/a.png");
        using var frame = Read(folder, "out/a.png");
        Assert.That((result.ExitCode, result.Stdout, result.Stderr), Is.EqualTo((0, "out/a.png\n", "")));
        Assert.That((frame.Width, frame.Height, frame[5, 5]), Is.EqualTo((480, 272, (uint)colour)));
    }

    [Test]
    public void All_writes_each_page_under_a_name_that_is_its_own_on_any_system()
    {
        using var folder = Project(Pages);
        Assert.That(Render(folder, "--all --scale 2 -o out").Stdout, Is.EqualTo("out/first.png\nout/second.png\nout/Second-2.png\n"));
        using var frame = Read(folder, "out/Second-2.png");
        Assert.That((frame.Width, frame.Height, frame[959, 543]), Is.EqualTo((960, 544, 0x0000FFu)));
    }

    [TestCase("PAGE(a,r){} SHOW(a); WAIT(900); DEL(a); PAGE(b,r){}", "--all", "out/a.png\nout/b.png\n")]
    [TestCase("PAGE(a,r){} SHOW(a); WAIT(900); PAGE(b,r){}", "--page b", "out/b.png\n")]
    [TestCase("PAGE(a,r){} SHOW(a); WAIT(900); PAGE(b,r){}", "", "out/a.png\n")]
    [TestCase("WAIT(900); PAGE(b,r){}", "", "out/b.png\n")]
    public void Runs_on_to_a_page_that_comes_after_a_wait(string program, string options, string written)
    {
        using var folder = Project("STYLE(r,Page){} " + program);
        var result = Render(folder, $"{options} -o out");
        Assert.That((result.ExitCode, result.Stdout, result.Stderr), Is.EqualTo((0, written, "")));
    }

    [Test]
    public void Says_which_page_the_main_file_never_reaches()
    {
        using var folder = Project("STYLE(r,Page){} PAGE(a,r){} LOOP(l,FOREVER){} PAGE(b,r){}");
        var result = Render(folder, "--all -o out");
        Assert.That((result.ExitCode, result.Stdout), Is.EqualTo((1, "out/a.png\n")));
        Assert.That(result.Stderr, Does.Contain("has not reached the page 'b'"));
    }

    [TestCase("", true)]
    [TestCase("--at 0", false)]
    public void A_sliding_image_is_at_rest_unless_a_time_is_given(string options, bool isThere)
    {
        using var folder = WithImage(
            "LIB(l,\"SDHC/a.png\"); STYLE(s,Image){action=up;curRel=TL;} STYLE(ps,Page){} PAGE(p,ps){IMG(i,l,s,0,0);} SHOW(p);");
        Render(folder, $"{options} -o b.png");
        using var frame = Read(folder, "b.png");
        Assert.That(frame[5, 5], Is.EqualTo(isThere ? 0xFF0000 : 0));
    }

    [TestCase("VAR(a,0,U8);", "-o a.png", 1, "defines no page")]
    [TestCase(Pages + "SHOW(frist);", "-o a.png", 1, "TU480A.mnu:3:1: run-time error: 'frist' is not defined")]
    [TestCase(Pages, "--page frist -o a.png", 2, "Did you mean 'first'?")]
    [TestCase(Pages, "--all -o a.png", 2, "-o must be a folder")]
    [TestCase(Pages, "--all --page first -o out", 2, "--page cannot be used with --all")]
    [TestCase(Pages, "--scale 0 -o a.png", 2, "from 1 to 8")]
    [TestCase(Pages, "--at -1 -o a.png", 2, "from 0 up")]
    [TestCase(Pages, "-o TU480A.mnu", 2, "-o takes a .png file or a folder")]
    [TestCase(Pages, "-o TU480A.mnu/a.png", 2, "cannot be written")]
    public void What_cannot_be_drawn_gets_a_sentence_and_writes_nothing(string program, string options, int exitCode, string message)
    {
        using var folder = Project(program);
        var result = Render(folder, options);
        Assert.That((result.ExitCode, result.Stdout), Is.EqualTo((exitCode, "")));
        Assert.That(result.Stderr, Does.Contain(message));
        Assert.That(Directory.GetFileSystemEntries(folder.Root).Select(File.ReadAllText), Is.EqualTo(new[] { program }));
    }

    [TestCase("", "a.png", 2, "is an image that the program uses")]
    [TestCase("", "A.PNG", 2, "is an image that the program uses")]
    [TestCase("?scale=100000", "b.png", 1, "after scaling, past the image size limit")]
    public void An_image_is_neither_replaced_nor_scaled_past_the_limit(string options, string output, int exitCode, string message)
    {
        using var folder = WithImage($"LIB(l,\"SDHC/a.png{options}\"); STYLE(ps,Page){{image=l;}} PAGE(p,ps){{}}");
        var result = Render(folder, $"-o {output}");
        Assert.That(result.ExitCode, Is.EqualTo(exitCode));
        Assert.That(result.Stderr, Does.Contain(message));
    }

    private static TempFolder Project(string program)
    {
        var folder = new TempFolder();
        folder.Write("TU480A.mnu", program);
        return folder;
    }

    /// <summary>With a red a.png.</summary>
    private static TempFolder WithImage(string program)
    {
        var folder = Project(program);
        using var renderer = new SceneRenderer(new MemoryFileStore());
        using var red = renderer.Render(new(40, 40, [new() { Name = "p", Bounds = new(0, 0, 40, 40), Back = 0xFFFF0000 }]));
        folder.Write("a.png", red.ToPng());
        return folder;
    }

    private static ProcessResult Render(TempFolder folder, string options) =>
        ItexProcess.Run(folder.Root, ["render", .. options.Split(' ', StringSplitOptions.RemoveEmptyEntries)]);

    private static Frame Read(TempFolder folder, string name)
    {
        using var stream = File.OpenRead(folder.PathOf(name));
        return Frame.Read(stream, name).Frame!;
    }
}
