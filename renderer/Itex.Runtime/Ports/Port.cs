using Itex.Language.Catalogues;
using Itex.Runtime.Data;
using Itex.Runtime.Entities;
using Itex.Runtime.Execution;

namespace Itex.Runtime.Ports;

/// <summary>A serial port, SPI or I2C, as a stream of bytes that take no time to cross.</summary>
internal sealed class Port : Setup
{
    private readonly PortContext context;
    private readonly IncomingBytes incoming;
    private readonly string source;
    private readonly ReceiveBuffer buffer = new();
    private readonly ReceivedTextDecoder decoder = new();
    private readonly List<byte> line = [];
    private Framing framing;
    private Activity? command;

    // Packets whose interrupt is still to come.
    private int unannounced;

    public Port(string name, IncomingBytes incoming, PortContext context)
        : base(name, context.Settings)
    {
        this.context = context;
        this.incoming = incoming;
        source = Catalogue.BuiltIns.First(builtIn => builtIn.Port == name).Name;
        framing = new(Current);
        Changed += () => framing = new(Current);
    }

    public Framing Framing => framing;

    public LineSettings Line => framing.Line;

    public byte[] Terminator => framing.Terminator;

    public override void Set(ParameterDefinition parameter, Value value)
    {
        base.Set(parameter, value);
        if (parameter.Name == "set")
        {
            ExpandShorthand(value.ToString());
        }
    }

    public override Value Read(in Place place)
    {
        if (place.Parameter is not null)
        {
            return base.Read(place);
        }

        var bytes = buffer.Take(framing);
        unannounced = Math.Min(unannounced, buffer.Packets);
        if (framing.Width == 's')
        {
            return Value.OfReceived(PortEncoding.Decode(bytes, framing.Width));
        }

        var text = decoder.Decode(bytes, framing);
        if (text.Contains(ReceivedTextDecoder.Replacement))
        {
            Reporter.Note(NoteKind.Lost, $"{Name} received bytes that are no character with encode={framing.Width}. They read as U+FFFD.");
        }

        return Value.Of(text);
    }

    public override Value Peek(in Place place) =>
        place.Parameter is null ? Value.OfReceived(PortEncoding.Decode(buffer.Peek(framing), framing.Width)) : base.Read(place);

    public override void Write(in Place place, ReadOnlySpan<Value> values)
    {
        if (place.Parameter is not null)
        {
            base.Write(place, values);
            return;
        }

        if (!framing.Sends)
        {
            Reporter.Note(NoteKind.Lost, $"{Name} sent nothing, since its txi is N.");
            return;
        }

        var bytes = new List<byte>();
        foreach (var value in values)
        {
            var width = value.Kind == ValueKind.Bytes ? 's' : framing.Width;
            bytes.AddRange(value.EncodedBytes ?? PortEncoding.Encode(value.ToString(), width));
        }

        context.Transmit(Name, [.. bytes]);
    }

    /// <summary>
    /// Takes in one packet or line, or raises one interrupt, so that the program can deal with each in turn.
    /// False if there is nothing to do.
    /// </summary>
    public bool Pump()
    {
        if (!CanPump)
        {
            return false;
        }

        if (CanAnnounce)
        {
            unannounced--;
            context.Interrupts.Raise(source);
        }
        else if (framing.Mode == 'N')
        {
            incoming.DropAll();
            Reporter.NoteWithoutPlace(NoteKind.Lost, $"{Name} dropped what it was sent, since its SETUP has no rxi=Y or rxi=C.");
        }
        else
        {
            Receive();
        }

        return true;
    }

    public bool CanPump => CanAnnounce || (incoming.Bytes.Count > 0 && !IsHolding);

    private bool CanAnnounce => unannounced > 0 && context.Interrupts.IsFree(source);

    // Bytes take no time here, so they wait outside while the program is at work on earlier ones instead of overflowing.
    private bool IsHolding =>
        framing.Mode == 'C' ? command is { IsOver: false } : buffer.IsFull(framing) && context.Interrupts.IsBusy(source);

    private void ExpandShorthand(string set)
    {
        if (PortShorthand.Expand(Current.Table, set) is not { } values)
        {
            Reporter.Note(NoteKind.Skipped, $"'set = {set}' is not simulated for {Name}, so it has no effect.");
            return;
        }

        foreach (var (name, value) in values)
        {
            base.Set(Current.Table.Parameters.Find(name)!, Value.Of(value));
        }
    }

    private void Receive()
    {
        var taken = new List<byte>();
        var isEnded = false;
        while (!isEnded && !IsHolding && incoming.Bytes.TryDequeue(out var next))
        {
            taken.Add(next);
            isEnded = framing.Mode == 'C' ? AddToLine(next) : AddToBuffer(next);
        }

        context.Meter.ChargeItems(taken.Count);
        if (framing.Echoes)
        {
            context.Transmit(Name, [.. taken]);
        }
    }

    private bool AddToBuffer(byte next)
    {
        var isEnded = buffer.Add(next, framing, out var isLost);
        if (isLost)
        {
            incoming.ReportDropped(1);
            Reporter.NoteWithoutPlace(NoteKind.Lost, $"{Name} lost bytes, since its receive buffer (rxb={framing.Capacity}) was full.");
        }

        // With no terminator or count, whatever arrives together raises one interrupt.
        var endsBurst = !framing.HasPackets && !isLost && (incoming.Bytes.Count == 0 || buffer.IsFull(framing));
        if (endsBurst)
        {
            unannounced = 1;
        }
        else if (isEnded)
        {
            unannounced++;
        }

        return isEnded || endsBurst;
    }

    private bool AddToLine(byte next)
    {
        var isWide = framing.Width == 'w';
        if (next is not ((byte)'\r' or (byte)'\n') || (isWide && (line.Count % 2 == 0 || line[^1] != 0)))
        {
            line.Add(
                line.Count < RuntimeLimits.TextLength
                    ? next
                    : throw ProgramFaultException.Limit($"A line on {Name}", RuntimeLimits.TextLength, "bytes"));
            return false;
        }

        var text = PortEncoding.Decode(line.ToArray().AsSpan(0, line.Count - (isWide ? 1 : 0)), framing.Width);
        line.Clear();
        command = string.IsNullOrWhiteSpace(text) ? null : context.RunCommands(text, $"a line from {Name}");
        return command is not null;
    }
}
