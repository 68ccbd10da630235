// Files come in by a button or by a drop anywhere on the window, and go to the tab that they are for.
import { textOf } from './file-text.js';
import { messageOf } from './messages.js';
import type { Opening } from './opening.js';
import { Runner } from './runner.js';
import type { SomeTabs } from './state/work.js';

/** Calls `open` with each file that is dropped or chosen. */
export function listenToFiles(open: (files: File[]) => void): void {
  // Dragged text is left to the text area.
  const isFile = ({ dataTransfer }: DragEvent): boolean => dataTransfer?.types.includes('Files') ?? false;
  addEventListener('dragover', (event) => {
    if (!isFile(event)) return;
    event.preventDefault();
    document.body.classList.add('dropping');
  });
  addEventListener('dragleave', () => document.body.classList.remove('dropping'));
  addEventListener('drop', (event) => {
    if (!isFile(event)) return;
    event.preventDefault();
    document.body.classList.remove('dropping');
    open([...event.dataTransfer!.files]);
  });
  for (const chooser of document.querySelectorAll<HTMLInputElement>('input[type=file]')) {
    chooser.addEventListener('change', () => {
      open([...chooser.files!]);
      // Or else choosing the same file again would be no change.
      chooser.value = '';
    });
  }
}

const reader = new Runner();

/** The tabs as they are with the file, or else why it cannot be read. A later call ends an earlier one. */
export async function read(file: File, context: () => Omit<Opening, 'file'>): Promise<SomeTabs | string> {
  try {
    const source = { name: file.name, text: await textOf(file) };
    return await new Promise((done) => reader.run('open', { ...context(), file: source }, { done, failed: done }));
  } catch (error) {
    return messageOf(error);
  }
}
