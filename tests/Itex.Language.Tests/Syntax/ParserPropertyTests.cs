using CsCheck;
using Itex.Language.Syntax;

namespace Itex.Language.Tests.Syntax;

/// <summary>Any text parses and prints back. The seeds are fixed, so a failure repeats.</summary>
public sealed class ParserPropertyTests
{
    private static readonly string[] Pieces =
    [
        "TEXT", "IF", "STYLE", "FUNC", "KEY", "LOAD", "POSN", "FEND", "FILE", "else", "AND",
        "a", "1", "1.5", "9z", "0x", "(", "(", ")", ")", "{", "}", "[", "]",
        ",", ",", ";", ";;", ".", "?", ":", "=", "=-", ">", "+", "-", "%", "%H%", "\"",
        "\"x\"", "\\\"", "\\\\", "\\\\0D", "\\\\w<", "#", "'", "\u201C", "\u201D",
        " ", "  ", "\n", "\n", "\r\n", "\r", "\t", "//", "/*", "*/", "\u00A0", "\u2028", "\u001A", "\uD83D", "😀", "é", "\0",
    ];

    [Test]
    public void Any_characters_print_back() => CheckAll(Gen.Char.Array[0, 200].Select(characters => new string(characters)), 2_000);

    [Test]
    public void Any_jumble_of_tokens_prints_back() =>
        CheckAll(Gen.Int[0, Pieces.Length - 1].Select(index => Pieces[index]).Array[0, 40].Select(pieces => string.Concat(pieces)), 30_000);

    [Test]
    public void Every_beginning_of_a_real_program_prints_back()
    {
        var text = File.ReadAllText(
            Directory.GetFiles(Repository.PathOf("examples/thermostat"), "*.mnu").MaxBy(file => new FileInfo(file).Length)!);
        for (var length = 0; length <= text.Length; length++)
        {
            Check(text[..length]);
        }
    }

    private static void CheckAll(Gen<string> texts, int count)
    {
        var random = new PCG(stream: 1, seed: 2012);
        for (var i = 0; i < count; i++)
        {
            Check(texts.Generate(random, null, out _));
        }
    }

    private static void Check(string text)
    {
        string? fault;
        try
        {
            fault = TreeInvariants.FindFault(SyntaxTree.Parse(text), text);
        }
        catch (Exception e)
        {
            fault = e.ToString();
        }

        if (fault is not null)
        {
            Assert.Fail($"{fault}\nfor {System.Text.Json.JsonSerializer.Serialize(text)}");
        }
    }
}
