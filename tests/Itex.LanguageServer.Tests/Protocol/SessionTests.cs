using System.IO.Pipelines;
using Itex.LanguageServer.Protocol;
using MediatR;
using OmniSharp.Extensions.JsonRpc;

namespace Itex.LanguageServer.Tests.Protocol;

/// <summary>The connection alone, with handlers that misbehave as no real one can be made to.</summary>
public class SessionTests
{
    private const int InternalError = -32603;

    private LspClient client = null!;
    private Task<int> session = null!;

    [OneTimeSetUp]
    public async Task Connect()
    {
        var (input, output, editor) = (new Pipe(), new Pipe(), new Client());
        session = Task.Run(
            () => new Session(input.Reader.AsStream(), output.Writer.AsStream(), editor).RunAsync([new Actor(editor), new Thrower()]));
        client = new LspClient(input.Writer.AsStream(), output.Reader.AsStream());
        Assert.That(await CodeOf(Act("echo")), Is.EqualTo(-32002));
        await client.RequestAsync("initialize", new { capabilities = new { } });
        client.Notify("initialized", new { });
    }

    [TearDown]
    public async Task The_server_still_answers() => Assert.That(await Act("echo"), Is.EqualTo("echo"));

    [OneTimeTearDown]
    public async Task Disconnect()
    {
        client.CloseInput();
        await session.WaitAsync(LspClient.HangGuard);
        session.Dispose();
    }

    [TestCase("{\"jsonrpc\": ", -32700)]
    [TestCase("", -32700)]
    [TestCase("42", -32600)]
    [TestCase("""{"jsonrpc":{},"method":"x"}""", -32600)]
    [TestCase("""{"jsonrpc":"2.0","method":[1]}""", -32600)]
    [TestCase("""{"jsonrpc":"2.0","id":1.5,"method":"shutdown"}""", -32600)]
    public async Task A_malformed_message_gets_an_error(string body, int code)
    {
        var before = client.Received.Count;
        client.SendBody(body);
        var error = await client.WaitUntilAsync(messages => messages.Skip(before).FirstOrDefault()?["error"]);
        Assert.That((int)error["code"]!, Is.EqualTo(code));
    }

    [TestCase("A-Header-With-A-Long-Name: 1\r\n\r\n")]
    [TestCase("Content-Length: many\r\n\r\n{}")]
    [TestCase("Content-Length: -1\r\n\r\n")]
    [TestCase("Content-Length: 99999999999\r\n\r\n")]
    [TestCase("Content-Length: 38\r\n\r\n{\"jsonrpc\":\"2.0\",\"id\":\"x\",\"result\":12}left over")]
    public async Task A_bad_header_is_skipped(string text)
    {
        client.SendRaw(text);
        Assert.That(await Act("next"), Is.EqualTo("next"));
    }

    [Test]
    public async Task Text_that_looks_like_a_date_stays_text() =>
        Assert.That(await Act("2024-01-02T03:04:05+01:00"), Is.EqualTo("2024-01-02T03:04:05+01:00"));

    [Test]
    public async Task An_unknown_method_is_refused() => Assert.That(await CodeOf(client.RequestAsync("test/absent")), Is.EqualTo(-32601));

    [Test]
    public async Task Parameters_of_the_wrong_type_are_refused() =>
        Assert.That(await CodeOf(client.RequestAsync("test/act", new { action = new[] { 1 } })), Is.EqualTo(-32602));

    [Test]
    public async Task A_handler_that_throws_fails_one_request() => Assert.That(await CodeOf(Act("throw")), Is.EqualTo(InternalError));

    [Test]
    public async Task An_answer_that_cannot_be_written_fails_one_request() =>
        Assert.That(await CodeOf(Act("unwritable")), Is.EqualTo(InternalError));

    [Test]
    public async Task A_notification_that_cannot_be_written_is_logged()
    {
        await Act("notify");
        Assert.That((string?)(await client.WaitForAsync("window/logMessage"))["message"], Does.Contain("could not be written"));
    }

    [Test]
    public async Task A_notification_handler_that_throws_is_reported()
    {
        client.Notify("test/throw", new { });
        Assert.That((string?)(await client.WaitForAsync("window/showMessage"))["message"], Does.Contain("test/throw failed"));
    }

    [Test]
    public async Task A_slow_request_holds_up_nothing_and_can_be_cancelled()
    {
        var slow = Act("wait");
        var id = client.LastId;
        await Act("echo");
        Assert.That(slow.IsCompleted, Is.False);

        client.Notify("$/cancelRequest", new { id });
        Assert.That(await CodeOf(slow), Is.EqualTo(-32800));
    }

    private static async Task<int?> CodeOf(Task request)
    {
        try
        {
            await request;
            return null;
        }
        catch (LspErrorException error)
        {
            return error.Code;
        }
    }

    private async Task<string?> Act(string action) => (string?)await client.RequestAsync("test/act", new { action });

    [Method("test/act")]
    private sealed record ActParams(string Action) : IRequest<object>;

    [Method("test/throw")]
    private sealed record ThrowParams : IRequest;

    private sealed record Unwritable(string Reason)
    {
        public string Value => throw new InvalidOperationException(Reason);
    }

    [Method("test/act")]
    private interface IActor : IJsonRpcRequestHandler<ActParams, object>;

    [Method("test/throw")]
    private interface IThrower : IJsonRpcNotificationHandler<ThrowParams>;

    private sealed class Actor(Client editor) : IActor
    {
        public async Task<object> Handle(ActParams request, CancellationToken cancellationToken)
        {
            switch (request.Action)
            {
                case "throw":
                    throw new InvalidOperationException("On purpose.");
                case "unwritable":
                    return new Unwritable("On purpose.");
                case "notify":
                    editor.Connection.SendNotification("test/unwritable", new Unwritable("On purpose."));
                    break;
                case "wait":
                    await Task.Delay(Timeout.Infinite, cancellationToken);
                    break;
            }

            return request.Action;
        }
    }

    private sealed class Thrower : IThrower
    {
        public Task<Unit> Handle(ThrowParams request, CancellationToken cancellationToken) =>
            throw new InvalidOperationException("On purpose.");
    }
}
