using System.Text;

namespace Itex.Runtime.Ports;

/// <summary>Decodes what a port reads with <c>encode=m</c> or <c>w</c>, and keeps an unfinished character for the next read.</summary>
internal sealed class ReceivedTextDecoder
{
    /// <summary>What stands for bytes that are no character.</summary>
    public const char Replacement = '\uFFFD';

    private readonly Decoder wide = Encoding.BigEndianUnicode.GetDecoder();
    private readonly Decoder utf8 = Encoding.UTF8.GetDecoder();

    public string Decode(byte[] bytes, Framing framing)
    {
        var decoder = framing.Width == 'w' ? wide : utf8;

        // A terminator ends the text, so no character goes on after it. A count can end a packet anywhere.
        var isEndOfText = framing.Terminator.Length > 0 && framing.Count == 0;
        var characters = new char[decoder.GetCharCount(bytes, isEndOfText)];
        decoder.GetChars(bytes, characters, isEndOfText);
        return new(characters);
    }
}
