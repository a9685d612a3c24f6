namespace Itex.Cli.Tests;

/// <summary>Input at each limit and past it, under a 1 GiB heap.</summary>
public sealed class LimitTests : CommandTest
{
    private const string Start = """VAR(n,0,U32); VAR(t,"",TXT); VAR(p>"",PTR); """;

    [TestCase("VAR(a,0,U8,1024,1025);", "1,048,576 elements")]
    [TestCase("""LOOP(l,17){CALC(n,n,1,"+"); LOAD(p>"a",n); VAR(p,0,U8,1024,1024);}""", "128 MiB")]
    [TestCase("""LOOP(a,999){LOOP(b,999){CALC(n,n,1,"+"); LOAD(p>"v",n); VAR(p,0,U8);}}""", "200,000 entities")]
    [TestCase("FUNC(g){RUN(g);} RUN(g);", "256 levels")]
    [TestCase("FUNC(g){INT(i,TIMER0,g); WAIT(99999);} LOAD(TIMER0,1,0); RUN(g);", "1,000 handlers")]
    [TestCase("LOOP(a,65000){LOOP(b,65000){LOAD(n,1);}}", "5,000,000 steps")]
    [TestCase("VAR(a,0,U8,1024,1024); LOAD(t,a,a);", "1,048,576 characters")]
    [TestCase("VAR(a,1,U8,257); LOAD(p>a);", "256 characters")]
    public void A_program_past_a_limit_stops(string program, string limit)
    {
        Folder.Write(Main, Start + program);
        var result = Confined("run", "--for", "5000");

        Assert.That(result.ExitCode, Is.EqualTo(1));
        Assert.That(result.Stderr, Does.Contain($"limit of {limit}").And.Not.Contain("Itex."));
    }

    [TestCase("""LOOP(l,15){CALC(n,n,1,"+"); LOAD(p>"a",n); VAR(p,0,U8,1024,1024);}""", "15")]
    [TestCase("""LOOP(a,199){LOOP(b,1000){CALC(n,n,1,"+"); LOAD(p>"v",n); VAR(p,0,U8);}}""", "199000")]
    [TestCase("""FUNC(g){CALC(n,n,1,"+"); IF(n<250?g);} RUN(g);""", "250")]
    public void A_program_just_within_the_limits_runs(string program, string count)
    {
        Folder.Write(Main, Start + program + "LOAD(RS2,n);");
        var result = Confined("run", "--for", "0");

        Assert.That((result.ExitCode, result.Stdout), Is.EqualTo((0, count)), result.Stderr);
    }

    [TestCase("", "RUN([", 100_000, "more than 100 deep")]
    [TestCase("IF(1", "=1 OR 1", 100_000, "more than 100 deep")]
    [TestCase("LOAD(RS2", ",1", 1_100_000, "2,000,000 words and marks")]
    [TestCase("", "WAIT(1)\n", 5_000, "1,000 syntax errors")]
    public void Source_past_a_limit_is_refused(string start, string part, int times, string limit)
    {
        Folder.Write(Main, start + string.Concat(Enumerable.Repeat(part, times)));
        var result = Confined("lint", "--format", "concise");

        Assert.That(result.ExitCode, Is.EqualTo(1));
        Assert.That(result.Stdout.Split('\n').Where(line => line.Contains(limit, StringComparison.Ordinal)), Has.Exactly(1).Items);
    }

    [Test]
    public void Includes_are_followed_only_so_deep()
    {
        for (var level = 0; level < 40; level++)
        {
            Folder.Write(level == 0 ? Main : $"f{level}.mnu", $"INC(\"SDHC/f{level + 1}.mnu\");");
        }

        var result = Confined("lint", "--format", "concise", Main);

        Assert.That(result.ExitCode, Is.EqualTo(1));
        Assert.That(result.Stdout, Does.Contain("'f33.mnu' is not read: the limit is 32 levels"));
    }

    [Test]
    public void Near_misses_are_sought_for_only_so_many_names()
    {
        var others = string.Concat(Enumerable.Range(0, 19_999).Select(i => $"Q{i},"));
        Folder.Write(Main, $"FUNC(first){{}} FUNC(second){{}} RUN({others}frist,secnod);");
        var result = Confined("lint", "--format", "concise");

        Assert.That(result.Stdout, Does.Contain("Did you mean 'first'?").And.Contain("'secnod' is not defined. Expected"));
    }

    [TestCase("N", 17, 2, "limit of 16 MiB")]
    [TestCase("C", 2, 1, "limit of 1,048,576 bytes")]
    [Platform("Linux")]
    public void Input_past_a_limit_is_refused(string mode, int mebibytes, int exitCode, string limit)
    {
        Folder.Write(Main, $"SETUP(RS2){{rxi={mode};}}");
        var result = Shell($"head -c {mebibytes << 20} /dev/zero | tr '\\0' x | \"$ITEX\" run --for 10");

        Assert.That(result.ExitCode, Is.EqualTo(exitCode));
        Assert.That(result.Stderr, Does.Contain(limit));
    }

    [Test]
    public void Only_so_many_notes_are_given()
    {
        Folder.Write(Main, string.Concat(Enumerable.Repeat("FILE(\"OPEN\");\n", 300)));
        var notes = Confined("run", "--for", "0").Stderr.TrimEnd().Split('\n');

        Assert.That(notes, Has.Length.EqualTo(201));
        Assert.That(notes[^1], Does.Contain("limit of 200"));
    }

    // A screen has 130,560 pixels, so the limit is 1,028 of them, and the page is one.
    [TestCase(1020, 0)]
    [TestCase(60_000, 1)]
    public void Only_so_much_is_painted(int boxes, int exitCode)
    {
        Folder.Write(Main, Start + $$"""
            STYLE(sp,Page){} STYLE(sd,Draw){type=box; back=red;} PAGE(g,sp){} SHOW(g);
            LOOP(l,{{boxes}}){CALC(n,n,1,"+"); LOAD(p>"d",n); DRAW(p,480,272,sd,240,136);} SHOW(g);
            """);
        var result = Confined("render", "-o", "out.png");

        Assert.That(result.ExitCode, Is.EqualTo(exitCode));
        Assert.That(result.Stderr, exitCode == 0 ? Is.Empty : Does.Contain("limit of 134,217,728 pixels painted"));
    }

    [Test]
    public void An_image_file_past_the_limit_is_not_decoded()
    {
        Folder.Write(Main, """STYLE(sp,Page){} STYLE(si,Image){} PAGE(g,sp){IMG(i,"SDHC/a.bmp",si);} SHOW(g);""");
        using (var image = File.Create(Folder.PathOf("a.bmp")))
        {
            image.Write(SampleImages.Bmp(4, 4));
            image.SetLength((128 << 20) + 1);
        }

        var result = Confined("render", "-o", "out.png");

        Assert.That(result.ExitCode, Is.EqualTo(1));
        Assert.That(result.Stderr, Does.Contain("limit of 128 MiB for an image file"));
        Assert.That(Confined("lint").Stdout, Does.Contain("limit of 128 MiB for an image file"));
    }

    // Each scale decodes the file's 2,048 x 2,048 pixels anew and copies them once, so the limit is reached with the sixteenth.
    [TestCase(15, false)]
    [TestCase(16, true)]
    public void Only_so_much_is_decoded_for_a_frame(int images, bool isPast)
    {
        const int Side = 2048;
        File.WriteAllBytes(Folder.PathOf("a.bmp"), SampleImages.Bmp(Side, Side));
        var page = Enumerable.Range(1, images).Select(n => $"STYLE(s{n},Image){{scale={n};}} IMG(i{n},a,s{n},240,136);");
        Folder.Write(Main, $"LIB(a,\"SDHC/a.bmp\"); STYLE(sp,Page){{}} PAGE(g,sp){{{string.Concat(page)}}} SHOW(g);");
        var result = Confined("render", "-o", "out.png");

        Assert.That(result.ExitCode, Is.EqualTo(isPast ? 1 : 0), result.Stderr);
        Assert.That(result.Stderr, isPast ? Does.Contain("limit of 134,217,728 pixels decoded") : Is.Empty);
    }

    private ProcessResult Confined(params string[] arguments) => ItexProcess.Run(With("DOTNET_GCHeapHardLimit", "0x40000000", arguments));
}
