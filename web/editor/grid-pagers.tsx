import { itemLabels, personLabels } from '../model/draft.js';
import { draft } from '../state/work.js';
import { Finder, Pager } from '../ui/paging.js';
import { itemPages, peoplePages } from './focus.js';

export function GridPagers() {
  const [items, people] = [itemLabels(draft.value), personLabels(draft.value)];
  if (items.length <= itemPages.size && people.length <= peoplePages.size) return null;
  const reveal = (at: number) => (at < items.length ? itemPages.reveal(at) : peoplePages.reveal(at - items.length));
  return (
    <div class="pagers">
      <Pager paging={itemPages} total={items.length} noun="items" />
      <Pager paging={peoplePages} total={people.length} noun="people" />
      <Finder label="Find an item or a person" names={[...items, ...people]} onFound={reveal} />
    </div>
  );
}
