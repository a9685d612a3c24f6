using System.Text;

namespace Itex.Cli.Tests.Output;

[Platform("Linux")]
public class PatchTests : CommandTest
{
    private const string Untidy = "WAIT( 1 ); // 21°\n\fWAIT(2)\nWAIT(3); // \e[0m\n\u001A";

    [TestCase("format", "WAIT(1); // 21°\n\fWAIT(2)\nWAIT(3); // \e[0m\n\u001A", TestName = "{m}(format)")]
    [TestCase("lint", "WAIT( 1 ); // 21°\n\fWAIT(2);\nWAIT(3); // \e[0m\n\u001A", TestName = "{m}(lint)")]
    public void Git_applies_the_diff_of_a_file_however_it_is_saved(string command, string expected)
    {
        Encoding[] encodings = [new UTF8Encoding(false), Encoding.UTF8, Encoding.Latin1, Encoding.Unicode, Encoding.BigEndianUnicode];
        string[] lineEnds = ["\n", "\r\n", "\r"];
        var files = encodings.SelectMany(encoding => lineEnds.Select(lineEnd => new SavedAs(encoding, lineEnd))).ToList();
        files.ForEach(file => Folder.Write(file.Name, file.BytesOf(Untidy)));
        var result = Shell($"\"$ITEX\" {command} --diff | git -c core.autocrlf=false apply --whitespace=nowarn");

        Assert.That(result.ExitCode, Is.Zero, result.Stderr);
        Assert.That(files.Select(file => Bytes(file.Name)), Is.EqualTo(files.Select(file => file.BytesOf(expected))));
    }

    [Test]
    public void A_screen_gets_the_characters_and_no_control_codes()
    {
        Folder.Write(Main, Encoding.Latin1.GetBytes(Untidy));

        Assert.That(
            Shell("NO_COLOR=1 script -qec '\"$ITEX\" format --diff' /dev/null").Stdout,
            Does.Contain("+WAIT(1); // 21°").And.Contain("// ␛[0m"));
    }

    private sealed record SavedAs(Encoding Encoding, string LineEnd)
    {
        public string Name => $"é {Encoding.CodePage} {Encoding.Preamble.Length} {Uri.EscapeDataString(LineEnd)}/{Main}";

        public byte[] BytesOf(string text) => [.. Encoding.Preamble, .. Encoding.GetBytes(text.Replace("\n", LineEnd))];
    }
}
