namespace Itex.Language.Catalogues;

/// <summary>What a name stands for. A set, since an argument takes several kinds and a built-in such as TOUCH is several.</summary>
[Flags]
public enum EntityKinds
{
    None = 0,
    Page = 1 << 0,
    Text = 1 << 1,
    Image = 1 << 2,
    Draw = 1 << 3,
    Key = 1 << 4,
    Variable = 1 << 5,
    Function = 1 << 6,
    Loop = 1 << 7,
    Interrupt = 1 << 8,
    Struct = 1 << 9,
    PageStyle = 1 << 10,
    TextStyle = 1 << 11,
    ImageStyle = 1 << 12,
    DrawStyle = 1 << 13,
    KeyStyle = 1 << 14,
    DataStyle = 1 << 15,
    LibraryImage = 1 << 16,
    LibraryFont = 1 << 17,
    LibrarySound = 1 << 18,

    /// <summary>Built in: a byte stream such as RS2.</summary>
    Port = 1 << 19,

    /// <summary>Built in: what SETUP configures.</summary>
    Setup = 1 << 20,

    /// <summary>Built in: what INT listens to.</summary>
    InterruptSource = 1 << 21,

    /// <summary>Built in: a value of the module's own, such as CNTSECS, K05 or TIMER0.</summary>
    Register = 1 << 22,

    /// <summary>Built in: a word for a value, such as FOREVER or ON.</summary>
    Constant = 1 << 23,

    /// <summary>Built in: what RESET clears.</summary>
    ResetTarget = 1 << 24,

    /// <summary>Built in: an area of flash that LOAD copies files to.</summary>
    Storage = 1 << 25,

    /// <summary>Built in: a register that LOAD starts with a time and a count.</summary>
    Timer = 1 << 26,

    Component = Text | Image | Draw | Key,
    Style = PageStyle | TextStyle | ImageStyle | DrawStyle | KeyStyle | DataStyle,
    Library = LibraryImage | LibraryFont | LibrarySound,

    /// <summary>Everything that can be read as a value.</summary>
    Value = Variable | Text | Register | Constant | Port,

    /// <summary>Everything that a program can define.</summary>
    Entity = Page | Component | Variable | Function | Loop | Interrupt | Struct | Style | Library,
}
