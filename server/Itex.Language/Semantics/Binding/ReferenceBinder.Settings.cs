using Itex.Language.Catalogues;
using Itex.Language.Syntax;

namespace Itex.Language.Semantics.Binding;

internal sealed partial class ReferenceBinder
{
    private void BindSettings()
    {
        if (command.Syntax.Body?.Kind != BlockKind.Settings)
        {
            return;
        }

        if (!command.Is("STYLE"))
        {
            command.Table = command.Is("SETUP") && references is [{ BuiltIn: { } target }, ..] ? Catalogue.Setups.Find(target.Name) : null;
            command.Settings = StyleResolver.BindSettings(command);
            foreach (var setting in command.Settings)
            {
                setting.IsVariable = StyleResolver.IsVariable(setting, name => table.Find(name)?.Is(EntityKinds.Variable) == true);
            }
        }

        foreach (var setting in command.Settings)
        {
            foreach (var value in setting.Syntax.Values)
            {
                BindValue(setting.Parameter, value);
            }
        }
    }

    /// <summary>In <c>LOAD(stPage.image, "libSky")</c> the text is a name or a path, as it would be in the STYLE.</summary>
    private void BindLoadedNames()
    {
        if (!command.Is("LOAD") || command.Syntax.Arguments is not [_, StringSyntax text] || references is not [var target, ..])
        {
            return;
        }

        var expected = LoadedNames.ExpectedBy(target);
        if (expected == EntityKinds.None)
        {
            // Where the destination is not known, as behind a pointer, the text is a name only if the program defines it.
            if (command.LoadsName)
            {
                AddEachInString(text, part => table.Find(part) is not null, ReferenceRole.Mention, EntityKinds.Entity);
            }
        }
        else if (text.Raw.Contains('/') && (expected & EntityKinds.Library) != 0)
        {
            AddFile(text);
        }
        else
        {
            var parameter = LoadedNames.ParameterOf(target);
            AddEachInString(text, part => !StyleResolver.IsKeyword(parameter, part), ReferenceRole.Read, expected);
        }
    }

    private void AddEachInString(StringSyntax list, Func<string, bool> isName, ReferenceRole role, EntityKinds expected)
    {
        var offset = 0;
        foreach (var part in list.Raw.Split(','))
        {
            if (isName(part.Trim()))
            {
                AddInString(list, offset, part, role, expected);
            }

            offset += part.Length + 1;
        }
    }

    private void BindValue(ParameterDefinition? parameter, ExpressionSyntax value)
    {
        var takesName = parameter?.Shape == ParameterShape.Name;
        switch (value)
        {
            case NameSyntax name when StyleResolver.IsKeyword(parameter, name.Name):
                break;
            case NameSyntax when takesName:
                Bind(value, ReferenceRole.Read, parameter!.Kinds);
                break;
            case NameSyntax name:
                // Any other word is a keyword that the catalogue lacks, unless the program defines it.
                if (table.Find(name.Name) is { } symbol && (parameter is null || symbol.Is(EntityKinds.Variable)))
                {
                    Bind(
                        value,
                        parameter is null ? ReferenceRole.Mention : ReferenceRole.Read,
                        parameter is null ? EntityKinds.Entity : EntityKinds.Value);
                }

                break;
            case StringSyntax text when takesName && text.Raw.Contains('/'):
                AddFile(text);
                break;
            case StringSyntax text when takesName:
                AddEachInString(text, part => !StyleResolver.IsKeyword(parameter, part), ReferenceRole.Read, parameter!.Kinds);
                break;
            default:
                Bind(value, parameter is null ? ReferenceRole.Mention : ReferenceRole.Read, EntityKinds.Value);
                break;
        }
    }
}
