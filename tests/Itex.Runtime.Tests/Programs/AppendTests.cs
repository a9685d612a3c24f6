using System.Text;
using Itex.Language.Analysis;
using Microsoft.CodeAnalysis;

namespace Itex.Runtime.Tests.Programs;

public sealed class AppendTests
{
    [TestCase("""FILE("APPEND",,n,"SDHC/a.txt",,,"T=",21,",",1.50,"\\0D\\0A");""", "a.txt=T=21,1.50\r\n")]
    [TestCase("""LOAD(n,171); FILE("append",,n,"sdhc/a.txt",,,%H04%n,%r%n,"\\B0\\00");""", "a.txt=00AB«°\0")]
    [TestCase("""FILE("APPEND",,n,"SDHC/Log.csv",,,1); FILE("APPEND",,n,"SDHC/LOG.CSV.",,,2);""", "Log.csv=12")]
    [TestCase("""FILE("APPEND",,n,"SDHC/a",,3,"ab","cd"); FILE("APPEND",,n,"SDHC/a",,9,"e");""", "a=abce")]
    [TestCase("""FILE("APPEND",,n,"SDHC/a",,,"");""", "a=")]
    [TestCase("""LOAD(t,"SDHC/x/./y/../day",7); FILE("APPEND",,n,t,,,1); FILE("APPEND",,n,"SDHC/b",,,2);""", "x/day7=1|b=2")]
    [TestCase("""VAR(o,0,FileText); FILE("APPEND",,o,"SDHC/a",,,1);""", "a=1")]
    public void The_data_is_joined_and_added(string program, string expected)
    {
        var module = new Desk(program).Module;

        Assert.That(module.Error, Is.Null);
        Assert.That(module.Notes, Is.Empty);
        Assert.That(FilesOf(module), Is.EqualTo(expected));
    }

    [TestCase("""LOAD(n,9); FILE("APPEND",n,f,"SDHC/a",t,,"abc",12); LOAD(RS2,n," ",t);""", "0 5")]
    [TestCase("""FILE("APPEND",t,f,"SDHC/a",n,2,"abc"); LOAD(RS2,t," ",n);""", "0 2")]
    public void Success_is_0_and_the_bytes_are_counted(string program, string expected) => Desk.Check(program, expected);

    [TestCase("log.csv", true)]
    [TestCase("", true)]
    [TestCase("/tmp/log.csv", true)]
    [TestCase("SDHC/../log.csv", true)]
    [TestCase(@"SDHC/a/..\\5C..\\5Clog.csv", true)]
    [TestCase("SDHC/a/..", true)]
    [TestCase(@"SDHC/\\A3.csv", true)]
    [TestCase("SDHC/", false)]
    [TestCase("SDHC//tmp/log.csv", false)]
    [TestCase("SDHC/.. /log.csv", false)]
    [TestCase("SDHC/C:/log.csv", false)]
    [TestCase("SDHC/07:30.csv", false)]
    [TestCase(@"SDHC/a\\00b", false)]
    [TestCase("USB/log.csv", false)]
    [TestCase("NAND/logs/a.csv", false)]
    public void A_bad_path_writes_nothing_and_stops_the_program_just_where_lint_has_an_error(string path, bool stops)
    {
        var bare = Desk.FixtureOf($"""FILE("APPEND",,f,"{path}",,,1);""");
        var module = new Desk(bare).Module;
        Assert.That(module.Error is not null, Is.EqualTo(stops));
        Assert.That(module.Notes, Has.Count.EqualTo(stops ? 0 : 1));
        Assert.That(module.WrittenFiles, Is.Empty);
        Assert.That(SeverityIn(bare), Is.EqualTo(stops ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning));

        var withResult = Desk.FixtureOf($"""FILE("APPEND",n,f,"{path}",t,,1); LOAD(RS2,n," ",t);""");
        Assert.That(new Desk(withResult).Sent(), Is.EqualTo("1 0"));
        Assert.That(SeverityIn(withResult), Is.EqualTo(DiagnosticSeverity.Warning));

        static DiagnosticSeverity SeverityIn(Fixture fixture) =>
            Linter.Lint(fixture.Workspace, [fixture.Project]).Single(finding => finding.Rule.Name == "unwritable-path").Severity;
    }

    [TestCase(256, "0")]
    [TestCase(257, "1")]
    public void A_name_has_up_to_256_characters(int length, string result) =>
        Assert.That(new Desk($"""FILE("APPEND",n,f,"SDHC/{new string('a', length)}",,,1); LOAD(RS2,n);""").Sent(), Is.EqualTo(result));

    [TestCase("a", "A/b")]
    [TestCase("a/b", "A")]
    public void A_file_is_no_folder(string first, string second) => Assert.That(
        new Desk($"""FILE("APPEND",,f,"SDHC/{first}",,,1); FILE("APPEND",n,f,"SDHC/{second}",,,1); LOAD(RS2,n);""").Sent(),
        Is.EqualTo("1"));

    [Test]
    public void The_card_starts_with_the_project_and_outlasts_the_power()
    {
        var fixture = Desk.FixtureOf("""FILE("APPEND",,n,"SDHC/log.csv",,,"on;");""").With("LOG.csv", [.. "head;"u8]);
        var desk = new Desk(fixture);
        var before = desk.Module.WrittenFiles.Single();
        desk.Module.PowerCycle();

        Assert.That(FilesOf(desk.Wait(0).Module), Is.EqualTo("log.csv=head;on;on;"));
        Assert.That(before.Content.Length, Is.EqualTo("head;on;".Length));
        Assert.That(FilesOf(new Desk(fixture).Module), Is.EqualTo("log.csv=head;on;"));
    }

    [Test]
    public void A_full_card_stops_the_program()
    {
        var module = new Desk("""VAR(a,7,U8,65536); LOOP(l,FOREVER){FILE("APPEND",n,f,"SDHC/a",,,a);}""").Wait(300).Module;

        Assert.That(module.Error?.Message, Does.Contain("limit of 16 MiB written on the card"));
        Assert.That(module.WrittenFiles.Single().Content.Length, Is.EqualTo(16 << 20));
    }

    [Test]
    public void So_do_too_many_files()
    {
        var module = new Desk("""LOOP(l,1001){CALC(n,n,1,"+"); LOAD(t,"SDHC/",n); FILE("APPEND",,f,t,,,1);}""").Module;

        Assert.That(module.Error?.Message, Does.Contain("limit of 1,000 files"));
        Assert.That(module.WrittenFiles, Has.Length.EqualTo(1000));
    }

    [TestCase("""FILE("APPEND",,n,"NAND/a.txt",,,1);""")]
    [TestCase("""FILE("APPEND",,n,"SDHC/new.mnu",,,"WAIT(1);"); INC("SDHC/new.mnu");""")]
    [TestCase("""FILE("WRITE",,n,,,1);""")]
    public void What_is_not_simulated_is_skipped_with_a_note(string text)
    {
        var module = new Desk(text).Module;

        Assert.That(module.Error, Is.Null);
        Assert.That(module.Notes.Single().Kind, Is.EqualTo(NoteKind.Skipped));
    }

    private static string FilesOf(Simulator module) =>
        string.Join('|', module.WrittenFiles.Select(file => $"{file.Name}={Encoding.Latin1.GetString(file.Content.Span)}"));
}
