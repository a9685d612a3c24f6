namespace Itex.Language.Catalogues;

/// <summary>A way of writing that a firmware brought, and that no other entry stands for.</summary>
public sealed class Feature : Entry;
