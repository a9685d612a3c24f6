using Itex.Language.Analysis;
using Itex.Language.Images;
using Itex.Rendering.Images;
using Microsoft.CodeAnalysis;
using SkiaSharp;

namespace Itex.Rendering.Tests;

/// <summary>The linter reads only an image's structure. These hold its findings against what Skia can decode.</summary>
public sealed class ImageAgreementTests
{
    private static readonly string[] Samples = ["plain.bmp", "palette.bmp", "runs.bmp", "plain.png", "plain.jpg", "camera.jpg"];

    [Test]
    public void A_whole_file_passes_both_whatever_follows_it([ValueSource(nameof(Samples))] string name, [Values(0, 3000)] int extra)
    {
        byte[] file = [.. Sample(name), .. new byte[extra]];

        Assert.That(FindingFor(name, file), Is.Null);
        Assert.That(ProblemWith(file), Is.Null);
    }

    [Test]
    public void A_file_that_is_cut_anywhere_fails_both([ValueSource(nameof(Samples))] string name)
    {
        var whole = Sample(name);
        for (var length = 0; length < whole.Length; length++)
        {
            var file = whole[..length];
            var hasHeader = ImageHeader.Read(new MemoryStream(file)) is not null;
            var severity = hasHeader ? DiagnosticSeverity.Warning : DiagnosticSeverity.Error;
            Assert.That(FindingFor(name, file)?.Severity, Is.EqualTo(severity), $"Cut at {length}");

            // The last bytes of a file hold no pixels, so a decoder may do without them.
            if (ProblemWith(file) is null)
            {
                Assert.That(PixelsOf(file), Is.EqualTo(PixelsOf(whole)), $"Cut at {length}");
            }
        }
    }

    [Test]
    public void Lint_finds_each_changed_byte_that_stops_a_PNG_from_being_drawn()
    {
        var refused = 0;
        var whole = Sample("plain.png");
        for (var at = 0; at < whole.Length; at++)
        {
            var file = whole.ToArray();
            file[at] ^= 0x10;
            if (ProblemWith(file) is not null)
            {
                refused++;
                Assert.That(FindingFor("a.png", file), Is.Not.Null, $"Changed at {at}");
            }
        }

        Assert.That(refused, Is.GreaterThan(whole.Length / 2));
    }

    [Test]
    public void A_wrong_file_size_in_the_header_of_a_BMP_is_no_fault([Values(0, 1_000_000)] int size)
    {
        var file = Sample("plain.bmp");
        BitConverter.GetBytes(size).CopyTo(file, 2);

        Assert.That(FindingFor("a.bmp", file), Is.Null);
        Assert.That(ProblemWith(file), Is.Null);
    }

    [TestCase(0xC1, 12, "a JPEG with 12-bit samples")]
    [TestCase(0xC3, 8, "a lossless JPEG")]
    [TestCase(0xC5, 8, "a hierarchical JPEG")]
    public void A_rare_JPEG_is_named_by_both(byte marker, byte bits, string variant)
    {
        var file = Sample("plain.jpg");
        var frame = file.AsSpan().IndexOf<byte>([0xFF, 0xC0]);
        file[frame + 1] = marker;
        file[frame + 4] = bits;
        ExpectVariant("a.jpg", file, variant);
    }

    [TestCase(4, 0, "a JPEG inside a BMP")]
    [TestCase(5, 0, "a PNG inside a BMP")]
    [TestCase(3, 1, "a BMP with a rare kind of compression")]
    [TestCase(11, 32, "a BMP with a rare kind of compression")]
    [TestCase(0, 64, "a BMP with 64 bits for each pixel")]
    public void A_rare_BMP_is_named_by_both(byte compression, byte bits, string variant)
    {
        var file = Sample("plain.bmp");
        file[28] = bits;
        file[30] = compression;
        ExpectVariant("a.bmp", file, variant);
    }

    [Test]
    public void An_OS2_bitmap_needs_its_whole_palette()
    {
        Assert.That(FindingFor("a.bmp", Bitmap(colours: 256)), Is.Null);
        Assert.That(ProblemWith(Bitmap(colours: 256)), Is.Null);
        ExpectVariant("a.bmp", Bitmap(colours: 252), "an OS/2 BMP with a short palette");

        // 4x4 pixels of 8 bits, under the 12-byte header.
        static byte[] Bitmap(int colours)
        {
            int[] fields = [0, 0, 26 + (3 * colours), 12, 4 | (4 << 16), 1 | (8 << 16)];
            return [.. "BM"u8, .. fields.SelectMany(BitConverter.GetBytes), .. new byte[(3 * colours) + 16]];
        }
    }

    private static void ExpectVariant(string name, byte[] file, string variant)
    {
        var finding = FindingFor(name, file);

        Assert.That((finding?.Rule.Name, finding?.Severity), Is.EqualTo(("unusual-image-format", DiagnosticSeverity.Warning)));
        Assert.That(finding!.Message, Does.Contain(variant));
        Assert.That(ProblemWith(file), Does.Contain(variant));
    }

    private static byte[] Sample(string name) => name switch
    {
        "plain.bmp" => TestImages.Quarters(5, 4),
        "palette.bmp" => TestImages.Bmp(9, 6, (x, y) => TestImages.Quarter(x, y, 9, 6), bits: 4),
        "runs.bmp" => RunLengthBitmap(),
        "plain.png" => TestImages.Encoded(SKEncodedImageFormat.Png, 8, 8, Noise),
        "plain.jpg" => TestImages.Encoded(SKEncodedImageFormat.Jpeg, 8, 8, Noise),
        _ => SampleImages.WithOrientation(Sample("plain.jpg"), 1),
    };

    private static uint Noise(int x, int y) => 0xFF000000 | unchecked((uint)((y * 8) + x) * 2654435761);

    // 4x16 pixels of one colour. Each row is one run and an end of line.
    private static byte[] RunLengthBitmap()
    {
        byte[] runs = [.. Enumerable.Repeat<byte[]>([4, 0, 0, 0], 16).SelectMany(row => row), 0, 1];
        int[] fields = [58 + runs.Length, 0, 58, 40, 4, 16, 1 | (8 << 16), 1, runs.Length, 0, 0, 1, 0, 0xFF0000];
        return [.. "BM"u8, .. fields.SelectMany(BitConverter.GetBytes), .. runs];
    }

    private static Finding? FindingFor(string name, byte[] file)
    {
        var fixture = Fixture.Parse($"LIB(l, \"SDHC/{name}\"); DEL(l);").With(name, file);
        return Linter.Lint(fixture.Workspace, [fixture.Project]).SingleOrDefault(finding => finding.Severity >= DiagnosticSeverity.Info);
    }

    private static byte[] PixelsOf(byte[] file)
    {
        using var bitmap = ImageDecoder.Decode(new MemoryStream(file), "image").Bitmap!;
        return bitmap.Bytes;
    }

    private static string? ProblemWith(byte[] file)
    {
        var (bitmap, problem) = ImageDecoder.Decode(new MemoryStream(file), "image");
        bitmap?.Dispose();
        return problem;
    }
}
