using System.Drawing;
using SkiaSharp;

namespace Itex.Rendering.Tests;

public sealed class ImageTests
{
    private static readonly byte[] Quarters = TestImages.Quarters(40, 20);

    [Test]
    public void Every_kind_of_bitmap_gives_its_pixels([Values(1, 4, 8, 16, 24, 32)] int bits, [Values] bool topDown)
    {
        // An odd width needs padding in every row.
        uint Pixel(int x, int y) => bits == 1 ? ((x * y) + x) % 3 == 0 ? Red : Blue : TestImages.Quarter(x, y, 13, 6);
        using var screen = Image(TestImages.Bmp(13, 6, Pixel, bits, topDown));
        var points = Enumerable.Range(0, 13 * 6).Select(i => (X: i % 13, Y: i / 13)).ToList();
        Assert.That(points.Select(at => screen.Frame[100 + at.X, 100 + at.Y]), Is.EqualTo(points.Select(at => Pixel(at.X, at.Y))));
    }

    [Test]
    public void A_565_bitmap_gives_its_pixels()
    {
        using var screen = Image(TestImages.Bmp(40, 20, (x, y) => TestImages.Quarter(x, y, 40, 20), bits: 16, is565: true));
        Assert.That(Corners(screen), Is.EqualTo(new[] { Red, Green, Blue, Yellow }));
    }

    [Test]
    public void A_bitmap_is_solid_whatever_its_alpha()
    {
        // One red pixel with an alpha of 0, under the 108-byte header that has a mask for it.
        uint[] fields = [126, 0, 122, 108, 1, 1, 1 | (32 << 16), 3, 0, 0, 0, 0, 0, 0xFF0000, 0xFF00, 0xFF, 0xFF000000];
        using var screen = Image([.. "BM"u8, .. fields.SelectMany(BitConverter.GetBytes), .. new byte[52], 0, 0, 0xFF, 0], page: "blue");
        screen.Expect(100, 100, Red);
    }

    [Test]
    public void A_jpeg_gives_its_colours()
    {
        using var screen = Image(
            TestImages.Encoded(SKEncodedImageFormat.Jpeg, 32, 16, (x, _) => x < 16 ? 0xFFC04020 : 0xFF2040C0), name: "a.jpg");
        screen.Expect(104, 108, 0xC04020, tolerance: 4);
        screen.Expect(128, 108, 0x2040C0, tolerance: 4);
    }

    [Test]
    public void A_png_keeps_its_alpha()
    {
        using var screen = Image(TestImages.Encoded(SKEncodedImageFormat.Png, 4, 4, (_, _) => 0x80FF0000), name: "a.png", page: "blue");
        screen.Expect(101, 101, Blend(Red, Blue, 128 / 255.0));
    }

    [TestCase("?scale=150", "", 60, 30)]
    [TestCase("", "scale=50;", 20, 10)]
    [TestCase("?scale=40", "scale=115;", 18, 9)]
    [TestCase("?scale=fit&width=60&height=100", "", 60, 100)]
    [TestCase("?scale=fit&width=60&height=100&rotate=90", "", 100, 60)]
    [TestCase("?scale=max&width=40&height=20", "", 40, 20)]
    [TestCase("", "maxX=10;maxY=10;", 40, 20)]
    public void The_library_scales_first_and_then_the_style(string options, string style, int width, int height)
    {
        using var screen = Image(Quarters, options, style);
        Assert.That(screen.Ink(), Is.EqualTo(new Rectangle(100, 100, width, height)));
    }

    [Test]
    public void Fit_takes_the_screens_size_by_default()
    {
        using var screen = Image(Quarters, "?scale=fit", at: "0,0");
        Assert.That((screen.Ink(), Corners(screen)[3]), Is.EqualTo((new Rectangle(0, 0, 480, 272), Yellow)));
    }

    [Test]
    public void Min_keeps_the_proportions_and_col_fills_the_rest()
    {
        using var screen = Image(TestImages.Solid(40, 20, Red), @"?scale=min&width=60&height=100&col=\\0000FF");
        Assert.That((screen.Area(Red), screen.Area(Blue)), Is.EqualTo((new Rectangle(100, 135, 60, 30), new Rectangle(100, 100, 60, 100))));
    }

    [TestCase("?rotate=90", "", Blue, Red, Yellow, Green)]
    [TestCase("?rotate=180", "", Yellow, Blue, Green, Red)]
    [TestCase("?rotate=270", "", Green, Yellow, Red, Blue)]
    [TestCase("", "rotate=90;", Blue, Red, Yellow, Green)]
    [TestCase("?rotate=90", "rotate=180;", Green, Yellow, Red, Blue)]
    public void Rotation_is_clockwise(string options, string style, uint topLeft, uint topRight, uint bottomLeft, uint bottomRight)
    {
        using var screen = Image(Quarters, options, style);
        Assert.That(Corners(screen), Is.EqualTo(new[] { topLeft, topRight, bottomLeft, bottomRight }));
    }

    [TestCase(@"?back=\\FF0000", "")]
    [TestCase("?back=red", "")]
    [TestCase("", "back=red;")]
    public void The_key_colour_is_transparent(string options, string style)
    {
        using var screen = Image(Quarters, options, style, page: "white");
        screen.Expect(105, 105, White);
        screen.Expect(125, 105, Green);
    }

    [Test]
    public void Scaling_leaves_no_fringe_of_the_key_colour()
    {
        using var screen = Image(TestImages.Bmp(21, 21, (x, y) => x > y ? Red : Blue), "?back=red&scale=170", "scale=130;");
        Assert.That(screen.Count(Blue), Is.Positive);
        Assert.That(screen.Frame.Pixels.ToArray().Where(pixel => (pixel & Red) != 0), Is.Empty);
    }

    [Test]
    public void The_key_matches_a_16_bit_file_as_nearly_as_it_can()
    {
        using var screen = Image(TestImages.Bmp(4, 4, (_, _) => 0x0000CD, bits: 16), @"?back=\\0000CD");
        Assert.That(screen.Ink(), Is.EqualTo(Rectangle.Empty));
    }

    [TestCase(16, 0x848684u)]
    [TestCase(32, 0x878787u)]
    public void Bits_sets_the_colour_depth(int bits, uint expected)
    {
        using var screen = Image(TestImages.Solid(4, 4, 0x878787), $"?bits={bits}");
        screen.Expect(101, 101, expected, tolerance: 0);
    }

    [Test]
    public void An_image_has_an_opacity_and_an_anchor()
    {
        using var screen = Image(TestImages.Solid(40, 20, Red), style: "opacity=70;curRel=BR;");
        Assert.That(screen.Ink(), Is.EqualTo(new Rectangle(60, 80, 40, 20)));
        screen.Expect(70, 90, Blend(Red, Black, 0.7));
    }

    [TestCase("up", 100, 110, 40, 10)]
    [TestCase("d", 100, 100, 40, 10)]
    [TestCase("left", 130, 100, 10, 20)]
    [TestCase("r", 100, 100, 10, 20)]
    [TestCase("ur", 100, 110, 10, 10)]
    [TestCase("downleft", 130, 100, 10, 10)]
    public void An_image_slides_in_by_a_step_every_20_ms(string action, int left, int top, int width, int height)
    {
        using var screen = Image(TestImages.Solid(40, 20, Red), style: $"action={action};step=5;");
        screen.Wait(40);
        Assert.That(screen.Ink(), Is.EqualTo(new Rectangle(left, top, width, height)));
        screen.Wait(120);
        Assert.That(screen.Ink(), Is.EqualTo(new Rectangle(100, 100, 40, 20)));
    }

    [Test]
    public void A_missing_image_is_a_placeholder()
    {
        using var screen = Display.OfPage("STYLE(s,Image){curRel=TL;}", """IMG(i,"NAND/gone.bmp",s,100,100);""");
        Assert.That(screen.Area(0xFF00FF), Is.EqualTo(new Rectangle(100, 100, 64, 48)));
    }

    [Test]
    public void A_file_that_is_cut_short_is_drawn_in_part_and_named()
    {
        using var screen = Image(Quarters[..(Quarters.Length * 2 / 3)]);
        screen.Expect(101, 119, Blue);
        Assert.That(screen.Frame.Problems.Single(), Does.Contain("a.bmp").And.Contain("cut short"));
    }

    private static uint[] Corners(Display screen)
    {
        var (area, frame) = (screen.Ink(), screen.Frame);
        return
        [
            frame[area.Left, area.Top],
            frame[area.Right - 1, area.Top],
            frame[area.Left, area.Bottom - 1],
            frame[area.Right - 1, area.Bottom - 1]
        ];
    }

    private static Display Image(
        byte[] file, string options = "", string style = "", string name = "a.bmp", string page = "black", string at = "100,100") => new(
        $$"""
        LIB(l,"SDHC/{{name}}{{options}}"); STYLE(plain,Image){curRel=TL;} STYLE(s,plain){{{style}}}
        STYLE(ps,Page){back={{page}};} PAGE(p,ps){IMG(i,l,s,{{at}});} SHOW(p);
        """,
        file,
        name);
}
