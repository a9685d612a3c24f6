using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics.X86;
using Itex.Language.Syntax;

namespace Itex.Language.Semantics;

/// <summary>
/// Asks the processor to fetch what a pass over the model will read next. Without that, a pass over a large program spends up to
/// half of its time waiting for memory. It relies on objects lying in the order that they were made, which is reading order.
/// It is only a hint: a wrong address cannot fail or change a result, and a processor without the instruction gets no hint.
/// </summary>
internal static class ReadAhead
{
    private const int CacheLine = 64;

    /// <summary>About twenty commands further on, in bytes.</summary>
    private const int Distance = 8192;

    /// <summary>The sizes are about what one command adds, with its arguments, symbol and references.</summary>
    public static void After(BoundCommand command)
    {
        Fetch(command, bytes: 192);
        After(command.Syntax);
        Fetch(command.Declaration, bytes: 256);
        Fetch(ImmutableCollectionsMarshal.AsArray(command.References), bytes: 256);
    }

    public static void After(CommandSyntax syntax) => Fetch(syntax, bytes: 640);

    public static void After(Symbol symbol) => Fetch(symbol, bytes: 256);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static unsafe void Fetch(object? item, int bytes)
    {
        if (Sse.IsSupported && item is not null)
        {
            var start = (byte*)Unsafe.As<object, nint>(ref item) + Distance;
            for (var offset = 0; offset < bytes; offset += CacheLine)
            {
                Sse.Prefetch0(start + offset);
            }
        }
    }
}
