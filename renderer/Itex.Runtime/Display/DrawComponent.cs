using System.Drawing;
using Itex.Language.Catalogues;
using Itex.Language.Images;
using Itex.Runtime.Data;
using Itex.Runtime.Entities;
using Itex.Runtime.Scenes;

namespace Itex.Runtime.Display;

internal sealed class DrawComponent : Component
{
    private const double FullScale = 100;
    private const int BytesPerColumn = 64;

    private readonly bool isGraph;
    private readonly long graphBytes;
    private (Parameters Style, DrawType Type, int Pen, GraphAxes Axes)? plotting;

    public DrawComponent(string name, Style style, Point position, Size size, (double Start, double Span)? arc, ComponentContext context)
        : base(name, EntityKinds.Draw, new(style, position), context)
    {
        var shape = new DrawItem(TypeOf(style.Current), size.Width, size.Height) { Name = name, Position = position };
        State = State with { Shape = arc is var (start, span) ? shape with { StartAngle = start, ArcAngle = span } : shape };
        isGraph = shape.IsGraph;
        graphBytes = isGraph ? CheckedSize(shape).Width * (BytesPerColumn + (shape.ContentSize.Height / 8L)) : 0;
    }

    public override long Bytes => graphBytes;

    /// <summary>Resizes a shape, or plots a point on a graph.</summary>
    public void Update(Value x, Value y)
    {
        var style = State.Style.Current;
        if (plotting?.Style != style)
        {
            plotting = (style, TypeOf(style), style.Whole("width"), new(
                style.Whole("xOrigin"),
                style.Whole("yOrigin"),
                style.Find("xScale")?.ToDouble() ?? FullScale,
                style.Find("yScale")?.ToDouble() ?? FullScale,
                style.Whole("xScroll")));
        }

        var (_, type, pen, axes) = plotting.Value;
        var shape = State.Shape! with { Type = type, LineWidth = pen };
        if (shape.IsGraph != isGraph)
        {
            throw new NotSimulatedException($"Changing '{Name}' between a shape and a graph");
        }

        if (shape.IsGraph)
        {
            var size = shape.ContentSize;
            Context.Meter.ChargeItems(size.Width + ((long)Math.Min(pen, size.Width) * size.Height));
        }

        State = State with
        {
            Shape = shape.IsGraph ? shape.Plot(x.ToDouble(), y.ToDouble(), axes) : shape with { X = x.ToCount(), Y = y.ToCount() },
        };
    }

    protected override void Load(ReadOnlySpan<Value> values)
    {
        if (values is [var x, var y])
        {
            Update(x, y);
        }
        else
        {
            base.Load(values);
        }
    }

    protected override SceneItem Build(ComponentState state, Parameters style) => state.Shape! with
    {
        Type = TypeOf(style),
        Position = state.Position,
        Colour = style.Colour("col") ?? 0,
        Back = style.Colour("back") ?? 0,
        LineWidth = style.Whole("width"),
    };

    private static DrawType TypeOf(Parameters style) => Enum.Parse<DrawType>(style.Word("type"), ignoreCase: true);

    private Size CheckedSize(DrawItem graph) =>
        ImageLimits.Refusal(Name, graph.ContentSize) is { } refusal ? throw ProgramFaultException.ImageTooBig(refusal) : graph.ContentSize;
}
