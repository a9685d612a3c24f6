using Itex.Preview.Messages;
using Itex.Runtime.Links;

namespace Itex.Preview;

/// <summary>A message that an editor can send to the preview.</summary>
/// <param name="ResultType">Null for a notification, which has no answer.</param>
/// <param name="Start">Queues the message behind those that came before it, and returns at once.</param>
internal sealed record PreviewMethod(string Name, Type ParameterType, Type? ResultType, Func<PreviewHost, object, Task<object?>> Start);

/// <summary>Every message to the preview. The language server's routes and the extension's protocol.ts both come from this list.</summary>
internal static class PreviewMethods
{
    private const string NotOpen = "The preview is not open.";

    public static ImmutableArray<PreviewMethod> All { get; } =
    [
        HostNotification<OpenParams>("open", (host, message) => host.Open(message)),
        HostNotification<CloseParams>("close", (host, _) => host.Close()),
        Notification<CursorParams>("cursor", (session, message) => session.Follow(message)),
        Notification<ViewParams>("view", (session, message) => session.ChangeView(message)),
        Notification<InputParams>("input", (session, message) => session.Take(message)),
        Notification<ClearTrafficParams>("clearTraffic", (session, message) => session.ClearTraffic(message)),
        Notification<AckParams>("ack", (session, message) => session.Acknowledge(message.Sequence)),
        Request<MoveParams, MoveResult>("move", (session, message) => session.Move(message), whenClosed: new([], NotOpen)),
        Request<DesignParams, DesignResult>(
            "design", (session, message) => session.Design(message), whenClosed: new([]) { Refusal = NotOpen }),
        Request<PropertiesParams, PropertiesResult>(
            "properties", (session, message) => session.Properties(message), whenClosed: new("", [], NotOpen)),
        Request<PaletteParams, PaletteResult>("palette", (session, _) => session.Palette(), whenClosed: new()),
        Request<RecordParams, RecordResult>("record", (session, message) => session.Record(message), whenClosed: new(Refusal: NotOpen)),
        Request<ScenarioParams, RecordResult>("scenario", (session, _) => session.ScenarioOfRun(), whenClosed: new(Refusal: NotOpen)),
        Notification<GoBackParams>("goBack", (session, message) => session.GoBack(message)),
        Notification<StartAfreshParams>("startAfresh", (session, _) => session.StartAfresh()),
        Request<AttachParams, AttachResult>("attach", (session, message) => session.Attach(message), whenClosed: new(NotOpen)),
        SessionlessRequest<DevicesParams, DevicesResult>("devices", _ => new(SerialDevices.Names())),
    ];

    private static PreviewMethod SessionlessRequest<TParameters, TResult>(string name, Func<TParameters, TResult> answer) =>
        new(name, typeof(TParameters), typeof(TResult), (_, message) => Task.Run<object?>(() => answer((TParameters)message)));

    private static PreviewMethod Request<TParameters, TResult>(
        string name, Func<PreviewSession, TParameters, TResult> answer, TResult whenClosed) =>
        new(name, typeof(TParameters), typeof(TResult), async (host, message) =>
            await host.AskAsync(session => answer(session, (TParameters)message), whenClosed));

    private static PreviewMethod Notification<TParameters>(string name, Action<PreviewSession, TParameters> handle) =>
        HostNotification<TParameters>(name, (host, message) => host.Post(session => handle(session, message)));

    private static PreviewMethod HostNotification<TParameters>(string name, Action<PreviewHost, TParameters> handle) =>
        new(name, typeof(TParameters), null, (host, message) =>
        {
            handle(host, (TParameters)message);
            return Task.FromResult<object?>(null);
        });
}
