namespace Itex.Runtime.Execution;

/// <summary>Counts work, so that a caller gets control back and a program that lets no time pass is stopped.</summary>
internal sealed class StepMeter
{
    private const int ItemsPerStep = 16;

    private long instantStart;

    public long Total { get; private set; }

    public bool IsStuck => Total - instantStart > RuntimeLimits.StepsPerInstant;

    public void Charge(long steps) => Total += steps;

    /// <summary>Charges for handling so many characters, elements or entities.</summary>
    public void ChargeItems(long count) => Total += count / ItemsPerStep;

    /// <summary>Time has moved on, or an input has been taken: the program is getting somewhere.</summary>
    public void NoteProgress() => instantStart = Total;
}
