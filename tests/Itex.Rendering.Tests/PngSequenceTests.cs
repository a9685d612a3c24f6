using System.Buffers.Binary;
using System.IO.Compression;
using Itex.Language.Images;
using SkiaSharp;

namespace Itex.Rendering.Tests;

public sealed class PngSequenceTests
{
    [Test]
    public void After_any_frames_a_png_is_that_of_a_fresh_start_and_loses_nothing([Range(1, 20)] int seed)
    {
        var random = new Random(seed);
        var sequence = new PngSequence();
        var (width, height) = (1, 1);
        uint[] pixels = [Red];
        for (var step = 0; step < 30; step++)
        {
            // A change of size may leave the same pixels in rows of another length.
            if (random.Next(5) == 0)
            {
                (width, height) = (random.GetItems([1, 2, 32, 64, 333], 1)[0], random.GetItems([1, 8, 16, 17, 32, 100], 1)[0]);
                Array.Resize(ref pixels, width * height);
            }

            Scribble(pixels, random);
            var file = TestImages.Encoded(SKEncodedImageFormat.Png, width, height, (x, y) => Opaque(pixels[(y * width) + x]));
            using var frame = Read(file);
            var png = sequence.Encode(frame);
            using var decoded = Read(png);
            Assert.That(png.SequenceEqual(new PngSequence().Encode(frame)), $"Step {step} differs from a fresh start.");
            Assert.That(decoded.Pixels.SequenceEqual([.. pixels.Select(Opaque)]), $"Step {step} has other pixels.");
            Assert.That(ImageHeader.Read(new MemoryStream(png)), Is.EqualTo(new ImageHeader(ImageFormat.Png, width, height, 24)));
            CheckSums(png, (1 + (3 * width)) * height);
        }
    }

    [Test]
    public void The_same_pixels_give_the_same_array_unless_their_shape_differs()
    {
        var sequence = new PngSequence();
        using var wide = Read(TestImages.Solid(8, 4, Red));
        using var again = Read(TestImages.Solid(8, 4, Red));
        using var tall = Read(TestImages.Solid(4, 8, Red));
        Assert.That(sequence.Encode(again), Is.SameAs(sequence.Encode(wide)));
        Assert.That(sequence.Encode(tall), Is.EqualTo(new PngSequence().Encode(tall)));
    }

    [Test]
    public void A_plain_screen_is_small()
    {
        using var frame = Read(TestImages.Quarters(800, 480));
        Assert.That(new PngSequence().Encode(frame), Has.Length.LessThan(800 * 480 * 3 / 100));
    }

    private static uint Opaque(uint colour) => colour | 0xFF000000;

    private static Frame Read(byte[] file) => Frame.Read(new MemoryStream(file), "test").Frame!;

    /// <summary>Changes nothing, one pixel, or a stretch to one colour or to noise.</summary>
    private static void Scribble(uint[] pixels, Random random)
    {
        var start = random.Next(pixels.Length);
        var length = random.GetItems([0, 1, random.Next(pixels.Length - start)], 1)[0];
        var (isNoise, colour) = (random.Next(2) == 0, (uint)random.Next());
        foreach (ref var pixel in pixels.AsSpan(start, length))
        {
            pixel = isNoise ? (uint)random.Next() : colour;
        }
    }

    /// <summary>Some decoders pass over a wrong checksum, so zlib works out each again.</summary>
    private static void CheckSums(byte[] png, int rowBytes)
    {
        using var data = new MemoryStream();
        for (var start = 8; start < png.Length;)
        {
            var end = start + 8 + BinaryPrimitives.ReadInt32BigEndian(png.AsSpan(start));
            var gzip = Compressed(png[(start + 4)..end], stream => new GZipStream(stream, CompressionLevel.Fastest));
            Assert.That(png[end..(end + 4)], Is.EqualTo(Enumerable.Reverse(gzip[^8..^4])), "A chunk's CRC");
            data.Write(png.AsSpan(start + 4).StartsWith("IDAT"u8) ? png.AsSpan((start + 8)..end) : []);
            start = end + 4;
        }

        using var inflated = new MemoryStream();
        using var inflating = new ZLibStream(new MemoryStream(data.ToArray()), CompressionMode.Decompress);
        inflating.CopyTo(inflated);
        var zlib = Compressed(inflated.ToArray(), stream => new ZLibStream(stream, CompressionLevel.Fastest));
        Assert.That(inflated.Length, Is.EqualTo(rowBytes));
        Assert.That(data.ToArray()[^4..], Is.EqualTo(zlib[^4..]), "The Adler checksum");
    }

    private static byte[] Compressed(byte[] bytes, Func<Stream, Stream> open)
    {
        using var result = new MemoryStream();
        using (var compressing = open(result))
        {
            compressing.Write(bytes);
        }

        return result.ToArray();
    }
}
