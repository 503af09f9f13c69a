// Wires the controls together, and decides when the code may run.
import { goToExample, keepInAddress, opened } from './address.js';
import { byId } from './dom.js';
import { createEditor } from './editor.js';
import { evaluate } from './evaluation.js';
import { resetStepper } from './stepper.js';

const typingPause = 300;
const notRun =
  'This code came from a link, so only its types are computed. Read it, then press Run for its values.';

const examples = byId<HTMLSelectElement>('example');
const editor = createEditor(byId('editor'), { edit, run });

let trusted = false;
let current = new AbortController();

function notify(message = ''): void {
  byId('notice').textContent = message || (trusted ? '' : notRun);
}

function refresh(delay: number, first?: () => void): void {
  current.abort();
  const { signal } = (current = new AbortController());
  byId('output').ariaBusy = 'true';
  byId('status').className = '';
  byId('status').textContent = 'Compiling…';
  setTimeout(() => {
    if (signal.aborted) return;
    first?.();
    void evaluate(editor, trusted, signal);
  }, delay);
}

function keep(): boolean {
  const fits = keepInAddress(editor.text(), trusted);
  notify(fits ? '' : 'This code is too long to keep in a link.');
  return fits;
}

function edit(): void {
  examples.value = '';
  refresh(typingPause, keep);
}

function run(): void {
  trusted = true;
  refresh(0, examples.value ? notify : keep);
}

function open(): void {
  const { code, example = '', notice, trusted: mayRun } = opened();
  trusted = mayRun;
  examples.value = example;
  editor.load(code);
  resetStepper();
  notify(notice);
  refresh(0);
}

async function share(): Promise<void> {
  if (!keep()) return;
  try {
    await navigator.clipboard.writeText(location.href);
    notify('The link is copied.');
  } catch {
    notify('The link is in the address bar: copy it from there.');
  }
}

examples.append(...EXAMPLES.map(({ id, title }) => new Option(`${parseInt(id)}. ${title}`, id)));
examples.onchange = () => {
  goToExample(examples.value);
  open();
};
byId('run').onclick = run;
byId('share').onclick = share;
addEventListener('popstate', open);
open();
