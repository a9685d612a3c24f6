using Itex.Language.Catalogues;
using Itex.Language.Syntax;

namespace Itex.Language.Semantics;

/// <summary>Chooses among a command's forms, for the checks, the editor and the interpreter alike.</summary>
public static class FormMatcher
{
    private const int Fits = 2;
    private const int Possible = 1;
    private const int Misfits = -3;

    /// <summary>The method that a CALC's last argument names.</summary>
    public static CalcMethod? MethodOf(CommandSyntax command) =>
        command.Is("CALC") && command.Arguments is [.., StringSyntax name] ? Catalogue.Methods.Find(name.Value.Trim()) : null;

    /// <summary>The forms to choose from: for CALC, those of its method where they are known, and for FILE that of its operation.</summary>
    public static ImmutableArray<CommandForm> FormsOf(CommandSyntax command)
    {
        if (MethodOf(command) is { Forms.IsEmpty: false } method)
        {
            return method.Forms;
        }

        var forms = command.Definition?.Forms ?? [];
        if (!command.Is("FILE"))
        {
            return forms;
        }

        var operation = command.Arguments is [StringSyntax word, ..] ? word.Raw : null;
        return [command.Definition!.FormOfOperation(operation) ?? forms[0]];
    }

    /// <summary>The best form: one that takes this many arguments if any does, the first of equals. Null for an unknown command.</summary>
    /// <param name="kindsOf">
    /// What a user's name is: none if undefined, and <see cref="EntityKinds.Entity"/> for a pointer to who knows what.
    /// </param>
    public static CommandForm? Match(CommandSyntax command, Func<string, EntityKinds> kindsOf)
    {
        var forms = FormsOf(command);
        var (fitting, only) = (0, forms.Length == 1 ? forms[0] : null);
        foreach (var form in forms)
        {
            if (Takes(form, command))
            {
                (fitting, only) = (fitting + 1, form);
            }
        }

        if (forms.Length == 1 || fitting == 1)
        {
            return only;
        }

        (CommandForm? Form, int Score) best = (null, int.MinValue);
        foreach (var form in forms)
        {
            if ((fitting == 0 || Takes(form, command)) && Score(form, command, kindsOf) is var score && score > best.Score)
            {
                best = (form, score);
            }
        }

        return best.Form;
    }

    /// <summary>How well the arguments so far suit a form. Higher is better.</summary>
    public static int Score(CommandForm form, CommandSyntax command, Func<string, EntityKinds> kindsOf)
    {
        var score = 0;
        for (var i = 0; i < command.Arguments.Length; i++)
        {
            score += form.SlotAt(i, command.Arguments.Length) is { } slot ? Score(slot, command.Arguments[i], kindsOf) : Misfits;
        }

        return score;
    }

    // Without its '>', `VAR(count, U8)` is a variable that lacks its value, not a pointer.
    private static bool Takes(CommandForm form, CommandSyntax command) => form.Accepts(command.Arguments.Length)
        && (form.Slots is not [{ Shape: ArgumentShape.NewPointer or ArgumentShape.Aim }, ..] || command.Arguments[0] is AimSyntax);

    /// <summary>How well one argument suits a slot.</summary>
    public static int Score(Slot slot, ExpressionSyntax argument, Func<string, EntityKinds> kindsOf) => (slot.Shape, argument) switch
    {
        (ArgumentShape.Any or ArgumentShape.Condition or ArgumentShape.Probe, _) => Fits,
        (_, MissingSyntax) => 0,

        // Nothing else looks like it, so this outweighs any number of other arguments.
        (ArgumentShape.NewPointer or ArgumentShape.Aim, _) => argument is AimSyntax ? 1000 : -1000,
        (ArgumentShape.NewName, NameSyntax name) => kindsOf(name.Name) == EntityKinds.None ? Fits : Possible,
        (_, NameSyntax name) => Score(slot, kindsOf(name.Name), name.Name),
        (_, MemberAccessSyntax) => slot.Shape is ArgumentShape.Number or ArgumentShape.Value or ArgumentShape.Target ? Fits : 0,
        (ArgumentShape.Number, NumberSyntax or SignedSyntax) => Fits,
        (ArgumentShape.Value, NumberSyntax or SignedSyntax or StringSyntax or FormattedSyntax) => Fits,
        (ArgumentShape.Path or ArgumentShape.Method, StringSyntax) => Fits,
        (ArgumentShape.Handler, BlockSyntax) => Fits,
        _ => Misfits,
    };

    private static int Score(Slot slot, EntityKinds own, string name)
    {
        if ((own & slot.Kinds) != 0)
        {
            return Fits;
        }

        var builtIn = Catalogue.FindBuiltIn(name)?.Kinds ?? EntityKinds.None;
        if ((builtIn & slot.Kinds) != 0)
        {
            // A timer is a register too, and its own form must win.
            var isTimerForm = slot.Kinds == EntityKinds.Timer && own == EntityKinds.None;
            return isTimerForm ? Fits + 1 : Fits;
        }

        if ((own | builtIn) == EntityKinds.None)
        {
            return ScoreUndefined(slot);
        }

        return (own & EntityKinds.Variable) != 0 ? -1 : Misfits;
    }

    // Where only a built-in name will do, an undefined one speaks against the form: LOAD(typo, "text") copies no file.
    private static int ScoreUndefined(Slot slot) => slot.Shape switch
    {
        _ when (slot.Kinds & EntityKinds.Entity) == 0 => -1,
        ArgumentShape.Target => 0,
        _ => Possible,
    };
}
