using Itex.Language.Text;

namespace Itex.Language.Tests.Text;

public sealed class SourceDecoderTests
{
    [TestCase("41 42 C2 B0 E2 82 AC", Charset.Utf8, false)]
    [TestCase("EF BB BF 41 42 C2 B0 E2 82 AC", Charset.Utf8, true)]
    [TestCase("41 42 B0 80", Charset.Windows1252, false)]
    [TestCase("FF FE 41 00 42 00 B0 00 AC 20", Charset.Utf16LittleEndian, true)]
    [TestCase("FE FF 00 41 00 42 00 B0 20 AC", Charset.Utf16BigEndian, true)]
    [TestCase("41 00 42 00 B0 00 AC 20", Charset.Utf16LittleEndian, false)]
    [TestCase("00 41 00 42 00 B0 20 AC", Charset.Utf16BigEndian, false)]
    public void Each_encoding_gives_the_same_text_and_encodes_back(string hex, Charset charset, bool hasMark)
    {
        var decoded = SourceDecoder.Decode(Bytes(hex));
        Assert.That(decoded, Is.EqualTo(new DecodedText("AB°€", new(charset, hasMark))));
        Assert.That(decoded.Encoding.Encode(decoded.Text), Is.EqualTo(Bytes(hex)));
    }

    [Test]
    public void Every_high_byte_of_Windows_1252_survives()
    {
        byte[] bytes = [.. Enumerable.Range(128, 128).Select(code => (byte)code)];
        var decoded = SourceDecoder.Decode(bytes);
        Assert.That(decoded.Encoding.Encode(decoded.Text), Is.EqualTo(bytes));
    }

    [TestCase("42 4D 36 00 00 00 00 00", "binary")]
    [TestCase("FF FE 00 D8 41 00", "binary")]
    [TestCase("FF FE 00 00 41 00 00 00", "UTF-32")]
    public void What_is_not_text_is_named(string hex, string cause) =>
        Assert.That(SourceDecoder.Decode(Bytes(hex)).Problem, Does.Contain(cause));

    [Test]
    public void Lines_end_only_where_editors_end_them()
    {
        var text = ItexText.Of("a\u2028b\u0085c\rd\r\ne\n").WithChanges(new Microsoft.CodeAnalysis.Text.TextChange(new(0, 1), "z"));
        Assert.That(text.Lines.Select(line => line.ToString()), Is.EqualTo(new[] { "z\u2028b\u0085c", "d", "e", "" }));
    }

    private static byte[] Bytes(string hex) => Convert.FromHexString(hex.Replace(" ", ""));
}
