using System.Globalization;

namespace Itex.Language.Catalogues.Reading;

/// <summary>Reads the files that are flat lists.</summary>
internal static class ListReader
{
    public static EntryTable<ModuleDefinition> Modules() => Read("modules", "modules", node => new ModuleDefinition
    {
        Name = node.Name,
        Description = node.Description,
        Width = node.Integer("width")!.Value,
        Height = node.Integer("height")!.Value,
        MainFiles = node.Texts("mainFiles"),
    });

    public static EntryTable<Colour> Colours() => Read("colours", "colours", node => new Colour
    {
        Name = node.Name,
        Description = node.Description,
        Argb = uint.Parse(node.Text("argb")!, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture),
    });

    public static EntryTable<Escape> Escapes() => Read("escapes", "escapes", node => new Escape
    {
        Name = node.Name,
        Description = node.Description,
        Code = node.Text("code")!,
        Character = node.Text("character"),
        Kind = node.Text("kind") switch
        {
            "control" => EscapeKind.Control,
            "character" => EscapeKind.Character,
            "prefix" => EscapeKind.Prefix,
            var word => throw CatalogueWords.Unknown(word),
        },
    });

    public static EntryTable<FormatDefinition> Formats(string key) => Read("formats", key, node => new FormatDefinition
    {
        Name = node.Name,
        Description = node.Description,
        Spec = node.Text("spec")!,
        Example = node.Text("example"),
        MaxDigit = node.Integer("maxDigit") ?? 0,
        NeedsDigit = node.Flag("needsDigit"),
        IsPrefix = node.Flag("prefix"),
    });

    public static EntryTable<OperatorDefinition> Operators() => Read("operators", "operators", node => new OperatorDefinition
    {
        Name = node.Name,
        Description = node.Description,
        Operands = node.Text("operands") switch
        {
            "values" => OperandKind.Values,
            "numbers" => OperandKind.Numbers,
            "lengths" => OperandKind.Lengths,
            "tests" => OperandKind.Tests,
            var word => throw CatalogueWords.Unknown(word),
        },
    });

    public static EntryTable<Feature> Features() =>
        Read("features", "features", node => new Feature { Name = node.Name, Description = node.Description });

    public static EntryTable<ModuleLimit> Limits() => Read("limits", "limits", node => new ModuleLimit
    {
        Name = node.Name,
        Description = node.Description,
        Value = node.Integer("value")!.Value,
        EarlierValue = node.Integer("earlierValue"),
    });

    public static EntryTable<FileType> FileTypes() => Read("file-types", "fileTypes", node => new FileType
    {
        Name = node.Name,
        Description = node.Description,
        Use = node.Text("use") switch
        {
            "source" => FileUse.Source,
            "image" => FileUse.Image,
            "font" => FileUse.Font,
            "sound" => FileUse.Sound,
            var word => throw CatalogueWords.Unknown(word),
        },
    });

    private static EntryTable<T> Read<T>(string file, string key, Func<CatalogueNode, T> read)
        where T : Entry => new(CatalogueNode.Open(file).Each(key, node => node.Complete(read(node))));
}
