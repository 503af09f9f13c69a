// Random inputs as applications have them: interfaces, instances, dictionaries, and keys that are no plain strings.
import * as app from './application.js';
import { literal, pick, several, union, type Random } from './literals.js';
import type { Literal } from './program.js';
import { builtIns, foreign, spell, typeOf } from './spell.js';

interface Typed {
  value: unknown;
  type: string;
  /** Its source, where the compiler would not take the value's own for that type. */
  source: string;
}

const typed = (value: unknown, type = typeOf(value), source = spell(value)): Typed => ({
  value,
  type,
  source,
});

const cast = (value: unknown, type: string) => typed(value, type, `/*(*/${spell(value)}/* as ${type})*/`);

function objectWith(members: Record<string, Typed>, type: string): Typed {
  const entries = Object.entries(members);
  const value = Object.fromEntries(entries.map(([key, member]) => [key, member.value]));
  return {
    value,
    type,
    source: `{ ${entries.map(([key, { source }]) => `${spell(key)}: ${source}`).join(', ')} }`,
  };
}

function object(random: Random, member: () => Typed): Typed {
  const [a, b] = [member(), member()];
  const [both, either] = [`<${a.type}, ${b.type}>`, union([a.type, b.type])];
  const instance = (Class: new (a: unknown, b: unknown) => object) => () =>
    typed(
      new Class(a.value, b.value),
      `app.${Class.name}${both}`,
      `new app.${Class.name}/*${both}*/(${a.source}, ${b.source})`,
    );
  const [one, text] = [typed(app.one), typed('x')];
  const literalType = `{ a: ${a.type}; b: ${b.type} }`;
  return pick(random, [
    () => objectWith({ a, b }, `app.Pair${both}`),
    () => objectWith({ a, c: typed(null) }, `app.Sparse${both}`),
    () => objectWith({ a, b, c: typed(3) }, `app.Sparse${both}`),
    () => objectWith({ a, b }, `app.Dictionary<${either}>`),
    () => objectWith({ a, c: one }, `app.Handlers<${a.type}>`),
    () => objectWith({ a, toJSON: one }, `app.Serializable<${a.type}>`),
    () => objectWith({ a, name: text, message: text }, `app.Report<${a.type}>`),
    () => objectWith({ c: typed(0), a }, `app.Shape${both}`),
    () => objectWith({ c: typed(1), b }, `app.Shape${both}`),
    () => objectWith({ a }, `{ a: ${a.type} | null; b?: ${b.type} | undefined }`),
    () => objectWith({ 0: a, 1: b }, `Record<number, ${either}>`),
    () => objectWith({ 0: a, 1: b }, `{ 0: ${a.type}; "1": ${b.type} }`),
    () => objectWith({ 1: a, 2: b }, `Record<app.Level, ${either}>`),
    () => objectWith({ red: a, green: b }, `Record<app.Colour, ${either}>`),
    () => objectWith({ red: a }, `Partial<Record<app.Colour, ${a.type}>>`),
    () => {
      const stock = objectWith({ 'sku-1': a }, `Record<app.Sku, ${a.type}>`);
      return { ...stock, source: `/*(*/${stock.source}/* as ${stock.type})*/` };
    },
    () =>
      typed(
        { a: a.value, [app.tag]: b.value },
        `{ a: ${a.type}; [app.tag]: ${b.type} }`,
        `{ a: ${a.source}, [app.tag]: ${b.source} }`,
      ),
    () => {
      const { value, source } = objectWith({ a, b }, literalType);
      return typed(foreign(value), literalType, `foreign/*<${literalType}>*/(${source})`);
    },
    () => objectWith({ a, b }, pick(random, ['{}', 'object'])),
    ...[app.Fields, app.WithGetter, app.WithMethod, app.WithSecret, app.Refusal].map(instance),
    () => typed(pick(random, builtIns)[0]()),
  ])();
}

function key(random: Random): Typed {
  return pick(random, [
    cast('sku-1', 'app.Sku'),
    typed('red', pick(random, ['app.Colour', 'app.Colour.Red']), 'app.Colour.Red'),
    typed(1, pick(random, ['app.Level', 'number', '1'])),
    typed(9.5, 'number'),
  ]);
}

function array(random: Random, element: () => Typed): Typed {
  const elements = several(1 + random(3), element);
  const types = elements.map(({ type }) => type);
  const type = pick(random, [`[${types.join(', ')}]`, `${union(types)}[]`, `readonly ${union(types)}[]`]);
  return {
    value: elements.map(({ value }) => value),
    type: `(${type})`,
    source: `[${elements.map(({ source }) => source).join(', ')}]`,
  };
}

function data(random: Random, depth: number): Typed {
  const inner = () => data(random, depth - 1);
  const plain = literal(random, 'data');
  return pick(random, [
    () => typed(plain),
    () => typed(plain),
    () => key(random),
    () => typed(plain, plain === null || plain === undefined ? 'unknown' : pick(random, ['unknown', '{}'])),
    () => typed(pick(random, builtIns)[0]()),
    () => typed(new Map([['a', 1]]), 'ReadonlyMap<string, number>'),
    ...(depth > 0 ?
      [() => object(random, inner), () => object(random, inner), () => array(random, inner)]
    : []),
  ])();
}

function ofKind(random: Random, kind: string): Typed {
  if (kind.endsWith('[]')) return array(random, () => ofKind(random, kind.slice(0, -2)));
  const int = () => typed(literal(random, 'int'), random(2) ? 'number' : undefined);
  const makers: Record<string, (() => Typed) | undefined> = {
    object: () => object(random, int),
    tree: () => object(random, () => data(random, 1)),
    data: () => data(random, 2),
    key: () => (random(5) ? key(random) : typed(app.tag)),
    path: () => (random(2) ? key(random) : typed(literal(random, kind))),
    str: () => pick(random, [cast('sku-1', 'app.Sku'), typed('red', 'app.Colour', 'app.Colour.Red')]),
    int: () => (random(4) ? int() : typed(2, 'app.Level')),
    entry() {
      const [name, count] = [ofKind(random, 'key'), int()];
      return typed(
        [name.value, count.value],
        `[${name.type}, ${count.type}]`,
        `[${name.source}, ${count.source}]`,
      );
    },
  };
  return makers[kind]?.() ?? typed(literal(random, kind));
}

/** An input of this kind. In its source, what only TypeScript may see stands in comments. */
export function ordinary(random: Random, kind: string): Literal {
  const { value, type, source } = ofKind(random, kind);
  return { kind, value, wide: type, source };
}

/** A type that only may be of the right kind. */
export function vagueType(random: Random, value: unknown): string {
  const isNullish = value === null || value === undefined;
  const ofArrays = ['unknown[]', 'Iterable<unknown>', `ArrayLike<${typeOf(value)}[number]>`];
  return pick(random, [
    'unknown',
    ...(isNullish ? [] : ['{}', '{} | null']),
    ...(isNullish || typeof value !== 'object' ? [] : ['object']),
    ...(Array.isArray(value) && value.length > 0 ? ofArrays : []),
  ]);
}
