// A map as a record
import 'typefold/strict';
import { atKey, makeMap, swap, toTuple } from 'typefold';
import type { AtKey, MakeMap, OrderedMap } from 'typefold';

// A tag is a key with a type of its own.
const name = Symbol('name');
const age = Symbol('age');

type Person = MakeMap<[[typeof name, string], [typeof age, number]]>;
const person = (called: string, years: number): Person =>
  makeMap([
    [name, called],
    [age, years],
  ]);

export type Years = AtKey<Person, typeof age>;
export const years = atKey(person('Ada', 36), age);

// One pair of functions stores any such map. Loading fills in a blank, which gives the tags and the types.
type Tagged = OrderedMap<[symbol, string | number | boolean][]>;

export function save(record: Tagged): string {
  return JSON.stringify(Object.fromEntries(toTuple(record).map(([tag, value]) => [tag.description, value])));
}

export function load<M extends Tagged>(saved: string, blank: M): M {
  const stored = JSON.parse(saved);
  const record: Tagged = blank;
  const entries = toTuple(record).map(([tag, value]): [symbol, typeof value] => {
    const found = stored[String(tag.description)];
    if (typeof found !== typeof value) throw new TypeError(`${tag.description} must be a ${typeof value}`);
    return [tag, found];
  });
  swap(record, entries);
  return blank;
}

export type Saved = string;
export const saved = save(person('Ada', 36));

export type LoadedName = AtKey<Person, typeof name>;
export const loadedName = atKey(load(saved, person('', 0)), name);
