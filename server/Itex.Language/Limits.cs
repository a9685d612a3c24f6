namespace Itex.Language;

/// <summary>What the front end refuses. These protect the tools; the module's own limits are in the catalogue.</summary>
public static class Limits
{
    public const int SourceFileBytes = 8 * 1024 * 1024;

    /// <summary>Names, values and punctuation marks in one project: about 200,000 ordinary lines.</summary>
    public const int ProjectTokens = 2_000_000;

    /// <summary>Blocks within blocks, and operators in one test.</summary>
    public const int Nesting = 100;

    /// <summary>How deep INC is followed. The module stops far sooner.</summary>
    public const int IncludeDepth = 32;

    /// <summary>Answers to one search for a name across the workspace; typing more narrows it.</summary>
    public const int SymbolMatches = 500;

    /// <summary>Findings in a selection whose fixes are offered.</summary>
    public const int FindingsWithActions = 20;

    /// <summary>Undefined names, and missing files, in one project for which a near miss is sought.</summary>
    public const int Guesses = 20_000;

    public const int SyntaxErrorsPerFile = 1_000;

    /// <summary>What one call of the command line prints. All are counted.</summary>
    public const int PrintedFindings = 10_000;

    /// <summary>What an editor is sent for one file, after every keystroke. The most severe are kept.</summary>
    public const int EditorFindingsPerFile = 2_000;
}
