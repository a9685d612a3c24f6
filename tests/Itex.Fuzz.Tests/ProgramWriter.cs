using Itex.Language.Catalogues;

namespace Itex.Fuzz.Tests;

/// <summary>
/// Writes random programs from the catalogue's forms, to reach the commands, methods and parameters that no example uses.
/// </summary>
internal sealed class ProgramWriter(Random random)
{
    private static readonly (string Name, EntityKinds Kind)[] Names =
    [
        ("n", EntityKinds.Variable), ("x", EntityKinds.Variable), ("s", EntityKinds.Variable),
        ("a", EntityKinds.Variable), ("p", EntityKinds.Variable),
        ("d", EntityKinds.Variable), ("pg", EntityKinds.Page), ("pg2", EntityKinds.Page), ("t", EntityKinds.Text), ("i", EntityKinds.Image),
        ("w", EntityKinds.Draw), ("k", EntityKinds.Key), ("f", EntityKinds.Function), ("pic", EntityKinds.LibraryImage),
        .. Catalogue.StyleTypes.Select(type => ($"st{type.Name}", type.Kind)),
    ];

    private static readonly string[] Texts =
    [
        "", "a", "12.5x", @"ab\\04cd", @"\\01pw\\0D\\0Atwo\\06", @"\\wD83D\\FF\\00",
        "2024:2:29:23:59:59", "0:0:0", "f", "p", "a.1", "RUN(s);", "DEL(pg);", "SDHC/back.png",
    ];

    private static readonly string[] Formats =
        ["%h%", "%H08%", "%f8%", "%r%", "%w%", "%m%", "%%", "%*e%", "%*-99999999999d%", "%*#.400g%", "%*c%", "%*s%", "%*%"];

    private int made;

    public static string Write(Random random) => new ProgramWriter(random).Program();

    private string Program() => $$"""
        SETUP(SYSTEM) { {{(random.Next(4) > 0 ? "ignore = allErrors;" : "")}} }
        LIB(pic, "SDHC/back.png?{{string.Join('&', Several(2, () => Setting(Catalogue.LibraryOptions).Replace("\"", "")))}}");
        {{string.Concat(Catalogue.StyleTypes.Select(type => $"STYLE(st{type.Name}, {type.Name}) {{ {Settings(type)} }}\n"))}}
        VAR(n, 1, S32); VAR(x, 1.5, FLT3E); VAR(s, "text", TXT); VAR(a, 0, U8, 3, 2); VAR(p>"n", PTR); VAR(d, 1, stData);
        FUNC(f) { {{Commands(3, 1)}} }
        PAGE(pg2, stPage) { }
        PAGE(pg, stPage) { POSN(99, 99); TEXT(t, s, stText); IMG(i, pic, stImage); DRAW(w, 30, 20, stDraw); KEY(k, f, 50, 50, stKey); {{Commands(2, 1)}} }
        SHOW(pg);
        {{Commands(14, 0)}}
        """;

    private List<string> Several(int most, Func<string> make) => [.. Enumerable.Range(0, random.Next(most + 1)).Select(_ => make())];

    private string Commands(int most, int depth) => depth > 2 ? "" : string.Join('\n', Several(most, () => Command(depth)));

    private string Settings(ParameterTable table) =>
        table.Parameters.Count == 0 ? "" : string.Concat(Several(5, () => Setting(table) + "; "));

    private string Setting(ParameterTable table)
    {
        var parameter = random.Pick(table.Parameters);
        return $"{parameter.Name}={ValueOf(parameter)}";
    }

    private string ValueOf(ParameterDefinition parameter) => parameter switch
    {
        { Choices.Count: > 0 } when random.Next(8) > 0 => random.Pick(parameter.Choices).Name,
        { Shape: ParameterShape.Colour } => random.Pick(["red", "none", @"\\80FF8000", "-1"]),
        { Shape: ParameterShape.Name } => Name(parameter.Kinds),
        { Shape: ParameterShape.Text } => $"\"{random.Pick(Texts)}\"",
        _ => Number(),
    };

    private string Command(int depth)
    {
        var command = random.Next(3) == 0 ? Catalogue.Commands.Find(random.Pick(["CALC", "LOAD"]))! : random.Pick(Catalogue.Commands);
        var method = random.Pick(Catalogue.Methods);
        var form = random.Pick(command.Name == "CALC" && !method.Forms.IsEmpty ? method.Forms : command.Forms);
        var count = random.Pick([.. Enumerable.Range(0, 10).Where(form.Accepts).Take(4)]);
        var arguments = Enumerable.Range(0, count).Select(i => form.SlotAt(i, count)!)
            .Select(slot => slot.Shape == ArgumentShape.Method ? $"\"{method.Name}\"" : Argument(slot, depth)).ToList();
        var body = command.Body switch
        {
            BodyKind.Commands => $"{{ {Commands(3, depth + 1)} }}",
            BodyKind.Settings => $"{{ {Settings(Catalogue.Setups.Find(arguments[0]) ?? random.Pick(Catalogue.StyleTypes))} }}",
            _ => "",
        };
        return $"{command.Name}({string.Join(", ", arguments)}){body}{random.Pick([";", ";;"])}";
    }

    private string Argument(Slot slot, int depth) => slot.Shape switch
    {
        _ when !slot.Choices.IsEmpty => $"\"{random.Pick(slot.Choices).Name}\"",
        ArgumentShape.NewName => random.Next(4) > 0 ? $"new{made++}" : Name(slot.Kinds),
        ArgumentShape.NewPointer or ArgumentShape.Aim => $"p>\"{Name(EntityKinds.Entity)}\"",
        ArgumentShape.Number => random.Next(4) > 0 ? Number() : Name(slot.Kinds),
        ArgumentShape.Target when random.Next(3) == 0 => Member(),
        ArgumentShape.Value or ArgumentShape.Any => Value(),
        ArgumentShape.Handler => Handler(depth),
        ArgumentShape.Condition => $"{Value()} {random.Pick(Catalogue.Operators).Name} {Value()} ? {Handler(depth)} : {Handler(depth)}",
        ArgumentShape.Path when random.Next(2) == 0 => $"\"{random.Pick(Texts)}\"",
        _ => Name(slot.Kinds),
    };

    private string Handler(int depth) => random.Next(2) == 0 ? random.Pick(["f", "p", "s"]) : $"[{Commands(2, depth + 1)}]";

    private string Number() => random.Next(3) > 0 ? $"{random.Next(40)}" : Mutator.Number(random);

    private string Value() => (random.Next(5) == 0 ? random.Pick(Formats) : "") + random.Next(7) switch
    {
        0 or 1 => Number(),
        2 or 3 => $"\"{random.Pick(Texts)}\"",
        4 => Member(),
        _ => Name(EntityKinds.Variable | EntityKinds.Text | EntityKinds.Register | EntityKinds.Port),
    };

    private string Member()
    {
        var (style, setup) =
            (random.Pick(Catalogue.StyleTypes), random.Pick([.. Catalogue.Setups.Where(table => table.Parameters.Count > 0)]));
        return random.Pick(
        [
            "a.1", "a.n.1", "a.x", "s.9", "p.0", "t.style",
            $"st{style.Name}.{random.Pick(style.Parameters).Name}",
            $"{setup.Name}.{random.Pick(setup.Parameters).Name}"
        ]);
    }

    private string Name(EntityKinds kinds)
    {
        var own = Names.Where(name => (name.Kind & kinds) != 0).Select(name => name.Name).ToList();
        var builtIn = Catalogue.BuiltIns.Where(name => (name.Kinds & kinds) != 0).Select(name => name.Name).ToList();
        return own.Count > 0 && (builtIn.Count == 0 || random.Next(4) > 0) && random.Next(12) > 0 ? random.Pick(own)
            : builtIn.Count > 0 ? random.Pick(builtIn)
            : random.Pick(Names).Name;
    }
}
