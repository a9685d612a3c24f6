using Itex.Language.Catalogues;
using Itex.Language.Semantics;
using Itex.Language.Text;
using Itex.Runtime.Execution;

namespace Itex.Runtime.Commands;

/// <summary>What to do about a word that the catalogue lacks, or that is not simulated.</summary>
internal static class Unknown
{
    /// <summary>A near miss of a documented word is a mistake; any other may be a word of later firmware.</summary>
    public static Action Word<T>(string kind, string word, EntryTable<T> table, IReadOnlySet<string> known, Reporter reporter)
        where T : Entry =>
        !known.Contains(word) && NearMiss.Find(word, table.Spellings) is { } meant && table.Find(meant)!.Evidence == Evidence.Documented
            ? () => throw ProgramFaultException.Documented(
                DocumentedFact.Spelling, $"{Wording.Quote(word)} is not a {kind}. Did you mean '{meant}'?")
            : Skip($"The {kind} {Wording.Quote(word)}, which is not in the catalogue,", reporter);

    /// <summary>Notes the skip without an exception, since it may be in a busy loop.</summary>
    public static Action Skip(string what, Reporter reporter)
    {
        var isNoted = false;
        return () =>
        {
            if (!isNoted)
            {
                isNoted = true;
                reporter.Note(NoteKind.Skipped, NotSimulatedException.Sentence(what));
            }
        };
    }
}
