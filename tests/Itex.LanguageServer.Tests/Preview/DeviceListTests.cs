using System.IO.Ports;

namespace Itex.LanguageServer.Tests.Preview;

public sealed class DeviceListTests : PreviewTestBase
{
    [Test]
    public async Task The_devices_are_those_that_the_system_lists_and_need_no_open_preview()
    {
        var answer = await Server.RequestAsync("itex/preview/devices", new { });

        var devices = answer!["devices"]!.AsArray().Select(device => (string?)device);
        Assert.That(devices, Is.EquivalentTo(SerialPort.GetPortNames().Distinct()));
    }
}
