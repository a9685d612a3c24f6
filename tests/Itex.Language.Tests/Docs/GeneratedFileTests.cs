namespace Itex.Language.Tests.Docs;

public sealed class GeneratedFileTests
{
    [Test]
    public void The_language_reference_is_current() => GeneratedFile.Check("docs/language.md", LanguageReference.Write());
}
