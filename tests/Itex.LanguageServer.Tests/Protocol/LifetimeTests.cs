using System.Diagnostics;
using System.Globalization;

namespace Itex.LanguageServer.Tests.Protocol;

public class LifetimeTests
{
    [TestCase(true, 0)]
    [TestCase(false, 1)]
    public async Task Exit_gives_0_only_after_shutdown(bool shutDown, int exitCode)
    {
        using var server = await TestServer.StartAsync();
        if (shutDown)
        {
            Assert.That(await server.RequestAsync("shutdown"), Is.Null);
        }

        server.Notify("exit");
        Assert.That(await server.ExitCodeAsync(), Is.EqualTo(exitCode));
    }

    [TestCase("")]
    [TestCase("Content-Length: 500\r\n\r\n{\"jsonrpc\"")]
    public async Task The_server_ends_with_its_input_even_before_the_handshake(string sent)
    {
        using var server = TestServer.Launch();
        server.SendRaw(sent);
        server.CloseInput();
        Assert.That(await server.ExitCodeAsync(), Is.Zero);
    }

    [Test]
    public async Task Requests_sent_just_before_the_input_ends_are_answered()
    {
        using var server = TestServer.Launch();
        var answers = new[] { server.RequestAsync("initialize", new { capabilities = new { } }), server.RequestAsync("shutdown") };
        server.CloseInput();
        Assert.That((string?)(await Task.WhenAll(answers))[0]!["serverInfo"]!["name"], Is.EqualTo("itex"));
        Assert.That(await server.ExitCodeAsync(), Is.Zero);
    }

    [Test]
    public async Task The_server_ends_with_the_editor([Values] bool namedOnCommandLine)
    {
        // Any process that waits will do as the editor.
        using var editor = Process.Start(ItexProcess.StartInfo(Path.GetTempPath(), "lsp"))!;
        var id = editor.Id.ToString(CultureInfo.InvariantCulture);
        using var server = TestServer.Launch(namedOnCommandLine ? [$"--clientProcessId={id}"] : []);
        await server.InitializeAsync(ClientKind.Empty, namedOnCommandLine ? null : editor.Id);
        editor.Kill();
        await editor.WaitForExitAsync();
        Assert.That(await server.ExitCodeAsync(), Is.Zero);
    }
}
