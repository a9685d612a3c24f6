using System.Globalization;
using System.Reflection;
using System.Runtime.CompilerServices;

namespace Itex.Cli.Tests.Releases;

/// <summary>
/// Lists what another program can rely on in a type, one fact to a line. A change is compatible if every line is still true.
/// Nullable annotations are left out, since a change to them gives only a warning.
/// Microsoft's ApiCompat needs the release's binaries, which a source archive lacks, and PublicApiAnalyzers accepts a new abstract member.
/// </summary>
internal static class PublicApi
{
    private const BindingFlags AllMembers =
        BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Instance | BindingFlags.Static | BindingFlags.FlattenHierarchy;

    /// <summary>The lines to store for a release: each type's name, and below it the facts that it declares itself.</summary>
    public static IEnumerable<string> ListingOf(IEnumerable<Type> types) =>
        types.OrderBy(type => type.FullName, StringComparer.Ordinal).SelectMany(type =>
            FactsOf(type, AllMembers | BindingFlags.DeclaredOnly).Select(fact => $"  {fact}").Prepend(type.FullName!));

    /// <summary>The lines of a listing that are no longer true. A member may have moved to a base type.</summary>
    public static List<string> BreaksOf(IEnumerable<string> listing, Func<string, Type?> findType)
    {
        var breaks = new List<string>();
        var typeName = "";
        HashSet<string>? facts = null;
        foreach (var line in listing)
        {
            if (line.StartsWith(' '))
            {
                if (facts is not null && !facts.Contains(line.Trim()))
                {
                    breaks.Add($"{typeName}: {line.Trim()}");
                }

                continue;
            }

            typeName = line;
            facts = findType(typeName) is { IsVisible: true } type ? [.. FactsOf(type, AllMembers)] : null;
            if (facts is null)
            {
                breaks.Add($"{typeName}: the whole type");
            }
        }

        return breaks;
    }

    private static IEnumerable<string> FactsOf(Type type, BindingFlags flags)
    {
        var members = type.GetMembers(flags).SelectMany(member => FactsOf(member, type));
        return FactsOfTypeItself(type).Concat(members.Distinct().Order(StringComparer.Ordinal));
    }

    private static IEnumerable<string> FactsOfTypeItself(Type type)
    {
        yield return $"is {KindOf(type)}";
        for (var parent = type.BaseType; parent is { IsVisible: true, BaseType: not null }; parent = parent.BaseType)
        {
            yield return $"is {NameOf(parent)}";
        }

        foreach (var name in type.GetInterfaces().Where(face => face.IsVisible).Select(NameOf).Order(StringComparer.Ordinal))
        {
            yield return $"is {name}";
        }

        // These two lists are each one fact, since adding to them breaks a program as surely as removing a member does.
        if (CanBeInherited(type))
        {
            yield return $"can be inherited by implementing {NamesOf(type.GetMethods(AllMembers).Where(method => method.IsAbstract))}";
        }

        if (!type.IsAbstract && type.GetConstructors().Length > 0)
        {
            var required = type.GetMembers().Where(member => member is not Type && member.IsDefined(typeof(RequiredMemberAttribute)));
            yield return $"can be created by setting {NamesOf(required)}";
        }
    }

    private static IEnumerable<string> FactsOf(MemberInfo member, Type type)
    {
        if (member is FieldInfo { IsSpecialName: false } field && (field.IsPublic || (field.IsFamily && CanBeInherited(type))))
        {
            yield return Describe(field);
        }

        if (member is MethodBase method && IsUsable(method, type) && !IsImpliedByItsType(method))
        {
            yield return Describe(method);
            if (method is { IsVirtual: true, IsFinal: false } && !type.IsInterface && CanBeInherited(type))
            {
                yield return $"can override {Describe(method)}";
            }

            foreach (var parameter in method.GetParameters().Where(parameter => parameter.HasDefaultValue))
            {
                var value = Convert.ToString(parameter.RawDefaultValue ?? "default", CultureInfo.InvariantCulture);
                yield return $"can omit {parameter.Name} = \"{value?.ReplaceLineEndings("\\n")}\" in {method.Name}";
            }
        }
    }

    private static bool IsUsable(MethodBase method, Type type) => method.IsPublic || (IsProtected(method) && CanBeInherited(type));

    private static bool IsProtected(MethodBase method) => method.IsFamily || method.IsFamilyOrAssembly;

    /// <summary>What every object or record has. The listing keeps one such member, <c>&lt;Clone&gt;$</c>, to mark a record.</summary>
    private static bool IsImpliedByItsType(MethodBase method) =>
        method.Name is "Equals" or "GetHashCode" or "PrintMembers" or "get_EqualityContract" or "op_Inequality"
        || (method.Name == "ToString" && method.GetParameters().Length == 0);

    private static bool CanBeInherited(Type type) =>
        type.IsInterface || (!type.IsSealed && type.GetConstructors(AllMembers).Any(method => method.IsPublic || IsProtected(method)));

    private static string KindOf(Type type) => type switch
    {
        { IsInterface: true } => "an interface",
        { IsEnum: true } => $"an enum of {NameOf(type.GetEnumUnderlyingType())}",
        { IsByRefLike: true } => "a ref struct",
        { IsValueType: true } => "a struct",
        _ => "a class",
    };

    private static string Describe(FieldInfo field)
    {
        if (field.DeclaringType!.IsEnum)
        {
            return FormattableString.Invariant($"{field.Name} = {field.GetRawConstantValue()}");
        }

        var modifiers = Word("protected", !field.IsPublic) + Word("static", field.IsStatic)
            + Word("const", field.IsLiteral) + Word("readonly", field.IsInitOnly);
        return $"{modifiers}{field.Name}: {NameOf(field.FieldType)}";
    }

    private static string Describe(MethodBase method)
    {
        var result = (method as MethodInfo)?.ReturnParameter;
        var isInit = result?.GetRequiredCustomModifiers().Contains(typeof(IsExternalInit)) == true;
        var modifiers = Word("protected", !method.IsPublic) + Word("static", method.IsStatic) + Word("init", isInit)
            + Word("extension", method.IsDefined(typeof(ExtensionAttribute)));
        var typeParameters = method.IsGenericMethod ? $"<{string.Join(", ", method.GetGenericArguments().Select(NameOf))}>" : "";
        var parameters = string.Join(", ", method.GetParameters().Select(Describe));
        return $"{modifiers}{method.Name}{typeParameters}({parameters}): {NameOf(result?.ParameterType ?? typeof(void))}";
    }

    private static string Describe(ParameterInfo parameter)
    {
        var isParams = parameter.IsDefined(typeof(ParamArrayAttribute)) || parameter.IsDefined(typeof(ParamCollectionAttribute));
        var modifiers = Word("out", parameter.IsOut) + Word("in", parameter.IsIn) + Word("params", isParams);
        return $"{modifiers}{NameOf(parameter.ParameterType)} {parameter.Name}";
    }

    private static string Word(string word, bool applies) => applies ? $"{word} " : "";

    private static string NamesOf(IEnumerable<MemberInfo> members) =>
        $"[{string.Join(", ", members.Select(member => member.Name).Order(StringComparer.Ordinal))}]";

    private static string NameOf(Type type) => type.ToString();
}
