using System.Drawing;
using Itex.Language.Images;

namespace Itex.Language.Tests.Images;

public sealed class ImageHeaderTests
{
    private const string Bmp = "424D 00000000 00000000 36000000 28000000 E0010000 10010000 0100 1800 00000000";
    private const string Png = "89504E470D0A1A0A 0000000D 49484452 00000320 000001E0 08 06 000000";
    private const string Jpeg = "FFD8 FFE0 0004 FFC2 FF FFC4 0002 FFC0 0011 08 0110 01E0 03";

    [TestCase(Bmp, ImageFormat.Bmp, 480, 272, 24, false)]
    [TestCase("424D 00000000 00000000 36000000 28000000 05000000 FDFFFFFF 0100 0800", ImageFormat.Bmp, 5, 3, 8, false)]
    [TestCase("424D 00000000 00000000 1A000000 0C000000 0700 0900 0100 0100 00000000", ImageFormat.Bmp, 7, 9, 1, false)]
    [TestCase(Png, ImageFormat.Png, 800, 480, 32, false)]
    [TestCase(Jpeg, ImageFormat.Jpeg, 480, 272, 24, false)]
    [TestCase("FFD8 FFC2 0011 08 0002 0003 01", ImageFormat.Jpeg, 3, 2, 8, true)]
    [TestCase("474946383961 0A00 1400", ImageFormat.Gif, 10, 20, 8, false)]
    public void Reads_the_real_format_and_size(string hex, ImageFormat format, int width, int height, int bits, bool progressive) =>
        Assert.That(Read(Bytes(hex)), Is.EqualTo(new ImageHeader(format, width, height, bits, progressive)));

    [TestCase("")]
    [TestCase("424D")]
    [TestCase("424D 00000000 00000000 36000000 28000000 FFFFFFFF 01000000 0100 1800")]
    [TestCase("424D 00000000 00000000 36000000 28000000 01000000 00000080 0100 1800")]
    [TestCase("FFD8 FFDA 0002 FFC0 0011 08 0110 01E0 03")]
    [TestCase("FFD8 FFE0 FFFF")]
    public void A_cut_or_impossible_header_is_no_image(string hex) => Assert.That(Read(Bytes(hex)), Is.Null);

    [Test]
    public void Text_that_starts_like_a_bitmap_is_no_image() =>
        Assert.That(Read([.. "BMW dashboard, version 2, with all pages"u8]), Is.Null);

    [Test]
    public void A_damaged_header_gives_nothing_or_a_real_size([Values(Bmp, Png, Jpeg)] string hex)
    {
        var random = new Random(1);
        for (var i = 0; i < 5000; i++)
        {
            var bytes = Bytes(hex);
            bytes[random.Next(bytes.Length)] = (byte)random.Next(256);
            Assert.That(Read(bytes[..^random.Next(4)]) is null or { Width: > 0, Height: > 0 }, Convert.ToHexString(bytes));
        }
    }

    [TestCase(4096, 4096, true)]
    [TestCase(4097, 4096, false)]
    [TestCase(16_385, 1, false)]
    [TestCase(int.MaxValue, int.MaxValue, false)]
    public void The_limit_is_on_area_and_on_each_side(int width, int height, bool allowed) =>
        Assert.That(ImageLimits.Refusal("a.bmp", new(width, height)) is null, Is.EqualTo(allowed));

    [Test]
    public void Scaling_cannot_overflow_to_a_small_size() =>
        Assert.That(
            new ImageTransform { Percent = int.MaxValue }.Apply(new(1000, 1000), default),
            Is.EqualTo(new Size(int.MaxValue, int.MaxValue)));

    private static byte[] Bytes(string hex) => Convert.FromHexString(hex.Replace(" ", "", StringComparison.Ordinal));

    private static ImageHeader? Read(byte[] bytes) => ImageHeader.Read(new MemoryStream(bytes));
}
