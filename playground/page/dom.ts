import type { Outcome } from '../protocol.js';

/** Strings become text nodes. All output goes through here, so none of it is ever read as markup. */
export function element(tag: string, className: string, ...children: (Node | string)[]): HTMLElement {
  const node = document.createElement(tag);
  if (className) node.className = className;
  node.append(...children);
  return node;
}

export function byId<T extends HTMLElement = HTMLElement>(id: string): T {
  return document.getElementById(id) as T;
}

export function printed({ text, failed }: Outcome): HTMLElement {
  return element('code', failed ? 'failed' : '', text);
}

export const muted = (text: string): HTMLElement => element('span', 'muted', text);
