namespace Itex.Runtime;

/// <summary>
/// Bounds that keep a faulty program from hanging the simulator or exhausting its memory. All are far above what a module can do.
/// </summary>
public static class RuntimeLimits
{
    /// <summary>Fonts times characters on one card of the probe.</summary>
    public const int ProbeMeasurements = 20_000;

    public const int ProbeLogBytes = 64 * 1024 * 1024;

    /// <summary>A stand-in font. The largest for Chinese and Japanese have about 30 MB.</summary>
    public const int TrueTypeBytes = 64 * 1024 * 1024;

    public const int ArrayElements = 1 << 20;

    /// <summary>
    /// Counted as 8 bytes for a number, and 8 plus twice its length for a text or pointer. Text components and graphs count too.
    /// </summary>
    public const long VariableBytes = 128L << 20;

    public const int Entities = 200_000;

    /// <summary>Files, functions, inline blocks and loops that are open at once in one chain of calls.</summary>
    public const int CallDepth = 256;

    /// <summary>Handlers and page loops that have begun and not ended, when one of them waits.</summary>
    public const int Activities = 1_000;

    /// <summary>Steps with no virtual time passing. A command is one step, and more if it handles long text or a large array.</summary>
    public const long StepsPerInstant = 5_000_000;

    /// <summary>Characters in a value that LOAD or CALC builds.</summary>
    public const int TextLength = 1 << 20;

    /// <summary>Characters in the name that a pointer is aimed at.</summary>
    public const int NameLength = 256;

    /// <summary>Bytes that wait to enter or leave one port.</summary>
    public const int PortBacklog = 16 << 20;

    /// <summary>Bytes kept for the first client of a TCP port.</summary>
    public const int BytesBeforeConnection = 64 << 10;

    /// <summary>Bytes in all the files that the program has appended to.</summary>
    public const int CardBytes = 16 << 20;

    /// <summary>Files that the program has appended to.</summary>
    public const int CardFiles = 1_000;

    public const int Notes = 200;
}
