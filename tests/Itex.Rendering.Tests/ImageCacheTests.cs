using System.Drawing;
using Itex.Language.Files;
using Itex.Language.Images;
using Itex.Rendering.Images;
using Itex.Runtime.Scenes;

namespace Itex.Rendering.Tests;

public sealed class ImageCacheTests
{
    private static readonly FilePath File = Fixture.PathOf("a.bmp");

    [Test]
    public void An_image_is_decoded_once_until_its_file_changes()
    {
        var files = Store(TestImages.Solid(10, 10, Red));
        using var cache = new ImageCache(files);
        var first = cache.Get(Request(100)).Image;
        Assert.That(cache.Get(Request(100)).Image, Is.SameAs(first));

        files.Write(File, TestImages.Solid(10, 10, Blue));
        using var pixels = cache.Get(Request(100)).Image!.PeekPixels();
        Assert.That((uint)pixels.GetPixelColor(5, 5), Is.EqualTo(0xFF000000 | Blue));
    }

    [Test]
    public void The_least_recently_used_image_goes_when_the_budget_is_spent()
    {
        const int budget = 200_000;
        using var cache = new ImageCache(Store(TestImages.Solid(10, 10, Red)), budget);
        var kept = cache.Get(Request(100)).Image;
        for (var scale = 1000; scale < 1100; scale++)
        {
            cache.Get(Request(scale));
            Assert.That(cache.Get(Request(100)).Image, Is.SameAs(kept));
            Assert.That(cache.Bytes, Is.InRange(4 * 100 * 100, budget));
        }
    }

    [Test]
    public void A_deleted_file_is_a_problem_and_no_exception()
    {
        var files = Store(TestImages.Solid(10, 10, Red));
        using var cache = new ImageCache(files);
        cache.Get(Request(100));
        files.Delete(File);
        Assert.That(cache.Get(Request(100)).Problem, Does.StartWith("'a.bmp' cannot be read."));
    }

    [TestCase(0)]
    [TestCase(100)]
    public void A_file_that_is_no_image_is_a_problem(int length)
    {
        using var cache = new ImageCache(Store(new byte[length]));
        Assert.That(cache.Get(Request(100)).Problem, Does.Contain("not a BMP, JPEG or PNG"));
    }

    [Test]
    public void An_image_past_the_limit_after_scaling_is_refused()
    {
        using var cache = new ImageCache(Store(TestImages.Solid(10, 10, Red)));
        Assert.That(cache.Get(Request(50_000)).Problem, Does.Contain("5000x5000 pixels after scaling").And.Contain("16,777,216"));
    }

    [Test]
    public void A_file_that_grew_past_the_limit_is_refused_from_its_header()
    {
        var file = TestImages.Solid(10, 10, Red);
        BitConverter.GetBytes(30_000).CopyTo(file, 18);
        using var cache = new ImageCache(Store(file));
        Assert.That(cache.Get(Request(100)).Problem, Does.Contain("30000x10 pixels, past the image size limit"));
    }

    private static ImageRequest Request(int scale) =>
        new(new Picture("a.bmp", File, new(10, 10), ImageTransform.None, new Size(480, 272)), scale, null);

    private static MemoryFileStore Store(byte[] image)
    {
        var files = new MemoryFileStore();
        files.Write(File, image);
        return files;
    }
}
