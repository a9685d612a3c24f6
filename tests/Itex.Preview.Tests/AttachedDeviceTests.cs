using System.Diagnostics;

namespace Itex.Preview.Tests;

public sealed class AttachedDeviceTests
{
    [Test]
    [Platform("Linux", Reason = "It needs a pseudo-terminal.")]
    public void An_edit_changes_the_baud_of_a_program_that_never_sends()
    {
        using var terminal = new PseudoTerminal();
        using var preview = new TestSession("SETUP(RS2) { baud = 19200; rxi = Y; }");
        Assert.That(preview.Session.Attach(new("RS2", terminal.Device)).Refusal, Is.Null);
        Assert.That(() => BaudOf(terminal), Is.EqualTo("19200").After(60_000, 20));

        preview.Replace("19200", "57600");

        Assert.That(() => BaudOf(terminal), Is.EqualTo("57600").After(60_000, 20));
    }

    private static string BaudOf(PseudoTerminal terminal)
    {
        var start = new ProcessStartInfo("stty", ["-F", terminal.Device, "speed"]) { RedirectStandardOutput = true };
        using var stty = Process.Start(start)!;
        return stty.StandardOutput.ReadToEnd().Trim();
    }
}
