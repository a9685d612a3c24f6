namespace Itex.Runtime;

/// <summary>The facts that the vendor states and that a program can break. <c>docs/rules.md</c> gives the source of each.</summary>
internal enum DocumentedFact
{
    /// <summary>The module stops at the first command that it cannot read.</summary>
    Syntax,

    /// <summary>The word is a near miss of a documented command, parameter or method.</summary>
    Spelling,

    /// <summary>A name starts with a letter or an underscore, and exists only once its command has run.</summary>
    Names,

    /// <summary>The form of a command lists its arguments, and says how each is written.</summary>
    Arguments,

    /// <summary>The form of a command names the kind of entity that an argument takes.</summary>
    EntityKinds,

    /// <summary>The guide lists every value of the parameter.</summary>
    ParameterValues,

    /// <summary>A file must be on the card, in a format that the module reads.</summary>
    Files,

    /// <summary>FILE sets the form and limits of a path, and with no result variable a failure stops the program.</summary>
    FileFailure,

    /// <summary>INC nests up to seven levels.</summary>
    IncludeDepth,

    /// <summary>The clock takes a date and a time, in the years 1900 to 2099.</summary>
    ClockRange,

    /// <summary>ACOS of a number outside -1 to 1 is a run-time error.</summary>
    CosineRange,
}
