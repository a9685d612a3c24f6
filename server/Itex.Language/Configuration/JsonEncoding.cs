using System.Text;
using Itex.Language.Files;
using Itex.Language.Text;
using Microsoft.CodeAnalysis.Text;

namespace Itex.Language.Configuration;

/// <summary>
/// Names the encoding where it may be the cause of a mistake in a JSON file. A file that is not Unicode is read as Windows-1252,
/// and its bytes do not say whether that is right.
/// </summary>
public static class JsonEncoding
{
    internal const string Advice = "This file is not saved as UTF-8, so it was read as Windows-1252. "
        + "If its encoding is another, such as Shift-JIS, save it as UTF-8.";

    /// <summary>The message about a place in a file, with the encoding named if that may be the cause.</summary>
    public static string Explain(SourceDocument document, TextSpan span, string message)
    {
        if (document.Encoding.Charset != Charset.Windows1252)
        {
            return message;
        }

        var text = document.Text;
        var lines = TextSpan.FromBounds(text.Lines.GetLineFromPosition(span.Start).Start, text.Lines.GetLineFromPosition(span.End).End);
        if (Ascii.IsValid(text.ToString(lines)))
        {
            return message;
        }

        if (!message.StartsWith(JsonTree.NotJson, StringComparison.Ordinal))
        {
            return $"{message} {Advice}";
        }

        // The second byte of a Shift-JIS, GBK or Big5 character can be a backslash. The reader's talk of an escape would mislead.
        var followsSuchByte = span.Start >= 2 && text[span.Start - 1] == '\\' && !char.IsAscii(text[span.Start - 2]);
        return followsSuchByte ? Advice : $"{Advice} {message}";
    }

    /// <summary>The first name or text in a value that holds a character beyond ASCII.</summary>
    internal static TextSpan? FirstTextBeyondAscii(JsonItem value)
    {
        if (value.String is { } text && !Ascii.IsValid(text))
        {
            return value.Span;
        }

        var inItems = value.Items.Select(FirstTextBeyondAscii);
        var inMembers = value.Members.Select(member => Ascii.IsValid(member.Name) ? FirstTextBeyondAscii(member.Value) : member.NameSpan);
        return inItems.Concat(inMembers).FirstOrDefault(span => span is not null);
    }
}
