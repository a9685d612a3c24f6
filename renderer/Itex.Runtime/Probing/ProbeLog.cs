using System.Text;

namespace Itex.Runtime.Probing;

/// <summary>Picks the probe's lines out of what a serial port or a terminal program's log holds. Its memory is bounded.</summary>
public sealed class ProbeLog
{
    /// <summary>Of a longer line only the end is kept. Ours are far shorter.</summary>
    private const int LongestLine = 2048;

    private const string WideOpening = "<\0i\0t\0e\0x\0>";
    private const string WideClosing = "<\0/\0i\0t\0e\0x\0>";

    private const int MostKeys = 2 * RuntimeLimits.ProbeMeasurements;

    private readonly StringBuilder line = new();
    private readonly Dictionary<string, string> values = [];
    private readonly HashSet<string> contradicted = [];
    private bool isInRun;

    public int GoodLines { get; private set; }

    public int DamagedLines { get; private set; }

    /// <summary>The last line of a run has come.</summary>
    public bool HasEnd { get; private set; }

    /// <summary>The last line of a run has come after its first.</summary>
    public bool HasWholeRun { get; private set; }

    /// <summary>The keys for which two runs gave different values. Neither is believed.</summary>
    internal IReadOnlySet<string> Contradicted => contradicted;

    internal IEnumerable<KeyValuePair<string, string>> Values => values.Where(pair => !contradicted.Contains(pair.Key));

    public void Add(ReadOnlySpan<byte> bytes)
    {
        foreach (var code in bytes)
        {
            if (code is (byte)'\r' or (byte)'\n')
            {
                EndLine();
            }
            else
            {
                Append((char)code);
            }
        }
    }

    /// <summary>Takes the last line, if it has no line end.</summary>
    public void EndLine()
    {
        var text = Narrowed(line.ToString());
        line.Clear();
        if (ProbeLine.ContentOf(text)?.Split('=', 2) is [var key, var value])
        {
            Take(key, value);
        }
        else if (text.Contains(ProbeLine.Opening, StringComparison.Ordinal) || text.Contains(ProbeLine.Closing, StringComparison.Ordinal))
        {
            DamagedLines++;
        }
    }

    /// <summary>Reads a line in UTF-16, as PowerShell writes it. In any other line a zero byte is damage.</summary>
    private static string Narrowed(string text)
    {
        var isUtf16 = text.Contains(WideOpening, StringComparison.Ordinal) || text.Contains(WideClosing, StringComparison.Ordinal);
        return isUtf16 ? text.Replace("\0", "", StringComparison.Ordinal) : text;
    }

    private void Append(char character)
    {
        if (line.Length == 2 * LongestLine)
        {
            line.Remove(0, LongestLine);
        }

        line.Append(character);
    }

    private void Take(string key, string value)
    {
        GoodLines++;
        isInRun |= key == ProbeLine.StartKey;
        HasEnd |= key == ProbeLine.EndKey;
        HasWholeRun |= key == ProbeLine.EndKey && isInRun;
        if (values.TryGetValue(key, out var earlier))
        {
            if (earlier != value)
            {
                contradicted.Add(key);
            }
        }
        else if (values.Count < MostKeys)
        {
            values[key] = value;
        }
    }
}
