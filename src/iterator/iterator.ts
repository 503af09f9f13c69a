// The iterator as a value, and the checks that every operation on one begins with.
import type { Failure } from '../kernel/failure/failure.js';
import { mismatch, type Mismatch } from '../kernel/failure/mismatch.js';
import { accessOf, type Access, type Category, type Cell } from '../kernel/sequence/access.js';
import { isIterator, position, type IteratorAt } from '../kernel/sequence/iterator.js';
import type { Sequence } from '../kernel/sequence/read.js';
import type { Untyped } from '../kernel/type/basic.js';
import type { IsAny } from '../kernel/type/tests.js';

/** A step through a forward-only sequence. It is remembered, so that iterators can share it. */
interface ForwardLink {
  readonly cell: Cell | undefined;
  next(): ForwardLink;
}

function chain(cells: Iterator<Cell, unknown>): ForwardLink {
  const step = cells.next();
  let following: ForwardLink | undefined;
  return { cell: step.done ? undefined : step.value, next: () => (following ??= chain(cells)) };
}

function walked(start: ForwardLink, steps: number): ForwardLink | undefined {
  let link = start;
  for (let step = 0; step < steps; step++) {
    if (!link.cell) return undefined;
    link = link.next();
  }
  return link;
}

export class SequenceIterator implements IteratorAt {
  readonly #access: Access;
  #link: ForwardLink | undefined;

  constructor(
    readonly sequence: unknown,
    readonly index: number,
    source: Access,
    link?: ForwardLink,
  ) {
    this.#access = source;
    this.#link = link;
    Object.freeze(this);
  }

  get [position](): true {
    return true;
  }

  get category(): Category {
    return this.#access.category;
  }

  /** Nothing at the end. */
  cell(): Cell | undefined {
    if (this.category === 'forward') return this.#reached()?.cell;
    return this.index < this.#access.size() ? this.#access.cell(this.index) : undefined;
  }

  /** Nothing if that is out of range. Only the caller knows whether moving backward is allowed. */
  moved(steps: number): SequenceIterator | undefined {
    const index = this.index + steps;
    if (this.category === 'forward') {
      const here = this.#reached();
      const link = here && walked(here, steps);
      return link && new SequenceIterator(this.sequence, index, this.#access, link);
    }
    const inRange = index >= 0 && index <= this.#access.size();
    return inRange ? new SequenceIterator(this.sequence, index, this.#access) : undefined;
  }

  #reached(): ForwardLink | undefined {
    return (this.#link ??= walked(chain(this.#access.cells()[Symbol.iterator]()), this.index));
  }
}

export function iteratorAt(name: string, sequence: unknown, index: number): SequenceIterator {
  return new SequenceIterator(sequence, index, accessOf(name, sequence));
}

type EachIterator<It, Name extends string> =
  It extends IteratorAt ?
    unknown extends It['sequence'] ?
      IteratorAt<It['sequence'] & Sequence, It['index']>
    : It
  : It extends Failure ? It
  : Mismatch<Name, 'an iterator', It>;

/** An iterator, or the failure of the operation `Name`. */
export type AsIterator<It, Name extends string> =
  [It] extends [never] ? Mismatch<Name, 'an iterator', It>
  : IsAny<It> extends true ? IteratorAt<Untyped[]>
  : EachIterator<It, Name>;

export function asIterator(name: string, value: unknown): SequenceIterator {
  return isIterator(value) ? (value as SequenceIterator) : mismatch(name, 'an iterator', value);
}
