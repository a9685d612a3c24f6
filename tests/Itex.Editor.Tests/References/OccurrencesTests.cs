using Itex.Editor.References;

namespace Itex.Editor.Tests.References;

public sealed class OccurrencesTests
{
    [Test]
    public void Finds_a_name_across_files_in_pointer_targets_and_dotted_access() => Finds("""
        VAR(le$0vel, 0, U8, 4); // level
        //  ^^^^^ defines
        INC("SDHC/more.mnu");
        //- more.mnu
        VAR(p>"level", PTR);
        //     ^^^^^ reads
        LOAD(level.1, "level", %H%level.0);
        //   ^^^^^ writes
        //                        ^^^^^ reads
        VAR(Level, 0, U8);
        """);

    [Test]
    public void Spreads_to_every_project_that_shares_a_file_with_the_name() => Finds("""
        INC("SDHC/shared.mnu");
        RUN(go$0);
        //  ^^ reads
        //- shared.mnu
        FUNC(go) {}
        //   ^^ defines
        //- TU800A.mnu
        INC("SDHC/shared.mnu");
        RUN(go);
        //  ^^ reads
        //- TU640A.mnu
        FUNC(go) {}
        """);

    [Test]
    public void Finds_a_built_in_name_in_any_case_apart_from_a_users_own() => Finds("""
        VAR(a>"b", P$0TR);
        //         ^^^ reads
        VAR(ptr>"b", ptr);
        //           ^^^ reads
        """);

    [Test]
    public void Finds_an_undefined_name_in_half_typed_text() => Finds("""
        LOAD(count, 1);
        //   ^^^^^ writes
        FUNC(f) { IF(count$0 >
        //           ^^^^^ reads
        """);

    [Test]
    public void Finds_the_paths_to_the_same_file() => Finds("""
        LIB(a, "SDHC/lo$0go.bmp?scale=50");
        //      ^^^^^^^^^^^^^ reads
        VAR(b, "nand/LOGO.BMP", TXT);
        //      ^^^^^^^^^^^^^ reads
        //- logo.bmp
        """);

    [Test]
    public void Finds_nothing_in_a_comment() => Finds("VAR(a, 0, U8); // $0a");

    [Test]
    public void Highlights_stay_in_the_file() => Check.Marks(
        """
        VAR(a$0, 0, U8); INC("SDHC/more.mnu");
        //  ^
        //- more.mnu
        LOAD(a, 1);
        """,
        caret => Occurrences.InFile(caret).Select(found => (found.Document.Path, found.Span, "")));

    [Test]
    public void Links_lead_to_files_that_exist_inside_the_project() => Check.Marks(
        """
        INC("SDHC/MORE.mnu", "SDHC/missing.mnu", "SDHC/../outside.mnu");
        //   ^^^^^^^^^^^^^ more.mnu
        LIB(a, "SDHC/logo.bmp?rotate=90"); VAR(t, "logo.bmp", TXT);
        //      ^^^^^^^^^^^^^ logo.bmp
        //- more.mnu
        LIB(b, "SDHC/logo.bmp");
        //- logo.bmp
        //- ../outside.mnu
        """,
        caret => PathLinks.Of(caret).Select(link => (caret.Document.Path, link.Span, link.Target.Name)));

    private static void Finds(string marked) => Check.Marks(marked, caret => Occurrences.Everywhere(caret)
        .Select(found => (found.Document.Path, found.Span, found.IsDeclaration ? "defines" : found.IsWrite ? "writes" : "reads")));
}
