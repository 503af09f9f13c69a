import { refuse } from '../../kernel/failure/failure.js';
import { mismatch } from '../../kernel/failure/mismatch.js';
import { computed } from '../../kernel/operation/world.js';
import { isObject } from '../../kernel/type/object.js';
import { callWith } from '../../lambda/apply.js';
import {
  arrayOfParsers,
  endOfText,
  objectOfRules,
  otherThan,
  readsNothing,
  shown,
  unexpected,
} from './messages.js';
import { terminalKinds, type ParserNode } from './node.js';
import { Scanner } from './scanner.js';

// The function that parses. It takes the same steps as the type in machine.ts, with its stack on the heap.

type WaiterStage =
  | 'token'
  | 'convert'
  | 'optional'
  | 'notAhead'
  | 'oneOf'
  | 'seq'
  | 'open'
  | 'inside'
  | 'close'
  | 'many'
  | 'first item'
  | 'separator'
  | 'item'
  | 'first operand'
  | 'operator'
  | 'operand';

/** What holds for a parser and all inside it. */
interface Context {
  rules: Record<string, unknown>;
  /** The innermost rule that is not done. */
  entered: { name: string; at: number; outer: Context['entered'] } | undefined;
  label: { name: string; at: number } | undefined;
  isQuiet: boolean;
}

/** A parser that waits for one of its parts. */
interface Waiter {
  stage: WaiterStage;
  node: ParserNode;
  /** The place to go back to. */
  at: number;
  done: unknown[];
  /** Which of its parts it is at. */
  index: number;
  context: Context;
}

/** What a step gives when it has no parser to enter next. */
const matched = Symbol('matched');
const missed = Symbol('missed');

const outside: Context = { rules: {}, entered: undefined, label: undefined, isQuiet: false };

class Machine {
  readonly #scanner: Scanner;
  readonly #stack: Waiter[] = [];
  #context = outside;
  #furthest = 0;
  /** What would have matched at the furthest miss. Most lists are dropped, so the words wait. */
  #expected: (() => string)[] = [];

  constructor(text: string) {
    this.#scanner = new Scanner(text);
  }

  run(start: unknown): unknown {
    const { whole } = this.#scanner;
    const limit = 10_000_000 + 200 * whole.length;
    let next = start;
    for (let steps = 0; steps < limit; steps++) {
      const top = this.#stack[this.#stack.length - 1] as Waiter | undefined;
      const from = this.#scanner.at;
      if (next !== matched && next !== missed) next = this.#enter(next);
      else if (top) next = next === matched ? this.#leave(top) : this.#backtrack(top);
      else return this.#finish(next === matched);
      // One step may read a long way, and a grammar may take it again from each character.
      steps += Math.max(this.#scanner.at - from, 0);
    }
    return refuse(
      'Parse',
      'the grammar backtracks too much: it may take 10,000,000 steps, and 200 more for each character',
    );
  }

  #finish(isMatched: boolean): unknown {
    const { at, value, whole } = this.#scanner;
    if (isMatched && at === whole.length) return value;
    this.#context = outside;
    if (isMatched) this.#miss(() => endOfText);
    return unexpected(
      this.#expected.map((words) => words()),
      whole,
      this.#furthest,
    );
  }

  #miss(words: () => string): typeof missed {
    const { at } = this.#scanner;
    const { label, isQuiet } = this.#context;
    if (isQuiet || at < this.#furthest) return missed;
    if (at > this.#furthest) [this.#furthest, this.#expected] = [at, []];
    // A grammar that backtracks repeats itself without end.
    if (this.#expected.length > 1000)
      this.#expected = [...new Set(this.#expected.map((each) => each()))].map((each) => () => each);
    this.#expected.push(label?.at === at ? () => label.name : words);
    return missed;
  }

  #wait(stage: WaiterStage, node: ParserNode, part: unknown): unknown {
    this.#stack.push({ stage, node, at: this.#scanner.at, done: [], index: 0, context: this.#context });
    return part;
  }

  #enter(parser: unknown): unknown {
    if (typeof parser === 'string')
      return this.#scanner.text(parser) ? matched : this.#miss(() => shown(parser));
    const node = (isObject(parser) ? parser : mismatch('Parse', 'a parser', parser)) as ParserNode;
    const { at } = this.#scanner;
    switch (node.kind) {
      case 'rule':
        return this.#enterRule(node.text);
      case 'grammar':
        this.#context = { ...this.#context, rules: asRules(node.rules), entered: undefined };
        return this.#enterRule(node.text);
      case 'oneOf':
        return hasParts(node) ? this.#wait('oneOf', node, node.parts[0]) : this.#miss(() => 'something else');
      case 'seq':
        if (hasParts(node)) return this.#wait('seq', node, node.parts[0]);
        this.#scanner.value = [];
        return matched;
      case 'token':
      case 'convert':
      case 'optional':
      case 'many':
        return this.#wait(node.kind, node, node.parser);
      case 'between':
        return this.#wait('open', node, node.open);
      case 'separatedBy':
        return this.#wait('first item', node, node.parser);
      case 'chain':
        return this.#wait('first operand', node, node.parser);
      case 'named':
        if (this.#context.label?.at !== at)
          this.#context = { ...this.#context, label: { name: node.text, at } };
        return node.parser;
      case 'notAhead':
        this.#wait('notAhead', node, node.parser);
        this.#context = { ...this.#context, isQuiet: true };
        return node.parser;
      default: {
        if (!terminalKinds.has(node.kind)) mismatch('Parse', 'a parser', parser);
        const words = this.#scanner.scan(node);
        return words ? this.#miss(words) : matched;
      }
    }
  }

  #enterRule(name: string): unknown {
    const { rules, entered, label, isQuiet } = this.#context;
    const { at } = this.#scanner;
    for (let each = entered; each?.at === at; each = each.outer) {
      if (each.name === name) refuse('Parse', `the rule '${name}' is left-recursive`);
    }
    this.#context = { rules, entered: { name, at, outer: entered }, label, isQuiet };
    return Object.hasOwn(rules, name) ? rules[name] : refuse('Parse', `there is no rule '${name}'`);
  }

  /** The parser on top goes on with one of its parts. */
  #goOn(top: Waiter, stage: WaiterStage, part: unknown): unknown {
    top.stage = stage;
    return part;
  }

  /** The parser on top is done. */
  #give(value: unknown, at = this.#scanner.at): typeof matched {
    this.#stack.pop();
    this.#scanner.value = value;
    this.#scanner.at = at;
    return matched;
  }

  #leave(top: Waiter): unknown {
    const { node, done } = top;
    const { value, at } = this.#scanner;
    this.#context = top.context;
    switch (top.stage) {
      case 'oneOf':
      case 'optional':
        return this.#give(value);
      case 'token':
        this.#scanner.skipSpaces();
        return this.#give(value);
      case 'convert':
        return this.#give(callWith('Parse', node.operation, [value]));
      case 'seq':
        return done.push(value) < node.parts.length ? node.parts[done.length] : this.#give(done);
      case 'open':
        return this.#goOn(top, 'inside', node.parser);
      case 'inside':
        done[0] = value;
        return this.#goOn(top, 'close', node.close);
      case 'close':
        return this.#give(done[0]);
      case 'first item':
      case 'item':
      case 'many':
        if (at === top.at && top.stage !== 'first item') refuse('Parse', readsNothing);
        done.push(value);
        top.at = at;
        return top.stage === 'many' ? node.parser : this.#goOn(top, 'separator', node.separator);
      case 'separator':
        return this.#goOn(top, 'item', node.parser);
      case 'first operand':
      case 'operand':
        if (at === top.at && top.stage === 'operand') refuse('Parse', readsNothing);
        done[0] = top.stage === 'operand' ? callWith('Parse', node.operation, [...done, value]) : value;
        top.at = at;
        return this.#goOn(top, 'operator', node.separator);
      case 'operator':
        done[1] = value;
        return this.#goOn(top, 'operand', node.parser);
      case 'notAhead':
        this.#give(undefined, top.at);
        return this.#miss(() => otherThan(node.parser));
    }
  }

  #backtrack(top: Waiter): unknown {
    const { node, done, at } = top;
    this.#context = top.context;
    switch (top.stage) {
      case 'oneOf':
        if (++top.index === node.parts.length) break;
        this.#scanner.at = at;
        return node.parts[top.index];
      case 'optional':
        return this.#give(node.fallback, at);
      case 'notAhead':
        return this.#give(undefined, at);
      case 'first item':
      case 'separator':
      case 'item':
      case 'many':
        return this.#give(done, at);
      case 'operator':
      case 'operand':
        return this.#give(done[0], at);
    }
    this.#stack.pop();
    return missed;
  }
}

function hasParts({ parts }: ParserNode): boolean {
  return Array.isArray(parts) ? parts.length > 0 : mismatch('Parse', arrayOfParsers, parts);
}

function asRules(rules: unknown): Record<string, unknown> {
  return isObject(rules) ? computed(rules) : mismatch('Parse', objectOfRules, rules);
}

export function parsed(parser: unknown, text: string): unknown {
  return new Machine(text).run(parser);
}
