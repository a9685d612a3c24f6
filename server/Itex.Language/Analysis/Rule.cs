using Microsoft.CodeAnalysis;

namespace Itex.Language.Analysis;

/// <summary>
/// One kind of mistake. Its code and name never change; its reason and examples feed <c>itex rule</c>, the docs and the tests.
/// </summary>
public sealed class Rule
{
    /// <summary>Like <c>ITX0201</c>.</summary>
    public required string Code { get; init; }

    /// <summary>Like <c>undefined-name</c>.</summary>
    public required string Name { get; init; }

    /// <summary>The highest that it reports; a finding on weaker evidence is lower. Hidden is a hint.</summary>
    public required DiagnosticSeverity Severity { get; init; }

    /// <summary>What it finds, in one line.</summary>
    public required string Summary { get; init; }

    public required string Reason { get; init; }

    /// <summary>
    /// The documented fact that makes a finding an error, with its source. A rule about the language that has none may only warn.
    /// </summary>
    public string? Fact { get; init; }

    /// <summary>A program that breaks it. A line <c>//- name</c> starts another file.</summary>
    public required string Bad { get; init; }

    public required string Good { get; init; }

    /// <summary>Off unless <c>itex.json</c> gives it a severity.</summary>
    public bool IsOptIn { get; init; }

    /// <summary>It marks code that can go, which editors fade.</summary>
    public bool MarksUnnecessary { get; init; }

    /// <summary>
    /// In a file that several projects share, it stands only if all of them find it: one may supply or use what another does not.
    /// </summary>
    public bool NeedsEveryProject { get; init; }

    public DiagnosticDescriptor Descriptor => field ??= new(
        Code,
        Summary,
        "{0}",
        "iTex",
        Severity,
        !IsOptIn,
        Reason,
        customTags: MarksUnnecessary ? [WellKnownDiagnosticTags.Unnecessary] : []);

    public override string ToString() => Name;
}
