// What the page's address opens, and how it follows the editor.
import { codeIn, fragmentFor } from './link.js';

export interface Opened {
  code: string;
  example?: string;
  /** Whether the code may run without being asked to. */
  trusted: boolean;
  notice?: string;
}

export function opened(): Opened {
  if (location.hash) {
    const code = codeIn(location.hash);
    // No link can set the history's state, so it tells a reload of one's own code from someone else's.
    if (code !== undefined) return { code, trusted: history.state === location.hash };
    const notice =
      'This link is damaged, so its code cannot be read. It may have been cut short: ask for it again.';
    return { code: '', trusted: true, notice };
  }
  const id = new URLSearchParams(location.search).get('example');
  const found = EXAMPLES.find((example) => example.id === id);
  const { code, id: example } = found ?? EXAMPLES[0];
  const notice =
    id !== null && !found ? 'The link names no example that exists. This is the first one.' : undefined;
  return { code, example, trusted: true, notice };
}

/** Whether the code fitted into the address. */
export function keepInAddress(code: string, trusted: boolean): boolean {
  const fragment = fragmentFor(code);
  history.replaceState(trusted ? fragment : null, '', location.pathname + (fragment ?? ''));
  return fragment !== undefined;
}

/** Adds to the history, so that going back restores the code that the example replaced. */
export function goToExample(id: string): void {
  history.pushState(null, '', `?example=${id}`);
}
