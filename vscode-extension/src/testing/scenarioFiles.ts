export const scenarioSuffix = '.itextest.json';

/** A glob heeds letter case, and `itex test` does not. */
export const scenarioPattern = `**/*${scenarioSuffix.replace(/[a-z]/g, (letter) => `[${letter}${letter.toUpperCase()}]`)}`;

export function isScenario(name: string): boolean {
  return name.toLowerCase().endsWith(scenarioSuffix);
}

/** The name under which a scenario is found, for whatever the user typed: `name` and `name.json` give `name.itextest.json`. */
export function asScenarioName(name: string): string {
  return isScenario(name) ? name : name.replace(/(\.itextest|\.json)$/i, '') + scenarioSuffix;
}

/** The scenario's name, with a number if one of `taken` has it in any letter case. */
export function unusedScenarioName(name: string, taken: string[]): string {
  const used = new Set(taken.map((other) => other.toLowerCase()));
  const stem = name.slice(0, -scenarioSuffix.length);
  let unused = name;
  for (let number = 2; used.has(unused.toLowerCase()); number++) unused = `${stem}-${number}${scenarioSuffix}`;
  return unused;
}
