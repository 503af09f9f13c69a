import { refuse } from '../../kernel/failure/failure.js';
import { asString } from '../../text/machinery/operand.js';
import { oneQuote, shown } from './messages.js';
import type { ParserNode } from './node.js';

// What the terminals read, as functions. scan.ts has the types.

const patterns = {
  identifier: /[A-Za-z_]\w*/y,
  integer: /-?\d+/y,
  decimal: /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y,
  spaces: /\s*/y,
  unicodeEscape: /u[\dA-Fa-f]{4}/y,
};

const escapes = /* @__PURE__ */ new Map(
  Object.entries({ '\\': '\\', '/': '/', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t' }),
);

/** A place in a text. A terminal that matches moves on and leaves its result; one that misses stays where it missed. */
export class Scanner {
  at = 0;
  value: unknown;

  constructor(readonly whole: string) {}

  /** Gives nothing if `terminal` matches, and otherwise a way to say what would have. */
  scan(terminal: ParserNode): (() => string) | undefined {
    const { kind, text } = terminal;
    switch (kind) {
      case 'identifier':
        return this.#match(patterns.identifier) ? undefined : () => 'an identifier';
      case 'integer':
        if (!this.#match(patterns.integer)) return () => 'an integer';
        // Adding zero turns -0 into 0.
        return void (this.value = Number(this.value) + 0);
      case 'decimal':
        return this.#match(patterns.decimal) ? void (this.value = Number(this.value)) : () => 'a number';
      case 'spaces':
        return void this.#match(patterns.spaces);
      case 'chars':
        return this.#run(asString('Parse', text), true) ? undefined : () => `one of ${shown(text)}`;
      case 'charsExcept':
        return this.#run(asString('Parse', text), false) ? undefined : (
            () => `a character other than ${shown(text)}`
          );
      case 'until': {
        const end = this.whole.indexOf(asString('Parse', text), this.at);
        return void this.#take(end < 0 ? this.whole.length : end);
      }
      case 'quoted':
        return this.#quoted(asString('Parse', text));
      default:
        return this.text(asString('Parse', text)) ? undefined : () => shown(text);
    }
  }

  text(wanted: string): boolean {
    if (!this.whole.startsWith(wanted, this.at)) return false;
    this.at += wanted.length;
    this.value = wanted;
    return true;
  }

  skipSpaces(): void {
    patterns.spaces.lastIndex = this.at;
    patterns.spaces.test(this.whole);
    this.at = patterns.spaces.lastIndex;
  }

  #take(end: number): true {
    this.value = this.whole.slice(this.at, end);
    this.at = end;
    return true;
  }

  #match(pattern: RegExp): boolean {
    pattern.lastIndex = this.at;
    return pattern.test(this.whole) && this.#take(pattern.lastIndex);
  }

  #characterAt(at: number): string {
    return this.whole.slice(at, at + ((this.whole.codePointAt(at) ?? 0) > 0xffff ? 2 : 1));
  }

  #run(set: string, wanted: boolean): boolean {
    let end = this.at;
    for (
      let next = this.#characterAt(end);
      next && set.includes(next) === wanted;
      next = this.#characterAt(end)
    )
      end += next.length;
    return end > this.at && this.#take(end);
  }

  #quoted(quote: string): (() => string) | undefined {
    if ([...quote].length !== 1) refuse('Parse', oneQuote);
    if (!this.text(quote)) return () => shown(quote);
    let content = '';
    while (!this.text(quote)) {
      const next = this.whole.charAt(this.at);
      if (next < ' ') return () => shown(quote);
      this.at++;
      const character = next === '\\' ? this.#escape(quote) : next;
      if (character === undefined) return () => 'an escape';
      content += character;
    }
    return void (this.value = content);
  }

  #escape(quote: string): string | undefined {
    if (this.text(quote)) return quote;
    if (this.#match(patterns.unicodeEscape))
      return String.fromCharCode(parseInt(String(this.value).slice(1), 16));
    const character = escapes.get(this.whole.charAt(this.at));
    if (character) this.at++;
    return character;
  }
}
