import { useSignal } from '@preact/signals';
import type { VariableRow, VariablesSection } from '../../src/preview/protocol';
import { reveal, sendInput } from '../host';
import { choices } from '../state/choices';
import { sections } from '../state/live';
import { IconButton } from '../widgets/buttons';
import { px } from '../widgets/styling';

const indentPerLevel = 12;

export function VariablesTab() {
  const variables = sections.variables.value;
  return (
    <div class="column">
      <div class="bar">
        <input
          type="text"
          placeholder="Filter"
          aria-label="Filter variables"
          value={choices.filter.value}
          onInput={(event) => (choices.filter.value = event.currentTarget.value)}
        />
      </div>
      <div class="scroll">
        <div role="list">
          {variables?.rows.map((row) => (
            <Row key={row.name} variable={row} />
          ))}
        </div>
        <p class="empty">{variables && footerOf(variables)}</p>
      </div>
    </div>
  );
}

function footerOf({ rows, omitted }: VariablesSection): string {
  if (omitted > 0) return `${omitted} more. Filter to see them.`;
  if (rows.length > 0) return '';
  return choices.filter.peek() ? 'No variable matches.' : 'The program has no variables.';
}

function Row({ variable }: { variable: VariableRow }) {
  return (
    <div class="variable" role="listitem" data-name={variable.name}>
      <span class="name" style={{ paddingLeft: px(variable.depth * indentPerLevel) }}>
        <ExpandButton variable={variable} />
        <button type="button" title="Go to the definition" tabIndex={-1} onClick={() => reveal(variable.location)}>
          {variable.name}
        </button>
        <span class="target">{variable.target !== undefined && `→ ${variable.target}`}</span>
      </span>
      <ValueBox variable={variable} />
      <span class="type">{variable.type}</span>
    </div>
  );
}

function ExpandButton({ variable: { name, expandable } }: { variable: VariableRow }) {
  const expanded = choices.expanded.value;
  const isExpanded = expanded.includes(name);
  return (
    <IconButton
      class={expandable ? '' : 'invisible'}
      icon={isExpanded ? 'chevron-down' : 'chevron-right'}
      label={`${isExpanded ? 'Collapse' : 'Expand'} ${name}`}
      onClick={() => (choices.expanded.value = isExpanded ? expanded.filter((other) => other !== name) : [...expanded, name])}
    />
  );
}

/** Shows the live value, except while the user is typing a new one. */
function ValueBox({ variable }: { variable: VariableRow }) {
  const typed = useSignal<string>();
  const handleKey = ({ key }: KeyboardEvent): void => {
    if (key === 'Enter' && typed.value !== undefined) sendInput({ kind: 'set', name: variable.name, text: typed.value });
    if (key === 'Enter' || key === 'Escape') typed.value = undefined;
  };
  return (
    <input
      type="text"
      spellcheck={false}
      aria-label={`Value of ${variable.name}`}
      readOnly={!variable.editable}
      value={typed.value ?? variable.value}
      onInput={(event) => (typed.value = event.currentTarget.value)}
      onBlur={() => (typed.value = undefined)}
      onKeyDown={handleKey}
    />
  );
}
