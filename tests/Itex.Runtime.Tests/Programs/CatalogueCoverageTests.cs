using System.Reflection;
using Itex.Language.Catalogues;
using Itex.Language.Semantics;

namespace Itex.Runtime.Tests.Programs;

/// <summary>Everything in the catalogue either runs, or is marked as not simulated and is skipped with a note.</summary>
public sealed class CatalogueCoverageTests
{
    // The commands in every test case of this folder that is a program meant to run.
    private static readonly Lazy<List<BoundCommand>> Tested = new(() =>
    [
        .. from type in typeof(Desk).Assembly.GetTypes()
           where type.Namespace == typeof(Desk).Namespace && type != typeof(ErrorTests)
           from method in type.GetMethods()
           where method.GetParameters() is [{ Name: "program" }, ..]
           from test in method.GetCustomAttributes<TestCaseAttribute>()
           from command in Desk.FixtureOf((string)test.Arguments[0]!).Project.Model.Commands
           select command,
    ]);

    [Test]
    public void Every_simulated_form_has_a_test_program()
    {
        var forms = Tested.Value.Select(command => command.Form).ToHashSet();
        var untested = Catalogue.Commands.Where(command => command.IsSimulated)
            .SelectMany(command => command.Forms.Select(form => (Owner: (Entry)command, form)))
            .Concat(
                Catalogue.Methods.Where(method => method.IsSimulated)
                    .SelectMany(method => method.Forms.Select(form => (Owner: (Entry)method, form))))
            .Where(pair => pair.form.IsSimulated && !forms.Contains(pair.form));
        Assert.That(untested.Select(pair => $"{pair.Owner} {pair.form}"), Is.Empty);
    }

    [Test]
    public void Every_operator_runs() => Assert.That(
        Catalogue.Operators.Spellings.Where(symbol => !Runs($"LOAD(n,2); IF(n {symbol} n ? []);")),
        Is.Empty);

    [Test]
    public void Every_format_runs() => Assert.That(
        Catalogue.Formats.Where(format => !Runs($"LOAD(t,%{format.Spec}{(format.IsPrefix ? "d" : format.NeedsDigit ? "4" : "")}%n);")),
        Is.Empty);

    [Test]
    public void Every_clock_letter_gives_its_example()
    {
        foreach (var letter in Catalogue.ClockLetters)
        {
            Desk.Check(
                $$"""STYLE(s,Data){type=TEXT;format="{{letter.Spec}}";} LOAD(RTC,"2010:9:4:9:50:6"); VAR(v,RTC,s); LOAD(RS2,v);""",
                letter.Example!);
        }
    }

    [Test]
    public void Every_method_runs_unless_it_is_marked() => Assert.That(
        Catalogue.Methods.Where(method => method.IsSimulated ? method.Forms.IsEmpty : !IsSkipped($"CALC(n,t,\"{method.Name}\");")),
        Is.Empty);

    [Test]
    public void Every_command_that_is_marked_is_skipped() => Assert.That(
        Catalogue.Commands.Where(command => !command.IsSimulated
            && !IsSkipped(command.IsBare ? $"{command.Name};" : $"{command.Name}(x){(command.Body == BodyKind.None ? ";" : "{}")}")),
        Is.Empty);

    [Test]
    public void Every_built_in_runs_as_each_of_its_kinds_unless_it_is_marked() => Assert.That(
        from name in Catalogue.BuiltIns
        from kind in Enum.GetValues<EntityKinds>().Where(kind => int.IsPow2((int)kind) && name.Kinds.HasFlag(kind))
        let program = UseOf(name, kind)
        where !(name.IsSimulated ? Runs(program) : IsSkipped(program))
        select program,
        Is.Empty);

    private static string UseOf(BuiltIn name, EntityKinds kind) => kind switch
    {
        EntityKinds.DataStyle => $"VAR(v,0,{name});",
        EntityKinds.KeyStyle => $"KEY(k,[],1,1,{name});",
        EntityKinds.LibraryFont => $"STYLE(s,Text){{font={name};}}",
        EntityKinds.Page => $"PAGE(p,stPage){{}} SHOW(p); SHOW({name});",
        EntityKinds.Setup => $"SETUP({name}){{}}",
        EntityKinds.InterruptSource => $"INT(i,{name},[]);",
        EntityKinds.ResetTarget => $"WAIT(1); RESET({name});",
        EntityKinds.Storage => $"LOAD({name},\"SDHC/a.bmp\");",
        EntityKinds.Register when name.Name is "RTC" or "RTA" => $"LOAD({name},\"2020:1:1:0:0:0\"); LOAD(t,{name});",
        EntityKinds.Register or EntityKinds.Port when !name.IsReadOnly => $"LOAD(t,{name}); LOAD({name},t);",
        _ => $"LOAD(t,{name});",
    };

    private static bool Runs(string program) => new Desk(program).Wait(1).Module is { Error: null, Notes: [] };

    private static bool IsSkipped(string program) =>
        new Desk(program).Wait(1).Module is { Error: null, Notes: [{ Kind: NoteKind.Skipped }] };
}
