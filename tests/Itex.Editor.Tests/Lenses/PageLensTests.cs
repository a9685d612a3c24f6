using Itex.Editor.Lenses;

namespace Itex.Editor.Tests.Lenses;

public sealed class PageLensTests
{
    [Test]
    public void Each_page_counts_its_uses_in_all_its_projects_once() => Check.Marks(
        """
        INC("SDHC/pages.mnu"); SHOW(home);
        //- TU800A.mnu
        INC("SDHC/pages.mnu"); SHOW(home); PAGE(elsewhere, s) {}
        //- pages.mnu
        PAGE(home, s) { KEY(k, [SHOW(menu);], 1, 1, TOUCH); }$0
        //   ^^^^ 2 uses
        PAGE(menu, s) {}
        //   ^^^^ 1 use
        PAGE(half,
        //   ^^^^ no uses
        """,
        caret => PageLenses.Of(caret).Select(lens => (caret.Document.Path, lens.Span, lens.UsesTitle)));
}
