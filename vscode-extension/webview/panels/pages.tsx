import { sections } from '../state/live';
import { PageCard } from '../widgets/page-card';

export function PagesTab() {
  const pages = sections.pages.value;
  return (
    <div class="scroll">
      <div class="page-list">
        {pages?.map((page) => (
          <PageCard key={page.name} page={page} />
        ))}
      </div>
      {pages?.length === 0 && <p class="empty">The program has no pages yet.</p>}
    </div>
  );
}
