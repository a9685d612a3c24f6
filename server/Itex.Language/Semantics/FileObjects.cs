namespace Itex.Language.Semantics;

/// <summary>No source at hand names the styles of FILE's file object, so the linter and the simulator accept any.</summary>
public static class FileObjects
{
    /// <summary>Whether the name is an undefined style in the VAR of a variable that FILE takes as its file object.</summary>
    public static bool IsUnlistedStyle(Reference reference) =>
        reference is { Symbol: null, BuiltIn: null, Slot.Name: "style", Command.Declaration.Symbol: { } variable }
        && reference.Command.Is("VAR")
        && variable.Uses.Any(use => use.Slot?.Name == "fileObject");
}
