// Tuple to XML
import 'typefold/strict';
import { filterView, forEach, toTuple } from 'typefold';
import type { Called, FilterView, Sequence, ToTuple } from 'typefold';

function escaped(text: string) {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
}

// One function serves tuples, views and every other sequence.
export function toXml(sequence: Sequence) {
  let xml = '';
  forEach(sequence, (element: unknown) => {
    const tag = typeof element;
    xml += `<${tag}>${escaped(String(element))}</${tag}>`;
  });
  return xml;
}

const stuff: [1, 'x', 'howdy'] = [1, 'x', 'howdy'];

export const everything = toXml(stuff);
export const withMarkup = toXml(['1 < 2 & 3 > 2']);

// The view copies nothing: the guard runs as `toXml` reads. Its type still knows which elements pass.
const isString = (element: unknown): element is string => typeof element === 'string';
const view = filterView(stuff, isString);

export type Strings = ToTuple<FilterView<typeof stuff, Called<typeof isString>>>;
export const strings = toTuple(view);

export const onlyStrings = toXml(view);
