// JSON
//
// One grammar reads JSON in both worlds. A literal gives its exact type, and any other string gives a `JsonValue`.
import { always, lazy } from 'typefold';
import * as p from 'typefold/parse';

export type JsonValue = null | boolean | number | string | JsonValue[] | { [key: string]: JsonValue };

// `token` would skip any white space, and JSON allows only these four characters.
const blank = p.optional(p.named(p.chars(' \t\r\n'), 'white space'));

// The rule is recursive, so it states what it gives on a text that the compiler does not know.
const value = p.rule<'value', JsonValue>('value');

const string = p.quoted('"');
const member = p.seq([p.between(blank, string, p.seq([blank, ':'])), value]);
const members = p.between('{', p.separatedBy(member, ','), p.seq([blank, '}']));

const anyValue = p.oneOf([
  string,
  p.decimal,
  p.convert(members, lazy.record.fromEntries),
  p.between('[', p.separatedBy(value, ','), p.seq([blank, ']'])),
  p.convert('true', always(true)),
  p.convert('false', always(false)),
  p.convert('null', always(null)),
]);

export const json = p.grammar({ value: p.between(blank, p.named(anyValue, 'a value'), blank) }, 'value');

export const settings = p.parse(json, '{ "port": 8080, "hosts": ["a", "b"], "tls": { "on": true } }');

export type Unclosed = p.Parse<typeof json, '{ "ports": [80 }'>;
export type OfAnyText = p.Parse<typeof json, string>;
