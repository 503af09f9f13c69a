import type { IsFixed } from '../../kernel/tuple/shape.js';
import type { Tuple } from '../../kernel/type/basic.js';
import type { IsUnion, IsUnit } from '../../kernel/type/tests.js';

// A parser is plain data: a string, or an object whose `kind` says which of the other members it has.

const terminals = [
  'literal',
  'chars',
  'charsExcept',
  'until',
  'quoted',
  'identifier',
  'integer',
  'decimal',
  'spaces',
] as const;

export const terminalKinds: ReadonlySet<string> = /* @__PURE__ */ new Set(terminals);

export type TerminalKind = (typeof terminals)[number];

type CombinatorKind =
  | 'token'
  | 'seq'
  | 'oneOf'
  | 'optional'
  | 'many'
  | 'separatedBy'
  | 'between'
  | 'notAhead'
  | 'convert'
  | 'chain'
  | 'named'
  | 'grammar'
  | 'rule';

/**
 * Any parser.
 * @public
 */
export type AnyParser = string | { readonly kind: TerminalKind | CombinatorKind };

/** As a constraint it keeps an array literal a tuple, and the `''` keeps its strings literal. */
export type Parsers = [] | ''[] | readonly AnyParser[];

export type ParsersByName = Record<string, ''> | Record<string, AnyParser>;

/** The members of all kinds of parser, as the function reads them. */
export interface ParserNode {
  kind: TerminalKind | CombinatorKind;
  text: string;
  parser: unknown;
  parts: Tuple;
  separator: unknown;
  open: unknown;
  close: unknown;
  fallback: unknown;
  operation: unknown;
  rules: Record<string, unknown>;
}

type IsOneText<S> = false extends IsUnion<S> ? IsUnit<S> : false;

type KindByMember<Member, Wanted, Kind> =
  unknown extends Member ? 'wide'
  : true extends IsUnion<Member> ? 'wide'
  : Member extends Wanted ? Kind
  : 'invalid';

type KindOfOne<P> =
  P extends string ?
    IsUnit<P> extends true ?
      'text'
    : 'wide'
  : P extends { kind: infer Kind extends TerminalKind | CombinatorKind } ?
    true extends IsUnion<Kind> ? 'wide'
    : P extends { text: unknown } ?
      IsOneText<P['text']> extends false ? 'wide'
      : P extends { rules: unknown } ? KindByMember<P['rules'], object, Kind>
      : Kind
    : P extends { parts: Tuple } ?
      IsFixed<P['parts']['length']> extends true ?
        KindByMember<P['parts'], Tuple, Kind>
      : 'wide'
    : P extends { parts: unknown } ? KindByMember<P['parts'], Tuple, Kind>
    : Kind
  : 'invalid';

/** The `kind` of `P`, or `'text'` for a string, `'wide'` if it may be one of several parsers, and `'invalid'` if it is none. */
export type KindOfParser<P> =
  unknown extends P ? 'wide'
  : false extends IsUnion<P> ? KindOfOne<P>
  : [P] extends [never] ? 'invalid'
  : 'wide';

/** The rules by the names that refer to them. A key that is written as a number has a string for its name. */
export type RulesByName<Rules> =
  keyof Rules extends string ? Rules : { [Key in keyof Rules as `${Key & (string | number)}`]: Rules[Key] };
