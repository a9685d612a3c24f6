using System.IO.Pipelines;
using System.Reflection;
using Microsoft.Extensions.DependencyInjection;
using OmniSharp.Extensions.JsonRpc;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;
using OmniSharp.Extensions.LanguageServer.Server;
using Serilog;
using Serilog.Extensions.Logging;
using OmniSharpServer = OmniSharp.Extensions.LanguageServer.Server.LanguageServer;

namespace Itex.LanguageServer.Protocol;

/// <summary>One connection, from the first byte until the client exits, dies or closes either stream.</summary>
internal sealed class Session(Stream input, Stream output, Client client)
{
    /// <summary>How long the last answers may take once the session is over.</summary>
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(2);

    private readonly TaskCompletionSource<int> ended = new(TaskCreationOptions.RunContinuationsAsynchronously);

    // No threshold: sending never waits for the editor to read.
    private readonly Pipe outgoing = new(
        new PipeOptions(pauseWriterThreshold: 0, minimumSegmentSize: 64 * 1024, useSynchronizationContext: false));

    public async Task<int> RunAsync(IReadOnlyList<IJsonRpcHandler> handlers, int? clientProcessId = null)
    {
        ClientProcess.Watch(clientProcessId, () => ended.TrySetResult(0));
        var writing = WriteAsync();
        var server = client.Connection = CreateServer(handlers.Where(handler => handler is not IMethodGroup));
        _ = server.Initialize(CancellationToken.None);

        var dispatcher = new Dispatcher(server.Services, client, [.. handlers.OfType<IMethodGroup>()]);
        new Thread(() => Read(dispatcher), maxStackSize: 16 * 1024 * 1024) { Name = "LSP input", IsBackground = true }.Start();
        var exitCode = await ended.Task;

        SpinWait.SpinUntil(() => dispatcher.IsIdle, Grace);
        await outgoing.Writer.CompleteAsync();
        await Task.WhenAny(writing, Task.Delay(Grace));
        return exitCode;
    }

    private OmniSharpServer CreateServer(IEnumerable<IJsonRpcHandler> handlers)
    {
        var version = typeof(Session).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()?.InformationalVersion;
        Log.Information("iTex language server {Version}", version);
        var options = new LanguageServerOptions { Serializer = new GuardedSerializer(), UseAssemblyAttributeScanning = true }
            .WithInput(new Pipe().Reader) // Stays empty: the dispatcher reads the real input.
            .WithOutput(outgoing.Writer)
            .WithLoggerFactory(new SerilogLoggerFactory())
            .WithServerInfo(new ServerInfo { Name = "itex", Version = version })
            .WithServices(services => services.AddSingleton<IOutputFilter>(new SendAtOnce()))
            .OnInitialize((_, request, _) =>
            {
                ClientProcess.Watch(request.ProcessId, () => ended.TrySetResult(0));
                return Task.CompletedTask;
            });
        foreach (var handler in handlers)
        {
            options.AddHandler(handler);
        }

        return OmniSharpServer.Create(options);
    }

    private void Read(Dispatcher dispatcher)
    {
        try
        {
            var reader = new MessageReader(new BufferedStream(input));
            while (dispatcher.ExitCode is null && reader.Read() is { } body)
            {
                dispatcher.Dispatch(body);
            }
        }
        catch (IOException exception)
        {
            Log.Information("The input broke: {Reason}", exception.Message);
        }

        ended.TrySetResult(dispatcher.ExitCode ?? 0);
    }

    private async Task WriteAsync()
    {
        try
        {
            // A console stream only feigns async writes, by passing each one to yet another thread.
            for (ReadResult read = default; !read.IsCompleted; outgoing.Reader.AdvanceTo(read.Buffer.End))
            {
                read = await outgoing.Reader.ReadAsync();
                foreach (var segment in read.Buffer)
                {
                    output.Write(segment.Span);
                }

                await output.FlushAsync();
            }
        }
        catch (IOException exception)
        {
            Log.Information("The output broke: {Reason}", exception.Message);
            ended.TrySetResult(0);
        }
    }

    /// <summary>OmniSharp would hold back an error until the handshake is over, which it then never is.</summary>
    private sealed class SendAtOnce : IOutputFilter
    {
        public bool ShouldOutput(object value) => true;
    }
}
