using Itex.Language.Catalogues;
using Itex.Language.Configuration;
using Itex.Language.Projects;
using Itex.Language.Semantics;
using Itex.Language.Syntax;
using Itex.Language.Text;
using Microsoft.CodeAnalysis;

namespace Itex.Language.Analysis;

/// <summary>Reports a key of <c>fonts</c> in <c>itex.json</c> that no font can have.</summary>
internal sealed class FontKeyAnalyzer : Analyzer
{
    private static readonly Rule Unused = new()
    {
        Code = "ITX0012",
        Name = "unused-font-setting",
        Severity = DiagnosticSeverity.Info,
        Summary = "A name under fonts in itex.json that matches no font.",
        Reason = "The setting has no effect. It needs the name of a built-in font, or that of a font's file with no folder.",
        Bad = """
            LIB(fntDigits, "SDHC/digits.fnt");
            //- digits.fnt
            (a font)
            //- itex.json
            { "fonts": { "fntDigits": 48 } }
            """,
        Good = """
            LIB(fntDigits, "SDHC/digits.fnt");
            //- digits.fnt
            (a font)
            //- itex.json
            { "fonts": { "digits.fnt": 48 } }
            """,
    };

    public override ImmutableArray<Rule> Rules => [Unused];

    public override void Initialize(AnalysisContext context) => context.OnEnd(() =>
    {
        var config = context.Project.Config;
        foreach (var (name, span) in config.FontKeys)
        {
            if (WhyUnused(context, name) is { } reason)
            {
                var document = context.Project.Files.DocumentOf(config.Path!);
                var message = $"{Wording.Quote(name)} matches no font, so this setting has no effect. {reason}";
                context.Report(Unused, document, span, JsonEncoding.Explain(document, span, message));
            }
        }
    });

    /// <summary>Null if a font may have this name.</summary>
    private static string? WhyUnused(AnalysisContext context, string name)
    {
        var isBuiltIn = Catalogue.FindBuiltIn(name)?.Kinds.HasFlag(EntityKinds.LibraryFont) == true;
        if (isBuiltIn || context.Project.Config.Known.Names.Contains(name))
        {
            return null;
        }

        if (Catalogue.FindFileType(name)?.Use != FileUse.Font)
        {
            return "Give the name of a .fnt file, or of a built-in font such as Ascii16.";
        }

        if (name.Contains('/', StringComparison.Ordinal))
        {
            return "Give only the name of the file, with no drive or folder.";
        }

        var mayBeLoaded = IsNamedInSource(context.Project, name)
            || MayChooseFontAtRunTime(context)
            || MayServeOthers(context.Project, name);
        return mayBeLoaded ? null : "The program does not load such a file.";
    }

    // A style's font can be a path too, so every text counts.
    private static bool IsNamedInSource(Project project, string name) =>
        project.Model.Files.Any(file => Holds(file.Path.Name, name))
        || project.Documents.SelectMany(document => document.Syntax.Root.DescendantsAndSelf().OfType<StringSyntax>())
            .Any(text => Holds(text.Raw, name) || Holds(text.Value, name));

    private static bool Holds(string text, string name) => text.Contains(name, StringComparison.OrdinalIgnoreCase);

    private static bool MayChooseFontAtRunTime(AnalysisContext context) =>
        !context.SeesEverything
        || context.Project.Documents.Any(document => document.Syntax.HasErrors)
        || context.Model.Symbols.Any(symbol => symbol.IsPointer)
        || context.Model.Commands.Any(MayTakeFontFromValue);

    private static bool MayTakeFontFromValue(BoundCommand command) =>
        command.LoadsName
        || (command.Is("LIB") && command.Syntax.Arguments is not [_, StringSyntax])
        || (command.Is("STYLE") && command.References.Any(name => name.Kinds.HasFlag(EntityKinds.Variable)));

    /// <summary>The folder holds the font, or source that this project does not read. One itex.json can serve several programs.</summary>
    private static bool MayServeOthers(Project project, string name) =>
        FolderWalk.FilesUnder(project.Files, project.Folder, suffix: "")
            .Any(file => file.Name.Equals(name, StringComparison.OrdinalIgnoreCase) || (file.IsSource && !project.Contains(file)));
}
