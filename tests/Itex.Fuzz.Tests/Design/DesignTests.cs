using System.Collections.Concurrent;
using Itex.Editor;
using Itex.Fuzz.Tests.Rewrites;
using Itex.Language.Analysis;
using Itex.Language.Files;
using Itex.Language.Formatting;
using Itex.Language.Projects;
using Itex.Language.Syntax;
using Itex.Preview.Messages;
using Itex.Preview.Tests.Design;
using Itex.Runtime;
using Microsoft.CodeAnalysis.Text;

namespace Itex.Fuzz.Tests.Design;

/// <summary>Random design actions, one after another, on the examples and on generated programs that are laid out carelessly.</summary>
public sealed class DesignTests
{
    private const int Cases = 60;
    private const int ActionsInEach = 6;

    [Test]
    public void Each_action_gives_the_pixels_asked_for_and_no_new_error_and_can_be_undone()
    {
        var outcomes = new ConcurrentBag<(string Action, string? Refusal)>();
        Fuzzer.Run(Cases, random => random.Next(3) == 0 ? Corpus.Example(random) : UntidyPrograms.Make(random), (specimen, random) =>
        {
            using var program = new DesignedProgram(specimen.Workspace, specimen.File);
            var undo = new Stack<List<FileEdit>>();
            for (var step = 0; step < ActionsInEach && program.Start() is { Error: null, Pages: [_, ..] pages }; step++)
            {
                program.Page = random.Pick(pages);
                if (new DesignActions(program, random).Make(random.Pick(DesignActions.Names)) is { } action)
                {
                    outcomes.Add((action.Name, Check(program, action, undo)));
                }
            }

            while (undo.TryPop(out var edits))
            {
                program.Apply(edits);
            }

            Fuzzer.Require(HasSameBytes(specimen.Project, program.Project), "Undo did not bring the files back.");
        });

        foreach (var name in DesignActions.Names)
        {
            var tried = outcomes.Where(outcome => outcome.Action == name).ToList();
            var done = tried.Count(outcome => outcome.Refusal is null);
            TestContext.Out.WriteLine($"{name}: {done} of {tried.Count} were done.");
            Assert.That(done, Is.GreaterThan(tried.Count / 3), $"Too many were refused for the test of '{name}' to mean much.");
        }
    }

    /// <returns>The refusal, if there is one.</returns>
    private static string? Check(DesignedProgram program, DesignAction action, Stack<List<FileEdit>> undo)
    {
        var before = program.Project;
        var simulator = program.Start();
        var result = program.Designer().Act(action.Request);
        Fuzzer.Require(result.Question is null, $"It asks: {result.Question?.Message}");
        if (result.Edits.Count == 0)
        {
            return result.Refusal;
        }

        var edits = program.EditsOf(result);
        program.Apply(edits);
        undo.Push(edits.ConvertAll(InverseOf));
        try
        {
            CheckSource(before, program.Project, action);
            CheckPixels(program, simulator, action, result);
            CheckWayBack(program, before, action, result);
        }
        catch (InvalidOperationException fault)
        {
            var texts = edits.Select(edit => $"Before:\n{edit.Document.Text}\nAfter:\n{program.TextOf(edit.Document.Path.Name)}");
            throw new InvalidOperationException(
                $"{action.Request} of {string.Join(", ", action.Request.Components)}: {fault.Message}\n{string.Join('\n', texts)}", fault);
        }

        return null;
    }

    private static void CheckSource(Project before, Project after, DesignAction action)
    {
        var lost = Comments.Lost(before, after, butSuppressions: action.Name == "delete");
        Fuzzer.Require(lost.Count == 0, $"The comment {lost.FirstOrDefault()} is gone.");
        Fuzzer.Require(EmptyBlocksIn(after) <= EmptyBlocksIn(before), "A block is left with no command.");
        Fuzzer.Require(Linter.ErrorsIn(after).Count() <= Linter.ErrorsIn(before).Count(), "There is a new error.");
        foreach (var (old, now) in before.Documents.Zip(after.Documents))
        {
            Fuzzer.Require(!IsFormatted(old) || IsFormatted(now), $"{now} is no longer formatted.");
            Fuzzer.Require(LineEndsOf(now).IsSubsetOf(LineEndsOf(old)), $"{now} has a new kind of line end.");
            Fuzzer.Require(now.Text.ToString().Except(old.Text.ToString()).All(char.IsAscii), $"{now} may need another encoding.");
        }

        static int EmptyBlocksIn(Project project) => project.Documents
            .SelectMany(document => document.Syntax.Root.DescendantsAndSelf().OfType<BlockSyntax>())
            .Count(block => block.Open.Kind == TokenKind.OpenBracket && !block.Statements.OfType<CommandSyntax>().Any());

        static bool IsFormatted(SourceDocument document) => Formatter.Format(document.Syntax).Count == 0;

        static HashSet<int> LineEndsOf(SourceDocument document) =>
            [.. document.Text.Lines.Select(line => line.EndIncludingLineBreak - line.End), 0];
    }

    private static void CheckPixels(DesignedProgram program, Simulator before, DesignAction action, DesignResult result)
    {
        var after = program.Start();
        Fuzzer.Require(after.Error is null, $"The program stops: {after.Error?.Message}");
        foreach (var name in before.Pages)
        {
            var old = before.WholePage(name);
            var now = after.WholePage(name);
            var expected = name == program.Page ? old with { Items = [.. action.Expect([.. old.Items], [.. now.Items], result)] } : old;
            var boxes = expected.Items.Select(item => (item.Name, item.Bounds));
            Fuzzer.Require(boxes.SequenceEqual(now.Items.Select(item => (item.Name, item.Bounds))), $"The boxes on {name} are wrong.");
            using var wanted = program.Renderer.Render(before.Scene with { Pages = [expected] });
            using var actual = program.Renderer.Render(after.Scene with { Pages = [now] });
            Fuzzer.Require(wanted.Pixels.SequenceEqual(actual.Pixels), $"The pixels of {name} are wrong.");
        }
    }

    /// <summary>A move back must give the old bytes, with no undo. Then the move is made again.</summary>
    private static void CheckWayBack(DesignedProgram program, Project before, DesignAction action, DesignResult result)
    {
        if (action.Request is { Action: "move" } move)
        {
            program.Try(move with { Dx = -move.Dx, Dy = -move.Dy });
            Fuzzer.Require(HasSameBytes(before, program.Project), "A move back did not bring the files back.");
            Fuzzer.Require(program.Try(move).Edits.SequenceEqual(result.Edits), "The same move gave other edits.");
        }
    }

    private static bool HasSameBytes(Project first, Project second) => first.Documents.Zip(second.Documents).All(pair =>
        pair.First.Encoding.Encode(pair.First.Text.ToString()).SequenceEqual(pair.Second.Encoding.Encode(pair.Second.Text.ToString())));

    /// <summary>As an editor keeps it for undo.</summary>
    private static FileEdit InverseOf(FileEdit edit)
    {
        var growth = 0;
        var changes = new List<TextChange>();
        foreach (var change in edit.Changes)
        {
            changes.Add(new(new(change.Span.Start + growth, change.NewText!.Length), edit.Document.Text.ToString(change.Span)));
            growth += change.NewText.Length - change.Span.Length;
        }

        return edit with { Changes = changes };
    }
}
