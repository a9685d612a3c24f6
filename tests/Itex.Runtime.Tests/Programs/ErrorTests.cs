using Itex.Runtime.Scenes;

namespace Itex.Runtime.Tests.Programs;

public sealed class ErrorTests
{
    private static readonly byte[] ProgressiveJpeg = [0xFF, 0xD8, 0xFF, 0xC2, 0, 11, 8, 0, 4, 0, 4, 3];

    [TestCase("""CALC(n,1,0,"/");""", "Division by zero.")]
    [TestCase("""CALC(n,1,0,"%");""", "Division by zero.")]
    [TestCase("""CALC(f,1.5,"ACOS");""", "ACOS needs a number from -1 to 1, not 1.5.")]
    [TestCase("VAR(a,0,U8,3); LOAD(a.3,1);", "The index 3 is outside 'a', which runs from 0 to 2.")]
    [TestCase("VAR(a,0,U8,n);", "'a' cannot have a dimension of 0: it must be at least 1.")]
    [TestCase("LOAD(stTxet.col,red);", "'stTxet' is not defined. Did you mean 'stText'?")]
    [TestCase(
        "LOAD(late,1); VAR(late,0,U8);",
        "'late' does not exist at this point: its definition at TU480A.mnu:2 has not run, or it was deleted.")]
    [TestCase("PAGE(p,stText){}", "'stText' is a text style, but here it must be a page style.")]
    [TestCase("KEY(k,[],1,1,TOUCH.type);", "A parameter stands where a name is needed.")]
    [TestCase("""VAR(p>"gone",PTR); LOAD(p,1);""", "The pointer 'p' is aimed at 'gone', which is not defined.")]
    [TestCase("""VAR(p>"p",PTR); LOAD(p,1);""", "The pointer 'p' leads round in a circle.")]
    [TestCase("""VAR(p>"p.0",PTR); LOAD(p,1);""", "The pointer 'p' leads round in a circle.")]
    [TestCase("VAR(alarm,0,U8); LOAD(ALARM,1);", "'ALARM' is not defined. Did you mean 'alarm'?")]
    [TestCase("LOAD(TIMER20,1);", "'TIMER20' is not defined.")]
    [TestCase("LAOD(n,1);", "'LAOD' is not a command. Did you mean 'LOAD'?")]
    [TestCase("WAIT(1,2);", "WAIT cannot take 2 arguments. The nearest form is WAIT(ms).")]
    [TestCase("STYLE(s,Text){opactiy=1;}", "'opactiy' is not a parameter. Did you mean 'opacity'?")]
    [TestCase("STYLE(s,Text){rotate=45;}", "'45' is no value of 'rotate'. It takes 0, 90, 180, 270.")]
    [TestCase("""LOAD(RTC,"2100:1:1:0:0:0");""", "\"2100:1:1:0:0:0\" is no date and time.")]
    [TestCase("""LIB(x,"SDHC/none.bmp?scale=5");""", "The file 'SDHC/none.bmp' is not on the card.")]
    [TestCase("""INC("SDHC/../x.mnu");""", "'SDHC/../x.mnu' leads out of the project's folder, so it is not read.")]
    [TestCase("""LIB(x,"SDHC/TU480A.mnu");""", "'TU480A.mnu' cannot be loaded: it holds no BMP, JPEG or PNG image.")]
    [TestCase("LOAD(n,1;", "')'")]
    [TestCase("""LOAD(t,"LOAD(n,"); RUN(t);""", "Expected")]
    public void An_error_stops_the_program_at_its_line(string line, string message)
    {
        var desk = new Desk($"LOAD(RS2,1);\n{line}\nLOAD(RS2,2);");
        Assert.That(desk.Module.Error?.Message, Does.Contain(message));
        Assert.That(desk.Module.Error!.Location!.Line, Is.EqualTo(2));
        Assert.That(desk.Module.Advance(10), Is.EqualTo(RunState.Stopped));
        Assert.That(desk.SentEvenIfStopped(), Is.EqualTo("1"));
    }

    [Test]
    public void An_error_has_its_call_stack()
    {
        var desk = new Desk("""
            INC("SDHC/lib.mnu");
            INT(tick,TIMER0,outer); LOAD(TIMER0,5);
            //- lib.mnu
            FUNC(outer){
              LOOP(twice,2){
                IF(n=0 ? [
                  RUN(inner); ]);
              }
            }
            FUNC(inner){ CALC(n,1,n,"/"); }
            """).Wait(9);
        Assert.That(
            desk.Module.Error!.CallStack.Select(frame => $"{frame.Name} {frame.Location}"),
            Is.EqualTo(
                new[] { "function inner lib.mnu:7", "loop twice lib.mnu:4", "function outer lib.mnu:2", "interrupt tick TU480A.mnu:2" }));
        Assert.That(desk.Module.Now, Is.EqualTo(5));
    }

    [Test]
    public void Ignored_errors_get_one_note_for_each_place()
    {
        var desk = new Desk("""
            SETUP(SYSTEM){ignore=allErrors;} LOOP(l,3){ CALC(n,1,0,"/"); LOAD(RS2,"x"); }
            LOAD(n,1;
            LOAD(RS2,"y");
            """);
        Assert.That(desk.Sent(), Is.EqualTo("xxxy"));
        Assert.That(
            desk.Module.Notes.Select(note => (note.Kind, note.Location!.Line)),
            Is.EqualTo(new[] { (NoteKind.Ignored, 1), (NoteKind.Ignored, 2) }));
    }

    [TestCase("", "p.jpg", "progressive")]
    [TestCase("ignore=imageTooBig;", "p.jpg", "progressive")]
    [TestCase("ignore=invalidJpg;", "p.jpg", null)]
    [TestCase("ignore=invalidJpg;", "big.bmp", "image size limit")]
    [TestCase("ignore=imageTooBig;", "big.bmp", null)]
    public void An_image_is_skipped_only_if_its_fault_is_ignored(string setting, string file, string? message)
    {
        var desk = new Desk(
            Desk.FixtureOf($"SETUP(SYSTEM){{{setting}}} LIB(x,\"SDHC/{file}\"); PAGE(p,stPage){{IMG(i,x,stImage);}} SHOW(p);")
            .With("p.jpg", ProgressiveJpeg).With("big.bmp", SampleImages.Bmp(30_000, 30_000)));
        Assert.That(desk.Module.Error?.Message, message is null ? Is.Null : Does.Contain(message));
        Assert.That(desk.Module.Scene.Pages.Select(page => page.Items.Length), message is null ? Is.EqualTo(new[] { 0 }) : Is.Empty);
    }

    [TestCase("SDHC", true)]
    [TestCase("NAND", false)]
    public void A_missing_image_is_a_placeholder_on_request_or_from_flash(string drive, bool usesPlaceholders)
    {
        var desk = new Desk(
            $"PAGE(p,stPage){{IMG(i,\"{drive}/none.bmp\",stImage);}} SHOW(p);",
            new() { UsesPlaceholders = usesPlaceholders });
        Assert.That(
            desk.Item<ImageItem>("i").Picture,
            Has.Property(nameof(Picture.File)).Null.And.Property(nameof(Picture.Path)).EqualTo("none.bmp"));
        Assert.That(desk.Module.Notes.Single().Kind, Is.EqualTo(NoteKind.MissingImage));
    }

    [TestCase("""FILE("OPEN",n,t);""", "FILE")]
    [TestCase("""LOAD(NAND,"SDHC/a.bmp");""", "LOAD")]
    [TestCase("""CALC(n,t,"FSIZE");""", "FSIZE")]
    [TestCase("""CALC(n,t,"WOBBLE");""", "WOBBLE")]
    [TestCase("""CALC(n,t,"other","CRC16");""", "other")]
    [TestCase("""CALC(t,"DIR");""", "DIR")]
    [TestCase("""CALC(t,t,1,2,3,"TRIM");""", "TRIM")]
    [TestCase("WOBBLE(1);", "WOBBLE")]
    [TestCase("LOAD(n,WOBBLE);", "WOBBLE")]
    [TestCase("LOAD(n,%q%1);", "%q%")]
    [TestCase("""VAR(a,0,U8,3); CALC(a,a,1,"+");""", "whole array")]
    [TestCase("RESET(RS2);", "RS2")]
    [TestCase("SETUP(ENC1){a1=1;}", "ENC1")]
    [TestCase("INT(i,CNTK00,[WAIT(1);]);", "CNTK00")]
    [TestCase("LOAD(RTA,0);", "RTA")]
    [TestCase("STRUCT(s){a,U8;}", "STRUCT")]
    [TestCase("LOAD(n,red);", "red")]
    [TestCase("LOAD(CNTRUN,1);", "CNTRUN")]
    [TestCase("LOAD(t.0,1);", "no array")]
    [TestCase("""VAR(a,"",TXT,2); LOAD(a.0.0,1);""", "a text in 'a'")]
    [TestCase("STYLE(s,Text){wobble=1;}", "wobble")]
    [TestCase("STYLE(s,Text){col=wobble;}", "wobble")]
    [TestCase("LOAD(stText.wobble,1);", "wobble")]
    [TestCase("""INC("NAND/none.mnu");""", "none.mnu")]
    public void What_is_not_simulated_is_skipped_with_one_note(string line, string word)
    {
        var desk = new Desk($"LOOP(l,3){{\n{line}\nLOAD(RS2,\"x\");}}");
        Assert.That(desk.Sent(), Is.EqualTo("xxx"));
        var note = desk.Module.Notes.Single();
        Assert.That((note.Kind, note.Location!.Line), Is.EqualTo((NoteKind.Skipped, 2)));
        Assert.That(note.Message, Does.Contain(word));
    }

    [Test]
    public void A_member_of_a_structure_is_skipped() =>
        Assert.That(new Desk("STRUCT(s){VAR(member,1,U8);} LOAD(member,2); LOAD(RS2,1);").Sent(), Is.EqualTo("1"));

    [TestCase("""CALC(n,-1,"SQRT");""", "no finite result")]
    [TestCase("""FUNC(g){CALC(n,n,1,"+"); IF(n<20?g);} RUN(g);""", "more than 12 deep")]
    public void What_may_fail_on_a_module_runs_with_a_note(string program, string message)
    {
        var module = new Desk(program).Module;
        Assert.That(module.Error, Is.Null);
        Assert.That(module.Notes.Single().Message, Does.Contain(message));
    }

    [TestCase("VAR(a,0,U8,1024,1024,2);", "1,048,576 elements")]
    [TestCase("VAR(a,0,U8,65000,65000,65000,65000);", "1,048,576 elements")]
    [TestCase("""STYLE(s,Data){type=TEXT;length=8192;} VAR(a,"",s,9000);""", "128 MiB")]
    [TestCase("""VAR(p>"",PTR); LOOP(l,99){CALC(n,n,1,"+"); LOAD(p>"a",n); VAR(p,0,U8,1000000);}""", "128 MiB")]
    [TestCase("""VAR(p>"",PTR); LOOP(a,999){LOOP(b,999){CALC(n,n,1,"+"); LOAD(p>"v",n); VAR(p,0,U8);}}""", "200,000 entities")]
    [TestCase("FUNC(g){RUN(g);} RUN(g);", "256 levels")]
    [TestCase("""LOAD(t,"RUN(t);"); RUN(t);""", "256 levels")]
    [TestCase("LOOP(a,65000){LOOP(b,65000){LOOP(c,65000){}}}", "5,000,000 steps")]
    [TestCase("FUNC(g){INT(i,TIMER0,g); WAIT(99999);} LOAD(TIMER0,1,0); RUN(g);", "1,000 handlers")]
    [TestCase("RESET(SYSTEM);", "5,000,000 steps")]
    [TestCase("PAGE(a,stPage){LOOP(l,1){SHOW(b);}} PAGE(b,stPage){LOOP(l,1){SHOW(a);}} SHOW(a);", "5,000,000 steps")]
    [TestCase("VAR(a,0,U8,1000000); LOAD(t,a,a);", "1,048,576 characters")]
    [TestCase("VAR(a,0,U8,1000000); LOAD(t,%*999d%a);", "1,048,576 characters")]
    [TestCase("""VAR(a,1,U8,300); VAR(p>"",PTR); LOAD(p>a);""", "256 characters")]
    public void A_limit_stops_the_program_even_when_errors_are_ignored(string program, string limit)
    {
        var error = new Desk("SETUP(SYSTEM){ignore=allErrors;}" + program).Wait(2000).Module.Error;
        Assert.That(error?.Message, Does.Contain($"limit of {limit}"));
        Assert.That(error!.IsLimit);
    }

    [Test]
    public void A_file_that_includes_itself_stops_at_the_eighth_level()
    {
        var desk = new Desk("INC(\"SDHC/x.mnu\");\n//- x.mnu\nLOAD(RS2,\"x\"); INC(\"SDHC/x.mnu\");");
        Assert.That(desk.Module.Error?.Message, Does.Contain("more than 7 levels"));
        Assert.That(desk.SentEvenIfStopped(), Is.EqualTo("xxxxxxx"));
    }

    [Test]
    public void Input_past_the_backlog_is_refused() => Assert.That(
        () => new Desk("").Module.Send("RS2", new byte[RuntimeLimits.PortBacklog + 1]),
        Throws.TypeOf<SimulatorException>().With.Message.Contains("limit of 16 MiB"));
}
