using System.Drawing;
using Itex.Runtime;
using Itex.Runtime.Scenes;

namespace Itex.Rendering.Tests;

/// <summary>The screen after a program's start-up, with questions about its pixels.</summary>
internal sealed class Display : IDisposable
{
    private readonly SceneRenderer renderer;
    private readonly Simulator simulator;

    public Display(string program, byte[]? image = null, string imageName = "a.bmp")
    {
        var fixture = image is null ? Fixture.Parse(program) : Fixture.Parse(program).With(imageName, image);
        renderer = new(fixture.Store);
        simulator = new(fixture.Project, new() { Metrics = renderer });
        Frame = After(0);
    }

    public Frame Frame { get; private set; }

    public Scene Scene => simulator.Scene;

    /// <summary>A black page that is shown, between other commands.</summary>
    public static Display OfPage(string before, string body, string after = "") =>
        new($"{before}\nSTYLE(ps,Page){{}} PAGE(p,ps){{{body}}} SHOW(p);\n{after}");

    public void Wait(int milliseconds)
    {
        Frame.Dispose();
        Frame = After(milliseconds);
    }

    /// <summary>The smallest rectangle around all that is not black.</summary>
    public Rectangle Ink() => Around(Points(pixel => pixel != Black));

    /// <summary>The smallest rectangle around the pixels of exactly this colour.</summary>
    public Rectangle Area(uint colour, Rectangle? within = null) =>
        Around(Points(pixel => pixel == colour).Where(point => within?.Contains(point) ?? true));

    public int Count(uint colour) => Frame.Pixels.Count(0xFF000000 | colour);

    /// <param name="tolerance">Each blend in 8 bits can round by one.</param>
    public void Expect(int x, int y, uint colour, int tolerance = 2) =>
        Assert.That(Distance(Frame[x, y], colour), Is.AtMost(tolerance), $"({x}, {y}) is {Frame[x, y]:X6}, not {colour:X6}.");

    public void Dispose()
    {
        Frame.Dispose();
        renderer.Dispose();
    }

    private static Rectangle Around(IEnumerable<Point> points) =>
        points.Select(point => new Rectangle(point, new(1, 1))).DefaultIfEmpty().Aggregate(Rectangle.Union);

    private IEnumerable<Point> Points(Func<uint, bool> test)
    {
        var (pixels, width) = (Frame.Pixels.ToArray(), Frame.Width);
        return Enumerable.Range(0, pixels.Length).Where(i => test(pixels[i] & White)).Select(i => new Point(i % width, i / width));
    }

    private Frame After(int milliseconds)
    {
        simulator.Advance(milliseconds);
        Assert.That(simulator.Error?.Message, Is.Null);
        return renderer.Render(simulator.Scene);
    }
}
