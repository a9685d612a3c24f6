using Itex.Editor.Structure;
using Itex.Language.Catalogues;
using OmniSharp.Extensions.LanguageServer.Protocol.Models;

namespace Itex.LanguageServer.Handlers.Navigation;

internal static class SymbolKinds
{
    /// <summary>Only the kinds of the protocol's first version, which every client knows.</summary>
    public static SymbolKind Of(OutlineItem item) => item.Kinds switch
    {
        EntityKinds.None => SymbolKind.File,
        EntityKinds.Page => SymbolKind.Class,
        EntityKinds.Text => SymbolKind.String,
        EntityKinds.Image or EntityKinds.Draw => SymbolKind.Field,
        EntityKinds.Key or EntityKinds.Interrupt => SymbolKind.Method,
        EntityKinds.Function => SymbolKind.Function,
        EntityKinds.Loop => SymbolKind.Namespace,
        EntityKinds.Setup => SymbolKind.Property,
        var kinds when (kinds & EntityKinds.Style) != 0 => SymbolKind.Interface,
        var kinds when (kinds & EntityKinds.Library) != 0 => SymbolKind.Constant,
        _ => SymbolKind.Variable,
    };
}
