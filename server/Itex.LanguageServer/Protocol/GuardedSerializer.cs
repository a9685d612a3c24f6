using System.Globalization;
using System.Text;
using OmniSharp.Extensions.JsonRpc;
using OmniSharp.Extensions.JsonRpc.Client;
using OmniSharp.Extensions.JsonRpc.Server;
using OmniSharp.Extensions.JsonRpc.Server.Messages;
using OmniSharp.Extensions.LanguageServer.Protocol;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;
using OmniSharp.Extensions.LanguageServer.Protocol.Serialization;
using Serilog;

namespace Itex.LanguageServer.Protocol;

/// <summary>Turns a message that cannot be written into an error. OmniSharp would silently end all output instead.</summary>
internal sealed class GuardedSerializer : LspSerializer, OmniSharp.Extensions.JsonRpc.ISerializer
{
    /// <summary>Used for every message, since a preview's frame can take megabytes.</summary>
    private readonly StringBuilder buffer = new();

    string OmniSharp.Extensions.JsonRpc.ISerializer.SerializeObject(object value)
    {
        try
        {
            return Write(value);
        }
        catch (Exception exception)
        {
            Log.Error(exception, "A message could not be written");
            var reason = $"A message could not be written: {exception.Message}";
            return Write(value is OutgoingResponse response
                ? new RpcError(response.Id, new ErrorMessage(ErrorCodes.InternalError, reason))
                : new OutgoingNotification
                {
                    Method = WindowNames.LogMessage,
                    Params = new LogMessageParams { Type = MessageType.Error, Message = reason },
                });
        }
    }

    private string Write(object message)
    {
        lock (buffer)
        {
            using var writer = new StringWriter(buffer.Clear(), CultureInfo.InvariantCulture);
            Newtonsoft.Json.JsonSerializer.CreateDefault(Settings).Serialize(writer, message);
            return buffer.ToString();
        }
    }
}
