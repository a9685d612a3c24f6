using Itex.Language.Catalogues;
using Itex.Language.Syntax;

namespace Itex.Language.Semantics;

/// <summary>
/// Where a program reuses a built-in name, the kind that suits the place is meant. These are the kinds for places that take almost any.
/// </summary>
public static class ReusedNames
{
    /// <summary>What LOAD stores: a value, or the name of a style or library item. So <c>LOAD(t, rs2)</c> reads no function.</summary>
    public const EntityKinds Stored = EntityKinds.Value | EntityKinds.Style | EntityKinds.Library;

    /// <summary>A page or component has only the member <c>style</c>, so <c>system.bled</c> is the setup's.</summary>
    public static EntityKinds BeforeDot(MemberAccessSyntax access) =>
        access.IsStyleMember
            ? EntityKinds.Variable | EntityKinds.Component | EntityKinds.Page
            : EntityKinds.Variable | EntityKinds.Style | EntityKinds.Struct | EntityKinds.Setup;
}
