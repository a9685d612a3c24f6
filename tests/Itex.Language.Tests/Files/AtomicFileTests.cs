using System.Diagnostics;
using Itex.Language.Files;

namespace Itex.Language.Tests.Files;

[FixtureLifeCycle(LifeCycle.InstancePerTestCase)]
[Platform("Linux")]
public sealed class AtomicFileTests : IDisposable
{
    private const string Old = "the old text";

    private readonly TempFolder folder = new();
    private readonly FilePath file;

    public AtomicFileTests() => file = FilePath.From(folder.Write("a.mnu", Old));

    private static MemoryStream New => new("new"u8.ToArray());

    public void Dispose() => folder.Dispose();

    [TestCase("new")]
    [TestCase("a new text that is longer")]
    public void Hard_links_stay_one_file(string text)
    {
        Shell("ln a.mnu b.mnu");
        AtomicFile.Write(file, System.Text.Encoding.UTF8.GetBytes(text));

        Assert.That(Shell("stat -c %h a.mnu; cat b.mnu; echo; ls -A"), Is.EqualTo($"2\n{text}\na.mnu\nb.mnu\n"));
    }

    [Test]
    public void The_owner_and_the_mode_stay_and_a_reader_sees_no_mixture()
    {
        // Only root can give a file away. Anyone else tries the last of their own groups.
        var before = Shell("chown 1234:5678 a.mnu || chgrp $(id -G | awk '{print $NF}') a.mnu; chmod 664 a.mnu; stat -c %u:%g:%a a.mnu");
        using var reader = new StreamReader(file.Value);
        AtomicFile.Write(file, New);

        Assert.That(Shell("stat -c %u:%g:%a a.mnu; cat a.mnu"), Is.EqualTo(before + "new"));
        Assert.That(reader.ReadToEnd(), Is.EqualTo(Old));
    }

    [Test]
    public void A_refused_change_of_mode_does_not_stop_the_write()
    {
        Shell("chmod 600 a.mnu");
        new FileReplacement(file) { SetMode = (_, _) => throw new UnauthorizedAccessException() }.Write(New);

        Assert.That(Shell("stat -c %a a.mnu; cat a.mnu"), Is.EqualTo("600\nnew"));
    }

    // Linux renames over an open file, so the hard link is what makes the lock count here.
    [Test]
    public void A_file_that_another_program_holds_for_a_moment_is_tried_again()
    {
        Shell("ln a.mnu b.mnu");
        using var held = File.Open(file.Value, FileMode.Open, FileAccess.Read, FileShare.None);
        var pauses = 0;
        new FileReplacement(file) { Pause = _ => ReleaseAtThirdPause() }.Write(New);

        Assert.That((pauses, Shell("cat a.mnu")), Is.EqualTo((3, "new")));

        void ReleaseAtThirdPause()
        {
            if (++pauses == 3)
            {
                held.Dispose();
            }
        }
    }

    [Test]
    public void A_file_that_stays_held_is_given_up_within_seconds()
    {
        Shell("ln a.mnu b.mnu");
        using var held = File.Open(file.Value, FileMode.Open, FileAccess.Read, FileShare.None);
        var waited = TimeSpan.Zero;

        Assert.That(() => new FileReplacement(file) { Pause = pause => waited += pause }.Write(New), Throws.TypeOf<IOException>());
        Assert.That(waited.TotalSeconds, Is.InRange(1, 10));
        Assert.That(Shell("ls -A; cat a.mnu"), Is.EqualTo($"a.mnu\nb.mnu\n{Old}"));
    }

    [Test]
    public void An_overwrite_that_fails_half_way_is_undone()
    {
        Shell("ln a.mnu b.mnu");
        var replacement = new FileReplacement(file) { Open = path => new FailingFile(path, failures: 1) };

        Assert.That(() => replacement.Write(New), Throws.TypeOf<IOException>().With.Message.EqualTo("The disk failed."));
        Assert.That(Shell("ls -A; cat b.mnu"), Is.EqualTo($"a.mnu\nb.mnu\n{Old}"));
    }

    [Test]
    public void An_overwrite_that_cannot_be_undone_leaves_the_old_text_and_says_where()
    {
        Shell("ln a.mnu b.mnu");
        var error = Assert.Throws<IOException>(() => new FileReplacement(file) { Open = path => new FailingFile(path, 2) }.Write(New));
        var backup = Directory.GetFiles(folder.Root, "*.bak").Single();

        Assert.That(error.Message, Does.Contain(backup));
        Assert.That(File.ReadAllText(backup), Is.EqualTo(Old));
    }

    private string Shell(string script)
    {
        var start = new ProcessStartInfo("sh", ["-c", script])
        {
            WorkingDirectory = folder.Root,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        return ItexProcess.Run(start).Stdout;
    }

    /// <summary>Its first writes put down one byte and then fail.</summary>
    private sealed class FailingFile(string path, int failures) : FileStream(path, FileMode.Open, FileAccess.ReadWrite, FileShare.Read, 0)
    {
        public override void Write(byte[] buffer, int offset, int count)
        {
            var fails = failures-- > 0;
            base.Write(buffer, offset, fails ? 1 : count);
            if (fails)
            {
                throw new IOException("The disk failed.");
            }
        }
    }
}
