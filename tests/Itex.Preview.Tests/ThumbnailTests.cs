using Itex.Preview.Messages;

namespace Itex.Preview.Tests;

public sealed class ThumbnailTests
{
    private const string Program = """
        // lines
        LIB(libBack, "SDHC/back.bmp"); LIB(libIcon, "SDHC/icon.bmp");
        STYLE(photo, Page) { image = libBack; } STYLE(picture, Image) { curRel = TL; scale = 100; }
        STYLE(words, Text) { col = white; maxRows = 2; font = Ascii32; } STYLE(plot, Draw) { type = pixel; col = lime; width = 9; }
        SETUP(system) { bled = 100; }
        PAGE(first, photo) { POSN(200, 200); TEXT(title, "12", words); KEY(next, [SHOW(second);], 40, 40, TOUCH); }
        PAGE(second, black) { POSN(50, 60); IMG(icon, libIcon, picture); DRAW(spot, 30, 30, box); }
        PAGE(third, black) { POSN(200, 100); DRAW(graph, 100, 100, plot); TEXT(note, "Note", words); }
        DRAW(graph, 20, 20);
        // extra
        SHOW(first);
        """;

    private static readonly ViewParams OldClient = new() { Paused = true, Mode = "design", Thumbnails = true, KeepState = true };
    private static readonly ViewParams Keeping = OldClient with { KeepThumbnails = true };
    private static readonly string[] Images = ["back.bmp", "icon.bmp"];

    /// <summary>An edit turns either text into the other. Some change only the pixels, and some only the places in the source.</summary>
    private static readonly (string, string)[] Edits =
    [
        ("// lines", "\n\n// moved"),
        ("\"12\"", "\"21\""),
        ("\"Note\"", @"""No\\06te"""),
        ("col = white", "col = yellow"),
        ("POSN(50, 60)", "POSN(90, 60)"),
        ("scale = 100", "scale = 200"),
        ("icon.bmp\"", "icon.bmp?back=\\\\202020\""),
        ("DRAW(graph, 20, 20)", "DRAW(graph, 70, 20)"),
        ("bled = 100;", "test = showTouchAreas;"),
        ("// extra", "HIDE(spot);"),
        ("PAGE(third,", "PAGE(fourth,"),
        ("[SHOW(second);]", "[SHOW(first);]"),
    ];

    [Test]
    public void After_any_edits_the_editor_has_what_a_fresh_start_gives([Range(1, 4)] int seed)
    {
        var random = new Random(seed);
        var images = Images.ToDictionary(name => name, _ => Shade(0x20));
        using var edited = new TestSession(Program, Keeping, images);
        var changes = Enumerable.Range(0, Edits.Length + Images.Length).ToArray();
        random.Shuffle(changes);
        foreach (var change in changes.Concat(random.GetItems(changes, 3)))
        {
            if (change < Edits.Length)
            {
                var (one, other) = Edits[change];
                var hasOne = edited.Document.Text.ToString().Contains(one, StringComparison.Ordinal);
                edited.Replace(hasOne ? one : other, hasOne ? other : one);
            }
            else
            {
                var name = Images[change - Edits.Length];
                edited.Write(name, images[name] = Shade((byte)random.Next(256)));
            }

            using var fresh = new TestSession(edited.Document.Text.ToString()[TestSession.Styles.Length..], OldClient, images);
            Assert.That(PagesOf(edited), Is.EqualTo(PagesOf(fresh)), $"The pages after change {change}");
            Assert.That(edited.Frame, Is.EqualTo(fresh.Frame), $"The frame after change {change}");
            Assert.That(edited.Status.State, Is.EqualTo(ProgramState.Running));
        }
    }

    [Test]
    public void Only_a_page_that_looks_different_is_drawn_again([Values] bool keepsThumbnails)
    {
        using var session = new TestSession(Program, keepsThumbnails ? Keeping : OldClient, Images.ToDictionary(name => name, _ => Shade(9)));
        var before = PagesOf(session);
        session.Replace("TEXT(title, \"12\"", "\nTEXT(title, \"21\"");
        var after = PagesOf(session);
        var sent = session.Latest(update => update.Pages);

        Assert.That(after[0].Png, Is.Not.EqualTo(before[0].Png));
        Assert.That(after[1].Location, Is.Not.EqualTo(before[1].Location));
        Assert.That(sent[1].Png, keepsThumbnails ? Is.Null : Is.SameAs(before[1].Png));
        Assert.That(sent[1].SamePng, keepsThumbnails ? Is.True : Is.Null);
    }

    [Test]
    public void An_editor_that_opens_the_preview_again_gets_every_thumbnail()
    {
        using var session = new TestSession(Program, Keeping, Images.ToDictionary(name => name, _ => Shade(9)));
        var before = PagesOf(session);
        session.Updates.Clear();
        session.Session.Open(new(session.Document.Path));
        Assert.That(PagesOf(session), Is.EqualTo(before));
    }

    private static byte[] Shade(byte level)
    {
        var file = SampleImages.Bmp(64, 48);
        file.AsSpan(^(64 * 48 * 3)).Fill(level);
        return file;
    }

    /// <summary>What an editor has that has followed every update, once no more is due.</summary>
    private static List<PageSummary> PagesOf(TestSession session)
    {
        session.WorkUntil(() => session.IsIdle);
        List<PageSummary> pages = [];
        foreach (var sent in session.Updates.Select(update => update.Pages).OfType<List<PageSummary>>())
        {
            pages = sent.ConvertAll(page =>
                page.SamePng == true ? page with { Png = pages.Single(last => last.Name == page.Name).Png, SamePng = null } : page);
        }

        Assert.That(pages.Select(page => page.Png), Has.Exactly(3).Not.Null);
        return pages;
    }
}
