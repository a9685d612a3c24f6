using Itex.Cli.Hosting;
using Itex.Cli.Output;
using Itex.Language.Text;
using Microsoft.CodeAnalysis.Text;

namespace Itex.Cli.Tests.Output;

public class OutputTests : CommandTest
{
    [TestCase("ab", 2, 0, 2, 1)]
    [TestCase("\tab\ncd", 1, 5, 4, 2)]
    [TestCase("温😀e\u0301 x", 6, 1, 6, 1)]
    public void Carets_stand_under_what_a_terminal_shows(string text, int start, int length, int indent, int carets)
    {
        var excerpt = Excerpt.Of(ItexText.Of(text), new(start, length));

        Assert.That((excerpt.Indent, excerpt.Carets), Is.EqualTo((indent, carets)));
    }

    [Test]
    public void A_long_line_is_clipped_around_the_finding()
    {
        var excerpt = Excerpt.Of(ItexText.Of(new string('a', 5000) + "HERE" + new string('b', 5000)), new(5000, 4));

        Assert.That(excerpt.Text, Has.Length.LessThan(130).And.StartWith("…a").And.EndWith("b…"));
        Assert.That(excerpt.Text.Substring(excerpt.Indent, excerpt.Carets), Is.EqualTo("HERE"));
    }

    [Test]
    public void Git_applies_any_diff_and_gets_the_changed_text()
    {
        string[] pieces = ["a", "b", "c\n", "d\n", "\n", "e\r\n", "é\r"];
        using var patch = new MemoryStream();
        var terminal = new Terminal(patch, isRedirected: true, autoFlush: true);
        var expected = new List<string>();
        for (var seed = 0; seed < 300; seed++)
        {
            var random = new Random(seed);
            string[] Some(int most) => random.GetItems(pieces, random.Next(most));
            var (old, changes, at) = (Some(60), new List<TextChange>(), 0);
            foreach (var piece in old)
            {
                if (random.Next(8) == 0)
                {
                    changes.Add(new(new(at, piece.Length), string.Concat(Some(3))));
                }

                at += piece.Length;
            }

            var text = ItexText.Of(string.Concat(old));
            Folder.Write($"{seed}.txt", text.ToString());
            expected.Add(text.WithChanges(changes).ToString());
            UnifiedDiff.Write(terminal, $"{seed}.txt", new(Fixture.PathOf($"{seed}.txt"), text), changes);
        }

        var git = ItexProcess.StartInfo(
            Folder.Root, "-c", "core.autocrlf=false", "apply", "--whitespace=nowarn", Folder.Write("all.diff", patch.ToArray()));
        git.FileName = "git";
        var result = ItexProcess.Run(git);

        Assert.That(result.ExitCode, Is.Zero, result.Stderr);
        Assert.That(expected.Select((_, seed) => Text($"{seed}.txt")), Is.EqualTo(expected));
    }
}
