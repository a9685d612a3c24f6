using System.Text;
using Itex.Language.Files;
using Itex.Language.Images;
using Itex.Runtime;
using Itex.Runtime.Scenes;

namespace Itex.Cli.Tests.Probe;

/// <summary>
/// Our simulator, standing in for a module with other fonts and some other answers. It shows the mechanism, not the hardware.
/// </summary>
internal sealed class OtherModule : IMediaMetrics
{
    public const string Firmware = "V00.49.16";

    /// <summary>The height of <c>big_24.fnt</c> on this module.</summary>
    public const int BigHeight = 29;

    /// <summary>Runs a card, and gives all that it sent on a port.</summary>
    public static string Run(string card, string port = "RS2", string firmware = Firmware)
    {
        var program = File.ReadAllText(Path.Combine(card, "TU480A.mnu"))
            .Replace("VERS_IAPP", $"\"{firmware}\"", StringComparison.Ordinal)
            .Replace("CALC(n,-20,3,\"%\");", "LOAD(n,1);", StringComparison.Ordinal)
            .Replace("CALC(f,2,\"CBRT\");", "CALC(f,absent,\"CBRT\");", StringComparison.Ordinal);
        var fixture = Fixture.Parse($"{program}\n//- itex.json\n{{ \"fonts\": {{ \"big_24.fnt\": {BigHeight} }} }}");
        foreach (var font in Directory.GetFiles(card, "*.fnt"))
        {
            fixture.With(Path.GetFileName(font), File.ReadAllBytes(font));
        }

        var sent = new StringBuilder();
        var simulator = new Simulator(fixture.Project, new() { Metrics = new OtherModule() });
        simulator.Traffic += traffic => sent.Append(traffic.Port == port ? Encoding.Latin1.GetString(traffic.Bytes) : "");
        simulator.Advance(300_000);
        return sent.ToString();
    }

    public ImageHeader? HeaderOf(FilePath file) => null;

    /// <summary>
    /// A space is 5 pixels, an i is 2, and any other character half the height. A gap of 3 follows each, unless the text is compressed.
    /// The last gap is trimmed.
    /// </summary>
    public int WidthOf(ReadOnlySpan<char> text, TextFont font)
    {
        var gap = font.Compressed ? 0 : 3;
        var width = text.ToString().Sum(character => gap + character switch { ' ' => 5, 'i' => 2, _ => font.Height / 2 });
        return Math.Max(0, width - gap) * font.Size;
    }
}
