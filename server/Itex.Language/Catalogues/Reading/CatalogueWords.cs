namespace Itex.Language.Catalogues.Reading;

/// <summary>The words in the catalogue's files. Enum.Parse would do, but its reflection is slow to start.</summary>
internal static class CatalogueWords
{
    public static EntityKinds Kind(string word) => word switch
    {
        "page" => EntityKinds.Page,
        "text" => EntityKinds.Text,
        "image" => EntityKinds.Image,
        "draw" => EntityKinds.Draw,
        "key" => EntityKinds.Key,
        "variable" => EntityKinds.Variable,
        "function" => EntityKinds.Function,
        "loop" => EntityKinds.Loop,
        "interrupt" => EntityKinds.Interrupt,
        "struct" => EntityKinds.Struct,
        "pageStyle" => EntityKinds.PageStyle,
        "textStyle" => EntityKinds.TextStyle,
        "imageStyle" => EntityKinds.ImageStyle,
        "drawStyle" => EntityKinds.DrawStyle,
        "keyStyle" => EntityKinds.KeyStyle,
        "dataStyle" => EntityKinds.DataStyle,
        "libraryImage" => EntityKinds.LibraryImage,
        "libraryFont" => EntityKinds.LibraryFont,
        "librarySound" => EntityKinds.LibrarySound,
        "port" => EntityKinds.Port,
        "setup" => EntityKinds.Setup,
        "interruptSource" => EntityKinds.InterruptSource,
        "register" => EntityKinds.Register,
        "constant" => EntityKinds.Constant,
        "resetTarget" => EntityKinds.ResetTarget,
        "storage" => EntityKinds.Storage,
        "timer" => EntityKinds.Timer,
        "component" => EntityKinds.Component,
        "style" => EntityKinds.Style,
        "library" => EntityKinds.Library,
        "entity" => EntityKinds.Entity,
        _ => throw Unknown(word),
    };

    public static ArgumentShape ArgumentShapeOf(string word) => word switch
    {
        "newName" => ArgumentShape.NewName,
        "newPointer" => ArgumentShape.NewPointer,
        "aim" => ArgumentShape.Aim,
        "name" => ArgumentShape.Name,
        "target" => ArgumentShape.Target,
        "probe" => ArgumentShape.Probe,
        "number" => ArgumentShape.Number,
        "value" => ArgumentShape.Value,
        "path" => ArgumentShape.Path,
        "handler" => ArgumentShape.Handler,
        "condition" => ArgumentShape.Condition,
        "method" => ArgumentShape.Method,
        "styleBase" => ArgumentShape.StyleBase,
        "any" => ArgumentShape.Any,
        _ => throw Unknown(word),
    };

    public static ParameterShape ParameterShapeOf(string word) => word switch
    {
        "number" => ParameterShape.Number,
        "choice" => ParameterShape.Choice,
        "colour" => ParameterShape.Colour,
        "name" => ParameterShape.Name,
        "text" => ParameterShape.Text,
        _ => throw Unknown(word),
    };

    public static InvalidOperationException Unknown(string? word) => new($"The catalogue uses the unknown word '{word}'.");
}
