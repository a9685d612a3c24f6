import { signal, useSignal } from '@preact/signals';
import type { DesignProperty, PropertyGroup } from '../../src/preview/protocol';
import { reveal } from '../host';
import { Icon, IconButton, Link } from '../widgets/buttons';
import { classes } from '../widgets/styling';
import { ColourPicker, Swatch } from './colour-picker';
import { arrangingGroups, shortcutOf } from './commands';
import { PropertyEditor } from './property-editors';
import { setProperty, shown } from './shown-properties';

/** The titles of the groups that show all of their properties. */
const fullGroups = signal<string[]>([]);

export function Properties() {
  if (!shown.value) return <div class="properties" />;
  const { title, groups, refusal, components } = shown.value;
  return (
    <div class="properties column" role="region" aria-label="Properties">
      <div class="heading">
        <h2>{title || 'Properties'}</h2>
      </div>
      <div class="scroll">
        {refusal && <p class="empty">{refusal}</p>}
        {!refusal && groups.length === 0 && <ArrangingButtons />}
        {groups.map((group, index) => (
          <Group key={index} group={group} isStyle={index > 0} components={components} />
        ))}
      </div>
    </div>
  );
}

/** Several things have no properties in common to show. */
function ArrangingButtons() {
  return (
    <>
      {arrangingGroups.map((commands, index) => (
        <div key={index} class="arranging">
          {commands.map((command) => (
            <button
              key={command.label}
              type="button"
              class="secondary"
              title={`${command.hint} (${shortcutOf(command)})`}
              disabled={!command.isEnabled()}
              onClick={command.run}
            >
              {command.label}
            </button>
          ))}
        </div>
      ))}
    </>
  );
}

function Group({ group, isStyle, components }: { group: PropertyGroup; isStyle: boolean; components: string[] }) {
  const { title, detail, location, properties } = group;
  const isFull = fullGroups.value.includes(title);
  const isRare = ({ origin, editor }: DesignProperty): boolean =>
    isStyle && origin === 'default' && editor !== 'colour' && editor !== 'font';
  const rareCount = properties.filter(isRare).length;
  const toggle = (): void => {
    fullGroups.value = isFull ? fullGroups.value.filter((other) => other !== title) : [...fullGroups.value, title];
  };
  return (
    <section aria-label={`${title} properties`}>
      {isStyle && (
        <h3>
          {title} {location ? <Link onClick={() => reveal(location)}>{detail}</Link> : <span class="muted">{detail}</span>}
        </h3>
      )}
      <div class="property-rows">
        {properties
          .filter((property) => isFull || !isRare(property))
          .map((property) => (
            <Row
              key={property.label}
              property={property}
              isShort={!isStyle && property.editor === 'number'}
              set={(value) => setProperty(components, property.id, value)}
            />
          ))}
      </div>
      {rareCount > 0 && (
        <div class="more">
          <Link onClick={toggle}>{isFull ? 'Show fewer' : `Show ${rareCount} more`}</Link>
        </div>
      )}
    </section>
  );
}

function originOf({ origin, inheritedFrom }: DesignProperty): string {
  if (origin === 'inherited') return `It is inherited from ${inheritedFrom ?? 'another style'}.`;
  return origin === 'default' ? 'It is not set.' : '';
}

interface RowProps {
  property: DesignProperty;
  /** It shares a line with the next, as X does with Y. */
  isShort: boolean;
  set: (value: string | null) => Promise<void>;
}

function Row({ property, isShort, set }: RowProps) {
  const { label, description, origin, locked, canReset, editor } = property;
  const isPicking = useSignal(false);
  const tooltip = [description, originOf(property), locked].filter(Boolean).join('\n');
  const pick = (value: string): void => {
    isPicking.value = false;
    void set(value);
  };
  return (
    <div
      class={classes('property', { picking: isPicking.value, short: isShort })}
      data-origin={origin}
      data-resettable={canReset}
      title={tooltip}
    >
      <span class="label">{label}</span>
      <div class="value">
        {editor === 'colour' && (
          <Swatch property={property} isOpen={isPicking.value} onClick={() => (isPicking.value = !isPicking.value)} />
        )}
        <PropertyEditor property={property} set={set} />
        {origin === 'inherited' && <span class="from">{property.inheritedFrom}</span>}
        {locked && <Icon name="lock" />}
        {canReset && !locked && <IconButton icon="discard" label={`Reset ${label}`} onClick={() => void set(null)} />}
      </div>
      {isPicking.value && <ColourPicker current={property.swatch} onPick={pick} onClose={() => (isPicking.value = false)} />}
    </div>
  );
}
