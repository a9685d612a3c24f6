using System.Collections.Concurrent;
using System.Text;
using Microsoft.Extensions.DependencyInjection;
using Newtonsoft.Json;
using Newtonsoft.Json.Linq;
using OmniSharp.Extensions.JsonRpc;
using OmniSharp.Extensions.JsonRpc.Client;
using OmniSharp.Extensions.JsonRpc.Server;
using OmniSharp.Extensions.JsonRpc.Server.Messages;
using OmniSharp.Extensions.LanguageServer.Protocol;
using Serilog;

namespace Itex.LanguageServer.Protocol;

/// <summary>
/// Starts each message's handler in the order of arrival, and waits for none. So a handler sees every edit before it, and one
/// that leaves the thread holds up nothing. It stands in for OmniSharp's input loop, which rewrites text that looks like a date,
/// stops for good at some malformed messages, and makes an edit wait for, or abort, the requests in flight.
/// </summary>
internal sealed class Dispatcher(IServiceProvider services, Client client, IReadOnlyList<IMethodGroup> groups)
{
    private readonly Receiver receiver = new();
    private readonly IRequestRouter<IHandlerDescriptor?> router = services.GetRequiredService<IRequestRouter<IHandlerDescriptor?>>();
    private readonly IResponseRouter responses = services.GetRequiredService<IResponseRouter>();
    private readonly IOutputHandler output = services.GetRequiredService<IOutputHandler>();
    private readonly JsonSerializer serializer = services.GetRequiredService<ISerializer>().JsonSerializer;
    private readonly ConcurrentDictionary<object, CancellationTokenSource> inFlight = new();
    private readonly Dictionary<string, IHandlerDescriptor> documentHandlers = [];
    private bool initialized;
    private bool shutDown;

    /// <summary>Set once the client has said <c>exit</c>.</summary>
    public int? ExitCode { get; private set; }

    public bool IsIdle => inFlight.IsEmpty;

    public void Dispatch(byte[] body)
    {
        JToken json;
        try
        {
            using var reader = new JsonTextReader(new StringReader(Encoding.UTF8.GetString(body).TrimStart('\uFEFF')));
            reader.DateParseHandling = DateParseHandling.None;
            json = JToken.Load(reader, new() { LineInfoHandling = LineInfoHandling.Ignore });
        }
        catch (JsonException exception)
        {
            Refuse(null, ErrorCodes.ParseError, exception.Message);
            return;
        }

        try
        {
            foreach (var message in receiver.GetRequests(json).results)
            {
                Dispatch(message);
            }
        }
        catch (Exception exception)
        {
            Refuse(null, ErrorCodes.InvalidRequest, exception.Message);
        }
    }

    private void Dispatch(Renor message)
    {
        switch (message)
        {
            case { Request: { Id: null } }:
                Refuse(null, ErrorCodes.InvalidRequest, "A request's id must be a string or a whole number.");
                break;
            case { Request: { Method: GeneralNames.Initialize } request } when !initialized:
                // Nothing else may start before this ends, even if the client does not wait for the answer.
                initialized = AnswerAsync(new Request(request.Id, request.Method, Handshake.Adapt(request.Params)))
                    .GetAwaiter()
                    .GetResult();
                break;
            case { Request: { } request } when !initialized:
                Refuse(request.Id, ErrorCodes.ServerNotInitialized, "The first request must be 'initialize'.");
                break;
            case { Request: { } request } when shutDown || request.Method == GeneralNames.Initialize:
                Refuse(request.Id, ErrorCodes.InvalidRequest, shutDown ? "The server has shut down." : "The server has already started.");
                break;
            case { Request: { } request }:
                shutDown = request.Method == GeneralNames.Shutdown;
                _ = AnswerAsync(request);
                break;
            case { Notification.Method: GeneralNames.Exit }:
                ExitCode = shutDown ? 0 : 1;
                break;
            case { Notification: { Method: JsonRpcNames.CancelRequest } cancel }:
                if (cancel.Params is JObject named && named["id"] is JValue { Value: { } id } && inFlight.TryGetValue(id, out var source))
                {
                    source.Cancel();
                }

                break;
            case { Notification: { } notification } when initialized:
                _ = NotifyAsync(notification);
                break;
            case { Response: { Id: long number } response } when responses.TryGetRequest(number, out _, out var pending):
                // Whoever waits for it must not carry on on this thread.
                _ = Task.Run(() => response is ServerError { Error: var error }
                    ? pending.TrySetException(new JsonRpcException(error.Code, number, error.Message, null))
                    : pending.TrySetResult(((ServerResponse)response).Result));
                break;
            case { Error: { } error }:
                output.Send(error);
                break;
        }
    }

    private async Task<bool> AnswerAsync(Request request)
    {
        var cancellation = inFlight[request.Id] = new CancellationTokenSource();
        Task<object?>? answer = null;
        try
        {
            answer = StartInGroupAsync(request.Method, request.Params) ?? StartHandlerAsync(request, cancellation.Token);
            if (answer is null)
            {
                output.Send(new MethodNotFound(request.Id, request.Method));
                return false;
            }

            output.Send(new OutgoingResponse(request.Id, await answer, request));
            return true;
        }
        catch (OperationCanceledException)
        {
            output.Send(new RequestCancelled(request.Id, request.Method));
        }
        catch (RpcErrorException refusal)
        {
            output.Send(new RpcError(request.Id, new ErrorMessage(refusal.Code, refusal.Message)));
        }
        catch (Exception exception) when (answer is null)
        {
            Refuse(request.Id, ErrorCodes.InvalidParameters, exception.Message);
        }
        catch (Exception exception)
        {
            Log.Error(exception, "{Method} failed", request.Method);
            output.Send(new RpcError(
                request.Id,
                new ErrorMessage(ErrorCodes.InternalError, $"{request.Method} failed: {exception.Message}")));
        }
        finally
        {
            inFlight.TryRemove(request.Id, out _);
        }

        return false;
    }

    private Task<object?>? StartInGroupAsync(string method, JToken? parameters)
    {
        var group = groups.FirstOrDefault(group => group.Serves(method));
        return group is null ? null : group.StartAsync(method, parameters ?? new JObject());
    }

    private Task<object?>? StartHandlerAsync(Request request, CancellationToken cancellation) =>
        HandlerOf(request) is { } handler ? HandlerCall.StartAsync(handler, request.Params, serializer, cancellation) : null;

    // The router reads the parameters to choose by document, but one handler serves all documents.
    private IHandlerDescriptor? HandlerOf(Request request)
    {
        var handler = documentHandlers.GetValueOrDefault(request.Method) ?? router.GetDescriptors(request).Default;
        if (handler is not null && request.Method.StartsWith("textDocument/", StringComparison.Ordinal))
        {
            documentHandlers[request.Method] = handler;
        }

        return handler;
    }

    private async Task NotifyAsync(Notification notification)
    {
        try
        {
            if (StartInGroupAsync(notification.Method, notification.Params) is { } started)
            {
                await started;
                return;
            }

            await Task.WhenAll(router.GetDescriptors(notification)
                .Select(handler => HandlerCall.StartAsync(handler!, notification.Params, serializer, CancellationToken.None)));
        }
        catch (Exception exception)
        {
            client.ReportFault(notification.Method, exception);
        }
    }

    private void Refuse(object? id, int code, string reason)
    {
        Log.Warning("Refused a message: {Reason}", reason);

        // JSON-RPC wants "id": null where the id is unknown, and OmniSharp's own error type leaves it out.
        output.Send(new JObject
        {
            ["jsonrpc"] = "2.0",
            ["id"] = new JValue(id),
            ["error"] = new JObject { ["code"] = code, ["message"] = reason },
        });
    }
}
