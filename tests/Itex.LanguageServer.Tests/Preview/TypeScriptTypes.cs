using System.Collections;
using System.Reflection;
using Itex.Language.Files;
using Itex.LanguageServer.Preview;
using Itex.Preview.Messages;

namespace Itex.LanguageServer.Tests.Preview;

/// <summary>Declares in TypeScript the JSON that <see cref="PreviewJson"/> reads and writes for a record and its members.</summary>
internal sealed class TypeScriptTypes
{
    private readonly SortedDictionary<string, string> declarations = new(StringComparer.Ordinal);
    private readonly NullabilityInfoContext nullability = new();

    public IEnumerable<string> Declarations => declarations.Values;

    /// <summary>Declares a type, unless it has been already, and gives its name.</summary>
    /// <param name="isSentByEditor">The editor may leave out a member that has a default, and may send null.</param>
    public string NameOf(Type type, bool isSentByEditor)
    {
        type = Nullable.GetUnderlyingType(type) ?? type;
        if (BuiltInNameOf(type) is { } builtIn)
        {
            return builtIn;
        }

        if (type.IsAssignableTo(typeof(IEnumerable)))
        {
            return $"{NameOf(type.GetElementType() ?? type.GetGenericArguments().Single(), isSentByEditor)}[]";
        }

        if (type.Namespace != typeof(Update).Namespace)
        {
            throw new NotSupportedException($"{type} has no form in TypeScript. Use a record from {typeof(Update).Namespace}.");
        }

        // The name comes first, so that a record may hold others of its own type.
        if (declarations.TryAdd(type.Name, ""))
        {
            declarations[type.Name] = type.IsEnum ? DeclareEnum(type) : DeclareRecord(type, isSentByEditor);
        }

        return type.Name;
    }

    private static string? BuiltInNameOf(Type type)
    {
        if (type == typeof(string) || type == typeof(FilePath))
        {
            return "string";
        }

        if (type == typeof(bool))
        {
            return "boolean";
        }

        return type.IsPrimitive ? "number" : null;
    }

    private static string JsonName(string name) => PreviewJson.Names.GetPropertyName(name, hasSpecifiedName: false);

    private static string UnionOf(IEnumerable<string> words) => string.Join(" | ", words.Select(word => $"'{word}'"));

    private static string DeclareEnum(Type type) =>
        $"export type {type.Name} = {UnionOf(Enum.GetNames(type).Select(System.Text.Json.JsonNamingPolicy.CamelCase.ConvertName))};";

    private static bool HasDefault(PropertyInfo member)
    {
        var parameters = member.DeclaringType!.GetConstructors().Single().GetParameters();
        return parameters.FirstOrDefault(parameter => parameter.Name == member.Name)?.HasDefaultValue ?? true;
    }

    private string DeclareRecord(Type type, bool isSentByEditor)
    {
        var members = type.GetProperties().Select(member => $"  {DeclareMember(member, isSentByEditor)};\n").ToList();
        return members.Count == 0
            ? $"export type {type.Name} = Record<string, never>;"
            : $"export interface {type.Name} {{\n{string.Concat(members)}}}";
    }

    private string DeclareMember(PropertyInfo member, bool isSentByEditor)
    {
        var name = JsonName(member.Name);
        var words = member.GetCustomAttribute<OneOfAttribute>()?.Words;
        var type = words is null ? NameOf(member.PropertyType, isSentByEditor) : UnionOf(words);
        if (nullability.Create(member).ReadState == NullabilityState.Nullable)
        {
            return isSentByEditor ? $"{name}?: {type} | null" : $"{name}?: {type}";
        }

        return isSentByEditor && HasDefault(member) ? $"{name}?: {type}" : $"{name}: {type}";
    }
}
