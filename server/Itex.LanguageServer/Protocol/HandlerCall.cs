using System.Collections.Concurrent;
using MediatR;
using Newtonsoft.Json;
using Newtonsoft.Json.Linq;
using OmniSharp.Extensions.JsonRpc;

namespace Itex.LanguageServer.Protocol;

/// <summary>Calls a handler directly. OmniSharp's own route builds a container scope and a pipeline for each message.</summary>
internal abstract class HandlerCall
{
    private static readonly ConcurrentDictionary<Type, HandlerCall> ByParameterType = new();

    public static Task<object?> StartAsync(
        IHandlerDescriptor descriptor, JToken? json, JsonSerializer serializer, CancellationToken cancellation)
    {
        var type = descriptor.Params!;
        json ??= new JObject();
        var parameters = descriptor.IsDelegatingHandler
            ? Activator.CreateInstance(type, json.ToObject(type.GetGenericArguments()[0], serializer))
            : json.ToObject(type, serializer);
        return ByParameterType.GetOrAdd(type, Create).StartAsync(descriptor.Handler, parameters!, cancellation);
    }

    protected abstract Task<object?> StartAsync(object handler, object parameters, CancellationToken cancellation);

    private static HandlerCall Create(Type parameters)
    {
        var request = parameters.GetInterfaces().First(type => type.IsGenericType && type.GetGenericTypeDefinition() == typeof(IRequest<>));
        return (HandlerCall)Activator.CreateInstance(typeof(Typed<,>).MakeGenericType(parameters, request.GetGenericArguments()[0]))!;
    }

    private sealed class Typed<TParameters, TResult> : HandlerCall
        where TParameters : IRequest<TResult>
    {
        protected override async Task<object?> StartAsync(object handler, object parameters, CancellationToken cancellation)
        {
            var result = await ((IRequestHandler<TParameters, TResult>)handler).Handle((TParameters)parameters, cancellation);
            return result is Unit ? null : result;
        }
    }
}
