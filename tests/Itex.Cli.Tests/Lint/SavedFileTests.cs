using System.Text;

namespace Itex.Cli.Tests.Lint;

/// <summary>Every way of saving a file gives the same errors, and keeps its form through a fix and the formatter.</summary>
public class SavedFileTests : CommandTest
{
    [TestCase("utf-8", false, "\n", "")]
    [TestCase("utf-8", true, "\r\n", "\r\n")]
    [TestCase("windows-1252", false, "\r\n", "\r\n\u001A", TestName = "{m}(Ctrl-Z)")]
    [TestCase("windows-1252", false, "\r", "\u001A", TestName = "{m}(Ctrl-Z, 2)")]
    [TestCase("utf-16", true, "\r\n", "")]
    [TestCase("utf-16", false, "\n", "\n")]
    [TestCase("utf-16BE", true, "\n", "\n")]
    public void Is_read_and_rewritten_as_it_was_saved(string charset, bool hasMark, string lineEnd, string ending)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(charset) ?? Encoding.GetEncoding(charset);
        byte[] Saved(string text, string end) =>
            [.. hasMark ? encoding.GetPreamble() : [], .. encoding.GetBytes((Clean + text).Replace("\n", lineEnd) + end)];
        const string File = "Café #1 100%/tu480a.MNU";
        Folder.Write(File, Saved("/* 21 °C € */\tLOAD(RS2,“a”)\nSHOW(lost);", ending));

        Assert.That(
            Places(Lint()).Where(place => place.EndsWith("error", StringComparison.Ordinal)),
            Is.EqualTo(new[] { $"{File}:2:24 error", $"{File}:3:6 error" }));

        Itex("lint", "--fix");
        Assert.That(Bytes(File), Is.EqualTo(Saved("/* 21 °C € */\tLOAD(RS2,\"a\");\nSHOW(lost);", ending)));

        Itex("format");
        Assert.That(Bytes(File), Is.EqualTo(Saved("/* 21 °C € */ LOAD(RS2, \"a\");\nSHOW(lost);", ending == "" ? lineEnd : ending)));
    }
}
