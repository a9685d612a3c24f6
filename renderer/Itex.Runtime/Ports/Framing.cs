using Itex.Runtime.Data;
using Itex.Runtime.Entities;

namespace Itex.Runtime.Ports;

/// <summary>A port's setup, read once into what receiving needs.</summary>
internal sealed class Framing
{
    public Framing(Parameters setup)
    {
        Mode = setup.Word("rxi")[0];
        Sends = setup.Word("txi") != "N";
        Echoes = setup.Word("txi") == "E";
        Width = setup.Word("encode")[0];
        Capacity = Math.Max(1, setup.Whole("rxb"));
        RemovesTerminator = setup.Word("procDel") == "Y";
        Count = setup.Word("proc") == "all" ? 1 : setup.Whole("procNum");
        Terminator = PortEncoding.Encode(TerminatorOf(setup.Find("proc")), Width);
        var usual = new LineSettings();
        Line = new(
            setup.Number("baud") ?? usual.Baud,
            setup.Number("data") ?? usual.DataBits,
            setup.Word("parity") is [var parity] ? parity : usual.Parity,
            setup.Number("stop") ?? usual.StopBits);
    }

    public LineSettings Line { get; }

    /// <summary><c>rxi</c>: N, Y or C.</summary>
    public char Mode { get; }

    /// <summary>A port sends unless <c>txi</c> is set to N, even with no SETUP.</summary>
    public bool Sends { get; }

    public bool Echoes { get; }

    public char Width { get; }

    public int Capacity { get; }

    /// <summary>Empty if there is none.</summary>
    public byte[] Terminator { get; }

    public bool RemovesTerminator { get; }

    /// <summary>The bytes that make a packet; 0 if no count does.</summary>
    public int Count { get; }

    public bool HasPackets => Count > 0 || Terminator.Length > 0;

    private static string TerminatorOf(Value? proc) => proc is { IsNumber: true } code ? ValueFormat.Raw(code) : proc?.ToString() switch
    {
        null or "all" => "",
        "CR" => "\r",
        "LF" => "\n",
        "CRLF" => "\r\n",
        "NUL" => "\0",
        var text => text,
    };
}
