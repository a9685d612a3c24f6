using System.Text;
using Itex.Runtime.Probing;

namespace Itex.Runtime.Tests.Probing;

public sealed class ProbeLogTests
{
    private const string Whole = "<itex>ask.calc-add=0~23|ask.calc-add=0~23</itex>\r\n";

    [TestCase("<itex>ask.calc-add=0~2\0|ask.calc-add=0~2\0</itex>\r\n", 0, 1)]
    [TestCase("<itex>ask.c\0lc-add=0~23|ask.c\0lc-add=0~23</itex>\r\n", 0, 1)]
    [TestCase("\0\0" + Whole + "\0", 1, 0)]
    public void A_zero_byte_is_damage_only_inside_a_line(string text, int good, int damaged) =>
        Assert.That(LinesIn(Encoding.Latin1.GetBytes(text)), Is.EqualTo((good, damaged)));

    [TestCase("utf-16LE")]
    [TestCase("utf-16BE")]
    public void A_log_in_UTF_16_is_read(string encoding) =>
        Assert.That(LinesIn(Encoding.GetEncoding(encoding).GetBytes(Whole + Whole)), Is.EqualTo((2, 0)));

    private static (int Good, int Damaged) LinesIn(byte[] bytes)
    {
        var log = new ProbeLog();
        log.Add(bytes);
        log.EndLine();
        return (log.GoodLines, log.DamagedLines);
    }
}
