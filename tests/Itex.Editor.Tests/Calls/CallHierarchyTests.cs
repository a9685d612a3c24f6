using Itex.Editor.Calls;

namespace Itex.Editor.Tests.Calls;

public sealed class CallHierarchyTests
{
    [Test]
    public void Callers_are_functions_keys_interrupts_pages_and_files() => Check.Marks(
        """
        FUNC(g$0o) { IF(1 ? go); }
        //                ^^ go
        VAR(p>"go", PTR); INC("SDHC/more.mnu"); DEL(go);
        //- more.mnu
        INT(tick, TIMER0, go);
        //                ^^ tick
        PAGE(home, s) {
            KEY(k, go, [RUN(p);], 1, 1, TOUCH);
            //     ^^ k
            //              ^ k
            LOOP(l, FOREVER) { RUN(go); }
            //                     ^^ home
        }
        RUN(go);
        //  ^^ more.mnu
        """,
        caret =>
            CallHierarchy.Incoming(caret).SelectMany(call => call.Sites.Select(site => (call.Other.Document.Path, site, call.Other.Name))));

    [Test]
    public void A_key_calls_what_its_handlers_and_their_pointers_name() => Check.Marks(
        """
        FUNC(a) { RUN(c); } FUNC(b) {} FUNC(c) {} VAR(p>"a", PTR); LOAD(p>"b");
        KEY($0k, a, [RUN(p, missing);], 1, 1, TOUCH);
        //     ^ a
        //             ^ a
        //             ^ b
        """,
        caret => CallHierarchy.Outgoing(caret).SelectMany(call => call.Sites.Select(site => (caret.Document.Path, site, call.Other.Name))));

    [Test]
    public void A_files_top_level_calls_too() => Assert.That(
        CallHierarchy.Outgoing(Check.At("FUNC(a) { RUN(b); } FUNC(b) {} RUN(a);")).Select(call => call.Other.Name),
        Is.EqualTo(new[] { "a" }));

    [TestCase("FUNC(f) {} RUN(f$0);", "f")]
    [TestCase("INT(i$0, TIMER0, f);", "i")]
    [TestCase("VAR(v$0, 0, U8);", "")]
    public void It_starts_from_what_can_call(string marked, string name) =>
        Assert.That(string.Concat(CallHierarchy.At(Check.At(marked)).Select(item => item.Name)), Is.EqualTo(name));
}
