using System.Runtime.InteropServices;
using Itex.Runtime.Links;

namespace Itex.Runtime.Tests.Links;

[Platform("Linux", Reason = "It needs a pseudo-terminal.")]
public sealed class SerialLinkTests
{
    // More than a pseudo-terminal holds, so the link cannot have written it all until the test reads.
    private const int LongMessage = 200_000;

    [Test]
    public void A_change_of_baud_waits_for_the_bytes_before_it_and_precedes_those_after_it()
    {
        using var terminal = new PseudoTerminal();
        using var link = PortLink.Open(terminal.Device);
        int[] bauds = [57600, 115200, 38400];
        for (var index = 0; index < bauds.Length; index++)
        {
            link.Configure(new(bauds[index]));
            Assert.That(link.Send(Message(index)), Is.True);
        }

        for (var index = 0; index < bauds.Length; index++)
        {
            var received = new byte[LongMessage];
            terminal.Stream.ReadExactly(received, 0, 1);
            Assert.That(BaudOf(terminal), Is.EqualTo(bauds[index]));
            terminal.Stream.ReadExactly(received, 1, LongMessage - 1);
            Assert.That(received.SequenceEqual(Message(index)), $"Message {index} differs.");
        }

        static byte[] Message(int index) => [.. Enumerable.Repeat((byte)('a' + index), LongMessage)];
    }

    [Test]
    public void The_last_of_several_changes_applies_though_nothing_is_sent()
    {
        using var terminal = new PseudoTerminal();
        using var link = PortLink.Open(terminal.Device);
        link.Configure(new(57600));
        link.Configure(new(19200));
        link.Drain(CancellationToken.None);
        Assert.That(BaudOf(terminal), Is.EqualTo(19200));
    }

    [Test]
    public async Task Settings_that_the_device_refuses_end_the_link_with_the_reason()
    {
        using var terminal = new PseudoTerminal();
        using var link = PortLink.Open(terminal.Device);
        link.Configure(new(9600, DataBits: 3));
        var reason = await link.Failure.WaitAsync(TimeSpan.FromMinutes(2));
        Assert.That(reason, Does.StartWith($"{terminal.Device} cannot be set to 9600 baud, 3N1"));
    }

    private static int BaudOf(PseudoTerminal terminal)
    {
        // The link has the device to itself, but the test's end shows the same settings.
        var descriptor = ((FileStream)terminal.Stream).SafeFileHandle.DangerousGetHandle();
        var settings = new byte[256];
        Assert.That(GetSettings((int)descriptor, settings), Is.Zero);

        // Older C libraries give a code, and newer ones the number itself.
        return GetSpeed(settings) switch { 0xE => 19200, 0xF => 38400, 0x1001 => 57600, 0x1002 => 115200, var baud => baud };
    }

    [DllImport("libc", EntryPoint = "tcgetattr")]
    private static extern int GetSettings(int descriptor, byte[] settings);

    [DllImport("libc", EntryPoint = "cfgetospeed")]
    private static extern int GetSpeed(byte[] settings);
}
