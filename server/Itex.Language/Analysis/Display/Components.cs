using System.Drawing;
using Itex.Language.Catalogues;
using Itex.Language.Semantics;
using Itex.Language.Syntax;

namespace Itex.Language.Analysis.Display;

/// <summary>What the text says about the components that commands create or change.</summary>
internal static class Components
{
    /// <summary>The component that a command creates or writes to, if there is one of that kind and its style is known.</summary>
    public static (Symbol Component, ResolvedStyle Style)? SubjectOf(BoundCommand command, EntityKinds kind) => command.References switch
    {
        [{ Role: ReferenceRole.Declaration, Symbol: { } made }, ..]
            when made.Is(kind) && command.Style is { } style && !command.IsUncertain => (made, style),
        [{ Role: ReferenceRole.Write, HasMembers: false, Symbol: { Declarations.Count: 1, Style: { } style } changed }, ..]
            when changed.Kinds == kind && !command.IsUncertain => (changed, style),
        _ => null,
    };

    /// <summary>The size that a DRAW gives; null where it is no constant, or the numbers mean something else.</summary>
    public static Size? ShapeSizeOf(BoundCommand command, ResolvedStyle style)
    {
        var type = style.Word("type");
        var isPoint = command.Declaration is null && type is not ("circle" or "box" or "line" or "ellipse");
        var (across, down) = command.Argument("size") is { } side ? (side, side) : (command.Argument("width"), command.Argument("height"));
        if (isPoint || type is null or "vector" || across is not NumberSyntax width || down is not NumberSyntax height)
        {
            return null;
        }

        var size = new Size(Pixels(Math.Abs(width.Value)), Pixels(Math.Abs(height.Value)));
        var diameter = Math.Min(size.Width, size.Height);
        return type == "circle" ? new(diameter, diameter) : size;
    }

    /// <summary>Bounded, so that sums of them cannot overflow.</summary>
    public static int Pixels(double value) => (int)Math.Clamp(value, -100_000_000, 100_000_000);
}
