import type { Indexed } from '../../kernel/type/basic.js';
import type { Opposite } from '../../logic/connectives.js';
import type { Length } from '../../text/length.js';
import type { KindOfParser } from './node.js';
import type { DigitCharacters, IsInSet, Letters } from './scan.js';

// Most choices of a `OneOf` can be ruled out by the next character. The compiler remembers that for each character.

/** Whether `P` surely fails at once where the next character is `C`. Rules are followed for a few `Levels` only. */
type IsRuledOut<
  P,
  C extends string,
  Rules,
  Levels,
  Kind = KindOfParser<P>,
  Node extends Indexed = P & Indexed,
> =
  Kind extends 'text' ?
    P extends '' | `${C}${string}` ?
      false
    : true
  : Kind extends 'literal' ? IsRuledOut<Node['text'], C, Rules, Levels>
  : Kind extends 'identifier' ? Opposite<IsInSet<C, Letters>>
  : Kind extends 'integer' | 'decimal' ? Opposite<IsInSet<C, `-${DigitCharacters}`>>
  : Kind extends 'chars' ? Opposite<IsInSet<C, Node['text']>>
  : Kind extends 'quoted' ?
    Length<Node['text']> extends 1 ?
      IsRuledOut<Node['text'], C, Rules, Levels>
    : false
  : Kind extends 'token' | 'convert' | 'named' | 'chain' ? IsRuledOut<Node['parser'], C, Rules, Levels>
  : Kind extends 'between' ? IsRuledOut<Node['open'], C, Rules, Levels>
  : Kind extends 'seq' ?
    Node['parts'] extends readonly [] ?
      false
    : IsRuledOut<Node['parts'][0], C, Rules, Levels>
  : [Kind, Node['text'], Levels] extends ['rule', infer Name extends keyof Rules, `.${infer Fewer}`] ?
    IsRuledOut<Rules[Name], C, Rules, Fewer>
  : false;

/** A list of parsers, which costs less to walk than a tuple. */
export interface Todo<First, Later> {
  isEmpty: false;
  first: First;
  later: Later;
}

export interface NothingTodo {
  isEmpty: true;
}

export type TodoOf<Parts, Done = NothingTodo> =
  Parts extends readonly [...infer Earlier, infer Last] ? TodoOf<Earlier, Todo<Last, Done>> : Done;

type ChoicesFor<Parts, C extends string, Rules, Done = NothingTodo> =
  Parts extends readonly [...infer Earlier, infer Last] ?
    ChoicesFor<Earlier, C, Rules, IsRuledOut<Last, C, Rules, '....'> extends true ? Done : Todo<Last, Done>>
  : Done;

/** The `Parts` that may match at the start of `S`. */
export type Choices<Parts, S, Rules> =
  S extends `${infer C}${string}` ? ChoicesFor<Parts, C, Rules> : TodoOf<Parts>;
