// Says when the work is not being saved, and offers a file instead.
import { button, byId, download, element } from '../dom.js';
import type { Store } from './state/store.js';
import { writeWork } from './state/work.js';

const FILE_NAME = 'playground-work.json';

export function showSavingNotice(store: Store): void {
  const notice = byId('saving');
  const { unreadable } = store.shelf;
  const text = troubleOf(store);
  notice.hidden = text === undefined;
  if (text === undefined || text === notice.firstChild?.textContent) return;
  const discard = (): void => {
    store.shelf.discard();
    store.note({});
  };
  const actions = [
    button('Download your work', () => download(FILE_NAME, [writeWork({ work: store.work })])),
    ...(unreadable
      ? [
          button('Download the stored work', () => download(`stored-${FILE_NAME}`, [store.shelf.unreadable!.text])),
          button('Discard the stored work', discard),
        ]
      : []),
  ];
  notice.replaceChildren(element('p', {}, [text]), ...actions);
}

function troubleOf({ shelf: { unreadable, isDenied, unsaved } }: Store): string | undefined {
  if (unreadable) {
    return `What this browser has stored cannot be opened: ${unreadable.reason}. It is left alone, so nothing new is saved.`;
  }
  if (isDenied) return 'This browser does not let the page store anything, so a reload would lose your work.';
  if (unsaved.length === 0) return undefined;
  const names = new Intl.ListFormat('en').format(unsaved);
  return `The browser’s storage has no room for your ${names}, so a reload would lose the latest changes.`;
}
