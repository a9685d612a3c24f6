using System.Drawing;
using Itex.Language.Images;
using Itex.Runtime.Scenes;
using SkiaSharp;

namespace Itex.Rendering.Tests;

/// <summary>A program can compute any number, and a file can hold any bytes.</summary>
public sealed class ExtremeSceneTests
{
    private static readonly int[] Numbers =
        [0, 1, -1, 2, 7, 90, 100, -100, 360, 1000, 70_000, 1 << 28, -(1 << 28), int.MaxValue, int.MinValue];
    private static readonly Size Screen = new(64, 48);

    [Test]
    public void Any_numbers_give_a_frame()
    {
        var random = new Random(1);
        var fixture = Fixture.Parse("").With("a.bmp", TestImages.Quarters(6, 4));
        using var renderer = new SceneRenderer(fixture.Store);
        for (var i = 0; i < 3000; i++)
        {
            var position = new Point(Any(), Any());
            var transform =
                new ImageTransform { Mode = (ScaleMode)random.Next(3), Percent = Any(), Width = Any(), Height = Any(), Rotation = Any() };
            var format = new TextFormat(new(16, Any()), Any(), Any()) { Padding = Any(), MinSize = new(Any(), Any()) };
            var shape = new DrawItem((DrawType)random.Next(11), Any(), Any())
            {
                Name = "d",
                Position = position,
                LineWidth = Any(),
                ArcAngle = Any()
            };
            SceneItem item = random.Next(4) switch
            {
                0 => new TextItem(TextLayout.Of("a\x06\uD800\r😀\x04", format, renderer)) { Name = "t", Position = position, Colour = ~0u },
                1 => new ImageItem(new("a.bmp", Fixture.PathOf("a.bmp"), new(6, 4), transform, Screen))
                {
                    Name = "i",
                    Position = position,
                    Scale = Any()
                },
                _ when shape.IsGraph && ImageLimits.Allows(shape.ContentSize) =>
                    shape.Plot(Any(), Any(), Axes()).Plot(double.NaN, Any(), Axes()),
                _ => shape with { Colour = ~0u, Back = 0x80FF0000 },
            };
            item = item with { Anchor = (Anchor)random.Next(9), Rotation = 90 * random.Next(4), Opacity = Any() };
            using var frame = renderer.Render(SceneOf(item));
            Assert.That(frame.Size, Is.EqualTo(Screen));
        }

        int Any() => Numbers[random.Next(Numbers.Length)];

        GraphAxes Axes() => new(Any(), Any(), Any(), Any(), Any());
    }

    [Test]
    public void A_damaged_image_gives_a_frame()
    {
        var random = new Random(1);
        byte[][] files =
        [
            TestImages.Quarters(6, 4),
            TestImages.Bmp(6, 4, (x, _) => (uint)x, bits: 4),
            TestImages.Encoded(SKEncodedImageFormat.Png, 6, 4, (x, _) => ~(uint)x),
            TestImages.Encoded(SKEncodedImageFormat.Jpeg, 6, 4, (x, _) => ~(uint)x),
        ];
        var store = new MemoryFileStore();
        using var renderer = new SceneRenderer(store);
        var scene = SceneOf(
            new ImageItem(new("a", Fixture.PathOf("a"), new(6, 4), ImageTransform.None, Screen)) { Name = "i", Position = new(9, 9) });
        var refused = 0;
        for (var i = 0; i < 1000; i++)
        {
            var bytes = files[i % files.Length].ToArray();
            bytes[random.Next(bytes.Length)] = (byte)random.Next(256);
            store.Write(Fixture.PathOf("a"), bytes);
            using var frame = renderer.Render(scene);
            refused += frame.Problems.Length;
        }

        Assert.That(refused, Is.InRange(1, 999));
    }

    private static Scene SceneOf(SceneItem item) =>
        new(Screen.Width, Screen.Height, [new() { Name = "p", Bounds = new(default, Screen), Items = [item] }]);
}
