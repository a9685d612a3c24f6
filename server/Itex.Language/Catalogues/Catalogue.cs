using Itex.Language.Catalogues.Reading;

namespace Itex.Language.Catalogues;

/// <summary>
/// The language, as read from <c>schemas/catalogue</c>. Each file is read when it is first needed, to keep start-up short.
/// </summary>
public static class Catalogue
{
    private static readonly Lazy<EntryTable<CommandDefinition>> LazyCommands = new(CommandReader.Commands);
    private static readonly Lazy<EntryTable<CalcMethod>> LazyMethods = new(CommandReader.Methods);
    private static readonly Lazy<EntryTable<ParameterTable>> LazyStyleTypes = new(() => ParameterReader.Tables("styles", "types"));
    private static readonly Lazy<EntryTable<ParameterTable>> LazySetups = new(() => ParameterReader.Tables("setups", "setups"));
    private static readonly Lazy<ParameterTable> LazyLibraryOptions = new(ParameterReader.LibraryOptions);
    private static readonly Lazy<BuiltInReader> LazyBuiltIns = new(() => new BuiltInReader());
    private static readonly Lazy<EntryTable<ModuleDefinition>> LazyModules = new(ListReader.Modules);
    private static readonly Lazy<EntryTable<Colour>> LazyColours = new(ListReader.Colours);
    private static readonly Lazy<EntryTable<Escape>> LazyEscapes = new(ListReader.Escapes);
    private static readonly Lazy<EntryTable<FormatDefinition>> LazyFormats = new(() => ListReader.Formats("formats"));
    private static readonly Lazy<EntryTable<FormatDefinition>> LazyClockLetters = new(() => ListReader.Formats("clockLetters"));
    private static readonly Lazy<EntryTable<OperatorDefinition>> LazyOperators = new(ListReader.Operators);
    private static readonly Lazy<EntryTable<Feature>> LazyFeatures = new(ListReader.Features);
    private static readonly Lazy<EntryTable<ModuleLimit>> LazyModuleLimits = new(ListReader.Limits);
    private static readonly Lazy<EntryTable<FileType>> LazyFileTypes = new(ListReader.FileTypes);

    public static EntryTable<CommandDefinition> Commands => LazyCommands.Value;

    public static EntryTable<CalcMethod> Methods => LazyMethods.Value;

    public static EntryTable<ParameterTable> StyleTypes => LazyStyleTypes.Value;

    public static EntryTable<ParameterTable> Setups => LazySetups.Value;

    public static ParameterTable LibraryOptions => LazyLibraryOptions.Value;

    /// <summary>The names worth offering. <see cref="FindBuiltIn"/> knows more spellings.</summary>
    public static EntryTable<BuiltIn> BuiltIns => LazyBuiltIns.Value.Table;

    /// <summary>The first is the one assumed when nothing names a module.</summary>
    public static EntryTable<ModuleDefinition> Modules => LazyModules.Value;

    public static EntryTable<Colour> Colours => LazyColours.Value;

    public static EntryTable<Escape> Escapes => LazyEscapes.Value;

    public static EntryTable<FormatDefinition> Formats => LazyFormats.Value;

    /// <summary>The letters of a data style's <c>format</c>.</summary>
    public static EntryTable<FormatDefinition> ClockLetters => LazyClockLetters.Value;

    public static EntryTable<OperatorDefinition> Operators => LazyOperators.Value;

    public static EntryTable<Feature> Features => LazyFeatures.Value;

    public static EntryTable<ModuleLimit> ModuleLimits => LazyModuleLimits.Value;

    public static EntryTable<FileType> FileTypes => LazyFileTypes.Value;

    /// <summary>Finds a built-in name in any letter case, also any <c>FLTn</c> and a data style with a suffix.</summary>
    public static BuiltIn? FindBuiltIn(string name) => LazyBuiltIns.Value.Find(name);

    /// <summary>Finds the format for what stands between the per cent signs, such as <c>H02</c>.</summary>
    public static FormatDefinition? FindFormat(string spec) => Formats.FirstOrDefault(format => format.Matches(spec));

    /// <summary>Finds what a file is by its extension.</summary>
    public static FileType? FindFileType(string fileName) => FileTypes.Find(Path.GetExtension(fileName).TrimStart('.'));

    /// <summary>A limit that the caller knows to be in the catalogue.</summary>
    public static ModuleLimit Limit(string name) =>
        ModuleLimits.Find(name) ?? throw new ArgumentException($"No limit '{name}'.", nameof(name));
}
