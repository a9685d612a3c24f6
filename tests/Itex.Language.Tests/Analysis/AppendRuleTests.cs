namespace Itex.Language.Tests.Analysis;

public sealed class AppendRuleTests
{
    [Test]
    public void Empty_slots_folders_long_names_and_any_style_of_file_object_are_accepted() => Lint.Check("""
        VAR(file, 0, FILETEXT); VAR(result, "", TXT); VAR(size, 0, U32); VAR(path, "SDHC/a.txt", TXT);
        FILE("APPEND", , file, "SDHC/logs/A long name.v2.csv", , , "T=", %H02%size, RTC);
        FILE("append", result, file, path, size, 10, "x");
        FILE("OPEN", , anything, a + 1);
        """);

    [Test]
    public void The_arguments_are_checked() => Lint.Check("""
        VAR(file, 0, U32); VAR(count, 0, U8);
        FILE("APPEND", , file, "SDHC/a", , , cuont);
        //                                   ^^^^^ error undefined-name => count
        FILE("APPEND", , handle, "SDHC/a", , , 1);
        //               ^^^^^^ error undefined-name
        FILE("APPEND", 0, file, "SDHC/a", , , 1);
        //             ^ error argument-kind
           FILE("APPEND", file, "SDHC/a", 1);
        // ^^^^ error argument-count: FILE("APPEND", [result], fileObject, path, [written], [count], data…)
        FILE("APPEND", , file, "log.csv", , , 1);
        //                      ^^^^^^^ error unwritable-path => SDHC/log.csv
        """);

    [TestCase("""FILE("APPEND", , , "SDHC/a", , , 1);""", "fileObject")]
    [TestCase("""FILE("APPEND", , file, , , , 1);""", "path")]
    [TestCase("""FILE("APPEND", , file, "SDHC/a", , , , 1);""", "data")]
    public void Only_some_slots_may_be_empty(string command, string slot) => Assert.That(
        Lint.All(Fixture.Parse($"VAR(file, 0, U32); {command}").Workspace).Single(finding => finding.Rule.Name == "argument-kind").Message,
        Does.Contain($"needs its {slot}"));

    [Test]
    public void An_append_excuses_only_the_file_that_it_makes() => Lint.Check("""
        VAR(file, 0, U32);
        FILE("APPEND", , file, "SDHC/MADE.bmp", , , 1);
        LIB(libA, "SDHC/made.bmp");
        //              ^^^^^^^^ warning missing-file
        LIB(libB, "SDHC/gone.bmp");
        //              ^^^^^^^^ error missing-file
        """);
}
