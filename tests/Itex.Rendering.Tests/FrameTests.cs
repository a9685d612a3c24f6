using System.Drawing;
using Itex.Language.Images;
using SkiaSharp;

namespace Itex.Rendering.Tests;

public sealed class FrameTests
{
    [Test]
    public void A_png_is_8_bit_rgb_and_loses_nothing([Values] bool compact)
    {
        using var frame = Read(TestImages.Bmp(50, 30, (x, y) => (uint)(x * 77_777 * (y + 1)) & White));
        var png = compact ? frame.ToCompactPng() : frame.ToPng();
        using var again = Read(png);
        Assert.That(ImageHeader.Read(new MemoryStream(png)), Is.EqualTo(new ImageHeader(ImageFormat.Png, 50, 30, 24)));
        Assert.That(again.Pixels.SequenceEqual(frame.Pixels));
    }

    [Test]
    public void Enlarging_keeps_pixels_crisp()
    {
        using var frame = Read(TestImages.Quarters(2, 2));
        using var large = frame.Enlarge(3);
        Assert.That(
            (large.Size, large[2, 2], large[3, 2], large[2, 3], large[3, 3]),
            Is.EqualTo((new Size(6, 6), Red, Green, Blue, Yellow)));
    }

    [Test]
    public void Reducing_keeps_proportions_and_averages()
    {
        using var frame = Read(TestImages.Bmp(400, 200, (x, y) => (x + y) % 2 == 0 ? White : Black));
        using var small = frame.Reduce(100, 100);
        Assert.That(small.Size, Is.EqualTo(new Size(100, 50)));
        Assert.That(Distance(small[50, 25], 0x808080), Is.LessThan(3));
    }

    [TestCase(400, 100, 128, 32)]
    [TestCase(20, 10, 20, 10)]
    public void A_thumbnail_fits_its_box_and_is_never_enlarged(int width, int height, int expectedWidth, int expectedHeight)
    {
        var fixture = Fixture.Parse("").With("a.bmp", TestImages.Quarters(width, height));
        using var thumbnail = SKBitmap.Decode(Thumbnail.Of(fixture.Store, Fixture.PathOf("a.bmp")));
        Assert.That(
            (thumbnail.Width, thumbnail.Height, thumbnail.GetPixel(0, 0)),
            Is.EqualTo((expectedWidth, expectedHeight, SKColors.Red)));
    }

    [TestCase("gone.bmp")]
    [TestCase(Fixture.MainFile)]
    public void What_is_no_image_has_no_thumbnail(string name) =>
        Assert.That(Thumbnail.Of(Fixture.Parse("SHOW(p);").Store, Fixture.PathOf(name)), Is.Null);

    private static Frame Read(byte[] file) => Frame.Read(new MemoryStream(file), "test").Frame!;
}
