import { sections } from '../state/live';
import { Icon, SourceLink } from '../widgets/buttons';

/** Where the picture may differ from the module's. */
export function NotesTab() {
  const notes = sections.status.value?.notes ?? [];
  return (
    <div class="scroll">
      <ul class="note-list">
        {notes.map(({ message, location }, index) => (
          <li key={index}>
            <Icon name="info" />
            <div>
              {message} <SourceLink location={location} />
            </div>
          </li>
        ))}
      </ul>
      <p class="empty">The simulator follows the documents for the language. It has not been compared with a real module.</p>
    </div>
  );
}
