using System.Text;
using Itex.Runtime.Scenes;

namespace Itex.Runtime.Tests.Programs;

/// <summary>A started module with a program on it, and a listener on its ports. Texts are measured as half as wide as high.</summary>
internal sealed class Desk
{
    /// <summary>Styles and variables that most programs want. It is one line, so that a program's own lines keep their numbers.</summary>
    public const string Prelude =
        "STYLE(stPage,Page){} STYLE(stText,Text){} STYLE(stImage,Image){} STYLE(stBox,Draw){type=box;} "
        + "VAR(n,0,S32); VAR(f,0,FLT4); VAR(t,\"\",TXT); LIB(libA,\"SDHC/a.bmp\"); LIB(libB,\"SDHC/b.bmp\"); ";

    private readonly Dictionary<string, StringBuilder> sent = [];

    public Desk(string program, SimulatorOptions? options = null, bool starts = true)
        : this(FixtureOf(program), options, starts)
    {
    }

    public Desk(Fixture fixture, SimulatorOptions? options = null, bool starts = true)
    {
        Module = new(fixture.Project, options);
        Module.Traffic += traffic =>
        {
            sent.TryAdd(traffic.Port, new());
            sent[traffic.Port].Append(traffic.IsSent ? Encoding.Latin1.GetString(traffic.Bytes) : "");
        };
        if (starts)
        {
            Module.Advance(0);
        }
    }

    public Simulator Module { get; }

    /// <summary>The texts on the screen, back to front.</summary>
    public string Screen =>
        string.Join('|', Module.Scene.Pages.SelectMany(page => page.Items).OfType<TextItem>().Select(text => text.Layout.Shown));

    /// <summary>The program after the prelude, with a 40x30 <c>a.bmp</c> and a 10x20 <c>b.bmp</c>.</summary>
    public static Fixture FixtureOf(string program) =>
        Fixture.Parse(Prelude + program).With("a.bmp", SampleImages.Bmp(40, 30)).With("b.bmp", SampleImages.Bmp(10, 20));

    /// <summary>Runs a program for so long, and checks what it sent on RS2 and that it has no error or note.</summary>
    public static void Check(string program, string expected, long milliseconds = 0)
    {
        var desk = new Desk(program).Wait(milliseconds);
        Assert.That(desk.Sent(), Is.EqualTo(expected));
        Assert.That(desk.Module.Notes, Is.Empty);
    }

    public Desk Wait(long milliseconds)
    {
        Module.Advance(milliseconds);
        return this;
    }

    public Desk Tap(int x, int y)
    {
        Module.TouchDown(x, y);
        Module.Release();
        return Wait(0);
    }

    public Desk Send(string bytes, string port = "RS2")
    {
        Module.Send(port, Encoding.Latin1.GetBytes(bytes));
        return Wait(0);
    }

    /// <summary>What the port has sent since the last call, one character to a byte. The program must still be running.</summary>
    public string Sent(string port = "RS2")
    {
        Assert.That(Module.Error, Is.Null);
        return SentEvenIfStopped(port);
    }

    public string SentEvenIfStopped(string port = "RS2") => sent.Remove(port, out var text) ? text.ToString() : "";

    public T Item<T>(string name)
        where T : SceneItem => Module.Scene.Pages.SelectMany(page => page.Items).OfType<T>().Single(item => item.Name == name);
}
