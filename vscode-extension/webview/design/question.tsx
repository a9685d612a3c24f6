import { signal } from '@preact/signals';
import type { DesignQuestion } from '../../src/preview/protocol';
import { SourceLink } from '../widgets/buttons';
import { Dialog } from '../widgets/dialog';

const asked = signal<{ question: DesignQuestion; resolve: (answer: string | undefined) => void }>();

/** Gives the id of the user's answer, or nothing if they cancel. */
export function ask(question: DesignQuestion): Promise<string | undefined> {
  return new Promise((resolve) => (asked.value = { question, resolve }));
}

export function Question() {
  if (!asked.value) return null;
  const { question, resolve } = asked.value;
  const answer = (id?: string): void => {
    asked.value = undefined;
    resolve(id);
  };
  const buttons = question.answers.map(({ id, label }, index) => (
    <button key={id} type="button" class={index === 0 ? 'primary' : 'secondary'} onClick={() => answer(id)}>
      {label}
    </button>
  ));
  return (
    <Dialog label={question.message} buttons={buttons} onCancel={() => answer()}>
      <p>{question.message}</p>
      <ul class="places" hidden={question.places.length === 0}>
        {question.places.map((place, index) => (
          <li key={index}>
            <SourceLink location={place.location} /> {place.message}
          </li>
        ))}
      </ul>
    </Dialog>
  );
}
