using System.Text;
using System.Text.Json.Nodes;
using Itex.LanguageServer.Debugging;

namespace Itex.LanguageServer.Tests.Protocol;

public sealed class DebugAdapterHostTests
{
    private static readonly TimeSpan HangGuard = TimeSpan.FromSeconds(60);

    [Test]
    public async Task A_closed_output_ends_the_session_while_the_input_stays_open()
    {
        var input = new System.IO.Pipelines.Pipe();
        var output = new MemoryStream();
        await output.DisposeAsync();
        const string Body = """{"seq":1,"type":"request","command":"initialize","arguments":{}}""";
        await input.Writer.WriteAsync(Encoding.UTF8.GetBytes($"Content-Length: {Body.Length}\r\n\r\n{Body}"));

        var session = DebugAdapterHost.RunAsync(input.Reader.AsStream(), output);

        Assert.That(await Task.WhenAny(session, Task.Delay(HangGuard)), Is.SameAs(session));
        await input.Writer.CompleteAsync();
    }

    [Test]
    public void Closing_waits_for_the_message_that_is_being_sent_and_drops_later_ones()
    {
        var sent = new List<string?>();
        using var isSending = new ManualResetEventSlim();
        var outbox = new Outbox(json =>
        {
            isSending.Set();
            Thread.Sleep(100);
            sent.Add((string?)JsonNode.Parse(json)!["event"]);
        });
        new Thread(() => outbox.Raise("early")).Start();
        isSending.Wait();

        outbox.Close(HangGuard);
        var sentAtClose = string.Join(' ', sent);
        outbox.Raise("late");

        Assert.That((sentAtClose, sent.Count), Is.EqualTo(("early", 1)));
    }
}
