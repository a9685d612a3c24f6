namespace Itex.Preview.Messages;

internal enum TraceKind
{
    /// <summary>A touch, a key, a value that was set, a restart or a jump to a page.</summary>
    Input,
    Received,
    Sent,
    Interrupt,
    Page,
    Note,
    Error,
}

/// <summary>What has happened in the run, oldest first.</summary>
internal sealed record TraceSection(ValueList<TraceRow> Rows)
{
    /// <summary>How many older rows are left out.</summary>
    public long Omitted { get; init; }

    /// <summary>After going back: the inputs that the program gets again as it runs on.</summary>
    public int InputsAhead { get; init; }

    /// <summary>Why the program cannot go back, if it cannot.</summary>
    public string? Limit { get; init; }
}

/// <param name="Moment">Where <c>goBack</c> shows the result of this row.</param>
/// <param name="Count">How often it happened in a row. The moment is that of the first time.</param>
internal sealed record TraceRow(long Id, TraceKind Kind, string Text, GoBackParams Moment, long Count, Location? Location);
