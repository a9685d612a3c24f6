using System.Globalization;
using Itex.Runtime.Calc;

namespace Itex.Runtime.Exploring;

/// <summary>Makes up the content of messages, from a program's vocabulary and from values that are often at an edge.</summary>
internal sealed class MessageMaker(Vocabulary vocabulary, Random random)
{
    private static readonly double[] EdgeNumbers =
        [0, 0, 0, 1, -1, 0.5, 2, 9, 10, 99, 100, -100, 127, 128, -128, 255, 256, 999, 1000, 32767, 32768, 65535, 65536, 99999, 2147483647];

    private static readonly string[] UsualSeparators = ["=", ",", " ", ":", ""];

    public static string Write(double number) => number.ToString("0.###", CultureInfo.InvariantCulture);

    public string Content()
    {
        var content = random.Next(20) switch
        {
            < 2 => Word(),
            < 9 => Word() + Separator() + Field(),
            < 11 => Word() + Field(),
            < 14 => List(Number()),
            < 16 => Word() + Separator() + List(Field()),
            < 17 => Number(),
            < 18 => Bytes(),
            < 19 => Word() + Separator() + string.Concat(Enumerable.Repeat(Field() + Separator(), random.UpTo(128))),
            _ => Letters(),
        };
        return vocabulary.Checksums.IsEmpty || random.OneIn(4) ? content : WithChecksum(content);
    }

    /// <summary>The content with one thing changed.</summary>
    public string Vary(string content)
    {
        var start = random.Next(content.Length + 1);
        var end = random.Next(start, content.Length + 1);
        return random.Next(6) switch
        {
            0 => content[..start] + Field() + content[end..],
            1 => content.Remove(start, end - start),
            2 => content + Separator() + Field(),
            3 => content.Insert(start, string.Concat(Enumerable.Repeat(content[start..end], random.UpTo(32)))),
            4 => content[..start] + Word() + content[start..],
            _ => content + Field(),
        };
    }

    public double Value() => random.Next(10) switch
    {
        < 3 when !vocabulary.Numbers.IsEmpty => random.Among(vocabulary.Numbers) + random.Next(-1, 2),
        < 6 => random.Among(EdgeNumbers),
        < 8 => random.Next(0, 41),
        < 9 => random.Next(-400, 1000) / 10.0,
        _ => random.Sign() * random.UpTo(100_000),
    };

    public string Letters() => string.Concat(Enumerable.Range(0, random.UpTo(16) - 1).Select(_ => (char)random.Next(' ', '~' + 1)));

    private string Number() => Write(Value());

    private string Field() => random.Next(10) switch
    {
        < 7 => Number(),
        < 8 => Word(),
        < 9 => "",
        _ => Letters(),
    };

    private string List(string first)
    {
        var separator = Separator();
        return first + string.Concat(Enumerable.Range(0, random.UpTo(4)).Select(_ => separator + Field()));
    }

    private string Word()
    {
        var words = vocabulary.TestedWords.IsEmpty || random.OneIn(5) ? vocabulary.Words : vocabulary.TestedWords;
        return words.IsEmpty ? Letters() : random.Among(words);
    }

    private string Separator() =>
        vocabulary.Separators.IsEmpty || random.OneIn(6) ? random.Among(UsualSeparators) : random.Among(vocabulary.Separators);

    private string Bytes() => string.Concat(Enumerable.Range(0, random.UpTo(16)).Select(_ => (char)(byte)(long)Value()));

    private string WithChecksum(string content)
    {
        try
        {
            return Checksums.Append(content, random.Among(vocabulary.Checksums));
        }
        catch (NotSimulatedException)
        {
            return content;
        }
    }
}
