using Itex.Language.Catalogues;

namespace Itex.Runtime.Commands;

/// <summary>What runs each command form of the catalogue. A binder reads the syntax once, and gives what to do each time.</summary>
internal static class CommandTable
{
    /// <summary>Null for what is not simulated.</summary>
    public static Func<Call, Action>? Find(CommandDefinition command, CommandForm form) => (command.Name, form.Name) switch
    {
        ("INC", _) => FileCommands.Include,
        ("LIB", _) => FileCommands.Library,
        ("FILE", "append") => AppendCommand.Bind,
        ("SETUP", _) => SettingCommands.Setup,
        ("STYLE", _) => SettingCommands.Style,
        ("RESET", _) => EntityCommands.Reset,
        ("SHOW", _) => call => EntityCommands.SetVisible(call, true),
        ("HIDE", _) => call => EntityCommands.SetVisible(call, false),
        ("DEL", _) => EntityCommands.Delete,
        ("STRUCT", _) => EntityCommands.Struct,
        ("PAGE", _) => PageCommands.Page,
        ("POSN", "cursor") => PageCommands.MoveCursor,
        ("POSN", "move") => PageCommands.Move,
        ("TEXT", "create") => ComponentCommands.Text,
        ("TEXT", "update") => ComponentCommands.UpdateText,
        ("IMG", "create") => ComponentCommands.Image,
        ("IMG", "update") => ComponentCommands.UpdateImage,
        ("DRAW", "create" or "createSquare" or "createArc") => ComponentCommands.Draw,
        ("DRAW", "update") => ComponentCommands.UpdateDraw,
        ("KEY", _) => ComponentCommands.Key,
        ("VAR", _) => DataCommands.Variable,
        ("LOAD", "store" or "setTimer" or "mergePages") => DataCommands.Store,
        ("LOAD", "aim") => DataCommands.Aim,
        ("FUNC", _) => ControlCommands.Function,
        ("RUN", _) => ControlCommands.Run,
        ("IF", _) => ControlCommands.If,
        ("LOOP", _) => ControlCommands.Loop,
        ("EXIT", _) => ControlCommands.Exit,
        ("WAIT", _) => ControlCommands.Wait,
        ("INT", _) => ControlCommands.Interrupt,
        ("CALC", _) => CalcCommand.Bind,
        _ => null,
    };
}
