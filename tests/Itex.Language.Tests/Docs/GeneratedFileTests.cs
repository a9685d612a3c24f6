using Itex.Language.Tests.Configuration;

namespace Itex.Language.Tests.Docs;

public sealed class GeneratedFileTests
{
    [Test]
    public void The_language_reference_is_current() => GeneratedFile.Check("docs/language.md", LanguageReference.Write());

    [Test]
    public void The_schema_of_the_settings_is_current() => GeneratedFile.Check(ConfigSchema.Path, ConfigSchema.Write());

    [Test]
    public void The_rule_reference_is_current() => GeneratedFile.Check("docs/rules.md", RuleReference.Write());
}
