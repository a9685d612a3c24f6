using System.Text;
using Itex.Language.Text;

namespace Itex.Cli.Hosting;

/// <summary>The values are ANSI's.</summary>
internal enum Ink
{
    Plain = 0,
    Bold = 1,
    Dim = 2,
    Red = 31,
    Green = 32,
    Yellow = 33,
    Blue = 34,
    Cyan = 36,
}

/// <summary>
/// Stdout or stderr, in UTF-8. Text written here cannot move the cursor or forge a line, whatever a user's file holds.
/// .NET's console streams drop what is written to a closed pipe, so <c>itex lint | head</c> still ends with its own exit code.
/// </summary>
internal sealed class Terminal
{
    private readonly Stream stream;
    private readonly bool hasColour;

    public Terminal(Stream stream, bool isRedirected, bool autoFlush)
    {
        this.stream = stream;
        hasColour = !isRedirected && WantsColour();
        IsRedirected = isRedirected;
        Writer = new StreamWriter(stream, new UTF8Encoding(false), 16384) { AutoFlush = autoFlush, NewLine = "\n" };
    }

    /// <summary>For results. It is buffered until the command ends: flush it to show progress.</summary>
    public static Terminal Out { get; } = new(Console.OpenStandardOutput(), Console.IsOutputRedirected, autoFlush: false);

    /// <summary>For everything else.</summary>
    public static Terminal Error { get; } = new(Console.OpenStandardError(), Console.IsErrorRedirected, autoFlush: true);

    /// <summary>Writes unchanged, for our own text and for formats with their own escaping.</summary>
    public TextWriter Writer { get; }

    /// <summary>It leads to a pipe or a file, not to a screen.</summary>
    public bool IsRedirected { get; }

    /// <summary>Writes <c>itex: message</c> to stderr.</summary>
    public static void Complain(string message)
    {
        try
        {
            Error.Line($"itex: {message}");
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // With stderr gone too, the exit code is all that is left.
        }
    }

    /// <summary>Writes <c>warning: message</c> to stderr. The extension knows a warning by that word at the start of a line.</summary>
    public static void Warn(string message) => Error.Write("warning: ", Ink.Yellow).Line(message);

    /// <summary>Swaps each control or direction-changing character for a visible one. Tabs and the length stay.</summary>
    public static string Neutralise(string text)
    {
        char[]? safe = null;
        for (var i = 0; i < text.Length; i++)
        {
            var shown = text[i] switch
            {
                < ' ' and not '\t' => (char)('\u2400' + text[i]),
                '\u007F' => '\u2421',
                (>= '\u0080' and <= '\u009F') or (>= '\u2028' and <= '\u202E') or (>= '\u2066' and <= '\u2069') => '\uFFFD',
                var plain => plain,
            };
            if (shown != text[i])
            {
                (safe ??= text.ToCharArray())[i] = shown;
            }
        }

        return safe is null ? text : new(safe);
    }

    public Terminal Write(string text, Ink ink = Ink.Plain)
    {
        Writer.Write(Paint(text, ink));
        return this;
    }

    public void Line(string text = "", Ink ink = Ink.Plain) => Writer.Write(Paint(text, ink) + "\n");

    public void Flush() => Writer.Flush();

    /// <summary>Writes a file's own bytes, for a program to read. A screen gets them as harmless text.</summary>
    public void WriteBytes(byte[] bytes)
    {
        if (IsRedirected)
        {
            Flush();
            stream.Write(bytes);
            return;
        }

        foreach (var line in SourceDecoder.Decode(bytes).Text.TrimEnd('\r', '\n').Split(["\r\n", "\r", "\n"], StringSplitOptions.None))
        {
            Line(line);
        }
    }

    // The old Windows console prints ANSI codes as they are, and sets none of these variables.
    private static bool WantsColour() =>
        !IsSet("NO_COLOR")
        && Environment.GetEnvironmentVariable("TERM") != "dumb"
        && (!OperatingSystem.IsWindows() || IsSet("WT_SESSION") || IsSet("TERM_PROGRAM") || IsSet("TERM"));

    private static bool IsSet(string variable) => !string.IsNullOrEmpty(Environment.GetEnvironmentVariable(variable));

    private string Paint(string text, Ink ink) =>
        hasColour && ink != Ink.Plain ? $"\e[{(int)ink}m{Neutralise(text)}\e[0m" : Neutralise(text);
}
