using Itex.Runtime.Time;

namespace Itex.Runtime.Execution;

internal enum FrameKind
{
    File,
    Function,
    Handler,

    /// <summary>Commands from a text variable or a port.</summary>
    Text,
    PageBody,
    Loop,

    /// <summary>An inline block, or the steps of one command. It is no line of a call stack.</summary>
    Inline,
}

/// <summary>Who goes first when several are ready. An interrupt's priority is added to <see cref="Handler"/>.</summary>
internal enum Urgency
{
    Background = -1,
    Handler = 0,
}

/// <summary>A block, and how far it has run.</summary>
internal class Frame(Block block, FrameKind kind, string name = "")
{
    public const long ForEver = -1;

    public Instruction[] Code { get; } = block.Code;

    public FrameKind Kind { get; } = kind;

    public string Name { get; } = name;

    public int Next { get; set; }

    /// <summary>Passes still to begin, after this one.</summary>
    public long Passes { get; set; }

    public long PassBegan { get; set; }

    public Frame? Caller { get; set; }

    public int Depth { get; set; }

    /// <summary>Frames of its own kind from here outwards.</summary>
    public int Nesting => Outwards().Count(frame => frame.Kind == Kind);

    public ProgramLocation? Location => Next > 0 ? Code[Next - 1].Location : null;

    /// <summary>The instruction that runs next; null at the end of a pass.</summary>
    public Instruction? Upcoming => Next < Code.Length ? Code[Next] : null;

    public string Title => Kind switch
    {
        FrameKind.Function => $"function {Name}",
        FrameKind.PageBody => $"page {Name}",
        FrameKind.Loop => $"loop {Name}",
        _ => Name,
    };

    public IEnumerable<Frame> Outwards()
    {
        for (var frame = this; frame is not null; frame = frame.Caller)
        {
            yield return frame;
        }
    }
}

/// <summary>One chain of calls: start-up, a page's loop, or a handler. It runs until it waits or ends, and only then may another.</summary>
internal sealed class Activity(Frame root, Urgency urgency, Action? ended)
{
    public Frame Root { get; } = root;

    public Frame? Top { get; set; } = root;

    public Urgency Urgency { get; } = urgency;

    public Action? Ended { get; } = ended;

    public VirtualClock.Alarm? Wake { get; set; }

    public bool IsOver { get; set; }

    public IEnumerable<Frame> Frames => Top?.Outwards() ?? [];

    /// <summary>Innermost first. An inline block counts as part of what holds it.</summary>
    /// <param name="inner">The place in the innermost frame, if that is not the instruction that began last.</param>
    public ImmutableArray<CallFrame> CallStack(ProgramLocation? inner = null)
    {
        var stack = ImmutableArray.CreateBuilder<CallFrame>();
        foreach (var frame in Frames)
        {
            inner ??= frame.Location;
            if (frame.Kind != FrameKind.Inline)
            {
                stack.Add(new(frame.Title, inner));
                inner = null;
            }
        }

        return stack.ToImmutable();
    }
}
