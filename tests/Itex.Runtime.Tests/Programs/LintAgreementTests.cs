namespace Itex.Runtime.Tests.Programs;

/// <summary>What the simulator does where lint has a finding.</summary>
public sealed class LintAgreementTests
{
    [TestCase("IF(n=0 ? late); LOAD(RS2,2); FUNC(late){LOAD(RS2,1);} IF(n=0 ? late);", "121", NoteKind.Doubtful, "is defined later")]
    [TestCase("IF(n=1 ? [] : late); INC(\"SDHC/f.mnu\");\n//- f.mnu\nFUNC(late){LOAD(RS2,1);}", "1", NoteKind.Doubtful, "f.mnu:1")]
    [TestCase("LOAD(RS2,1); SETUP(RS2){txi=N;} LOAD(RS2,2); LOAD(RS2.txi,Y); LOAD(RS2,3);", "13", NoteKind.Lost, "txi")]
    [TestCase("STYLE(s,Text){size=2;;} LOAD(RS2,s.size);", "2", NoteKind.Doubtful, "';;'")]
    [TestCase("STYLE(s,Text){opacity=255;} LOAD(RS2,1);", "1", NoteKind.Doubtful, "'255' is out of range")]
    [TestCase("LOOP(l,3){ INT(i,TIMER0,absent); LOAD(RS2,1); }", "111", NoteKind.Doubtful, "'absent' is not defined")]
    public void It_runs_on_with_one_note(string program, string sent, NoteKind kind, string message)
    {
        var desk = new Desk(program);
        Assert.That(desk.Sent(), Is.EqualTo(sent));
        Assert.That(desk.Module.Notes.Select(note => note.Kind), Is.EqualTo(new[] { kind }));
        Assert.That(desk.Module.Notes[0].Message, Does.Contain(message));
    }

    [TestCase("RUN(late); FUNC(late){}")]
    [TestCase("FUNC(late){} DEL(late); IF(n=0 ? late);")]
    [TestCase("FUNC(outer){ FUNC(late){} } IF(n=0 ? late);")]
    public void Any_other_function_that_does_not_exist_stops_it(string program) =>
        Assert.That(new Desk(program).Module.Error?.Message, Does.StartWith("'late' does not exist"));

    [TestCase("FUNC(idle){ STYLE(s,Text){opacity=255;} }")]
    [TestCase("\n// itex-ignore: out-of-range\nSTYLE(s,Text){opacity=255;}")]
    [TestCase("STYLE(s,Text){opacity=255;}\n//- itex.json\n{ \"rules\": { \"out-of-range\": \"off\" } }")]
    public void An_error_that_does_not_run_or_is_turned_off_leaves_no_note(string program) => Desk.Check(program, "");
}
