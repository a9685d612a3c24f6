using Itex.Language.Export;

namespace Itex.Language.Tests.Export;

public class CardContentsTests
{
    [Test]
    public void Follows_every_written_path_and_lists_the_rest()
    {
        var fixture = Fixture.Parse("""
            INC("SDHC/PAGES.MNU", "SDHC/pages.mnu");
            LIB(logo, "NAND/logo.bmp?scale=50");
            LIB(font, "NAND/there.fnt");
            //        ^^^^^^^^^^^^^^^^
            VAR(path, "SDHC/later.bmp", TXT);
            VAR(aim > "logo", PTR);
            FUNC(next) { LOAD(path, "SDHC/frame", 1, ".bmp"); IMG(picture, path); IMG(picture, aim); }
            //                      ^^^^^^^^^^^^
            //                                                             ^^^^
            LOAD(RS2, "unused.bmp"); // "SDHC/unused.bmp"
            //- pages.mnu
            PAGE(main, style) { IMG(picture, "sdhc/Direct.bmp", style); IMG(other, logo, style); }
            //- unused.mnu
            """);
        foreach (var image in new[] { "logo.bmp", "later.bmp", "direct.bmp", "unused.bmp" })
        {
            fixture.With(image, [1]);
        }

        var contents = new CardContents(fixture.Project);

        Assert.That(
            contents.Files.Select(file => file.Name),
            Is.EqualTo(new[] { "TU480A.mnu", "pages.mnu", "logo.bmp", "later.bmp", "direct.bmp" }));
        Assert.That(contents.Unfollowed.Select(path => path.Span), Is.EquivalentTo(fixture.Annotations.Select(mark => mark.Span)));
    }
}
