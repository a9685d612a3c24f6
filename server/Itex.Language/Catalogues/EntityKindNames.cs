namespace Itex.Language.Catalogues;

/// <summary>Kinds of entity in words, for messages.</summary>
public static class EntityKindNames
{
    // Groups come before their members, so that a whole group is named once.
    private static readonly (EntityKinds Kinds, string Words)[] Names =
    [
        (EntityKinds.Entity, "an entity"),
        (EntityKinds.Page, "a page"),
        (EntityKinds.Component, "a component"),
        (EntityKinds.Variable, "a variable"),
        (EntityKinds.Text, "a text"),
        (EntityKinds.Image, "an image"),
        (EntityKinds.Draw, "a shape"),
        (EntityKinds.Key, "a key"),
        (EntityKinds.Function, "a function"),
        (EntityKinds.Loop, "a loop"),
        (EntityKinds.Interrupt, "an interrupt"),
        (EntityKinds.Struct, "a structure"),
        (EntityKinds.Style, "a style"),
        (EntityKinds.PageStyle, "a page style"),
        (EntityKinds.TextStyle, "a text style"),
        (EntityKinds.ImageStyle, "an image style"),
        (EntityKinds.DrawStyle, "a draw style"),
        (EntityKinds.KeyStyle, "a key style"),
        (EntityKinds.DataStyle, "a data style"),
        (EntityKinds.Library, "a library item"),
        (EntityKinds.LibraryImage, "a library image"),
        (EntityKinds.LibraryFont, "a font"),
        (EntityKinds.LibrarySound, "a sound"),
        (EntityKinds.Port, "a port"),
        (EntityKinds.Setup, "a setup target"),
        (EntityKinds.Timer | EntityKinds.Register | EntityKinds.InterruptSource, "a timer"),
        (EntityKinds.Timer, "a timer"),
        (EntityKinds.Register, "a built-in value"),
        (EntityKinds.InterruptSource, "an interrupt source"),
        (EntityKinds.Constant, "a constant"),
        (EntityKinds.ResetTarget, "a reset target"),
        (EntityKinds.Storage, "an area of flash"),
    ];

    /// <summary>Gives "a text style", or "a page, a component or an interrupt".</summary>
    public static string Describe(EntityKinds kinds)
    {
        var words = new List<string>();
        foreach (var (group, name) in Names)
        {
            if ((kinds & group) == group)
            {
                words.Add(name);
                kinds &= ~group;
            }
        }

        return words switch
        {
            [] => "a name",
            [var only] => only,
            _ => $"{string.Join(", ", words.GetRange(0, words.Count - 1))} or {words[^1]}",
        };
    }
}
