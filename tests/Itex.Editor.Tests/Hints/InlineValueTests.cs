using Itex.Editor.Hints;

namespace Itex.Editor.Tests.Hints;

public sealed class InlineValueTests
{
    [Test]
    public void A_function_shows_its_variables_and_elements_up_to_the_stop_once_in_a_line() => Shows("""
        VAR(n, 0, U8); VAR(list, 0, U8, 4);
        FUNC(other) { LOAD(n, 1); }
        FUNC(count)
        {
            CALC(n, n, 1, "+"); RUN(other);
        //       ^
            $0IF(n > 2 ? [LOAD(list.1, 5);]);
        //     ^
        //                   ^^^^^^
            LOAD(n, 0);
        }
        """);

    [Test]
    public void Start_up_shows_nothing_inside_functions() => Shows("""
            VAR(n, 0, U8);
        //      ^
            FUNC(other) { LOAD(n, 1); }
            $0LOAD(n, 2);
        //       ^
        """);

    private static void Shows(string marked) => Check.Marks(
        marked, stop => InlineValueFinder.Find(stop, new(0, stop.Text.Length)).Select(span => (stop.Document.Path, span, "")));
}
