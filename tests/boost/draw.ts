// Seeded random arguments. Preconditions hold by construction, so nothing here computes an answer.
import { createHash } from 'node:crypto';
import { call, constant, list, type Expression, type Kind, type Library } from './library.js';

const deepestNesting = 2;

export class Draw {
  private drawn = 0;
  private depth = 0;

  constructor(
    private readonly seed: string,
    private readonly libraries: Library[],
  ) {}

  /** Both ends are included. */
  between(low: number, high: number) {
    const bits = createHash('sha256').update(`${this.seed} ${this.drawn++}`).digest().readUInt32BE();
    return low + (bits % (high - low + 1));
  }

  oneIn(chances: number) {
    return this.between(1, chances) === 1;
  }

  pick<T>(choices: readonly T[]) {
    return choices[this.between(0, choices.length - 1)];
  }

  several<T>(count: number, make: () => T) {
    return Array.from({ length: count }, make);
  }

  /** The arguments, or none. */
  optional(...args: Expression[]) {
    return this.oneIn(3) ? [] : args;
  }

  /** The range is small, so that lists have repeats and searches have hits. */
  literal(low = -3, high = 5) {
    return constant(this.between(low, high));
  }

  divisor() {
    return constant(this.pick([-3, -2, 2, 3, 4]));
  }

  int() {
    return this.nested('int') ?? this.literal();
  }

  large() {
    return this.nested('int') ?? this.literal(-99_999, 99_999);
  }

  bool() {
    return this.nested('bool') ?? constant(this.oneIn(2));
  }

  literals(length: number) {
    return list(this.several(length, () => this.literal()));
  }

  ints() {
    return this.nested('ints', 'mapped') ?? this.literals(this.between(0, 7));
  }

  /** A view of integers, or at the deepest level a list of them. */
  view() {
    return this.depth < deepestNesting ? this.any('view') : this.ints();
  }

  /** A list of integers with just this length. */
  sized(length: number) {
    const literals = this.literals(length);
    if (!this.oneIn(3)) return literals;
    const { library, operation } = this.pick(
      this.entries().filter(({ operation }) => operation.gives === 'mapped'),
    );
    return call(library, operation, [literals, ...this.deeper(() => operation.draw(this)).slice(1)]);
  }

  nonEmpty() {
    return this.sized(this.between(1, 7));
  }

  lists(count: number, longest: number) {
    return list(this.several(count, () => this.literals(this.between(0, longest))));
  }

  /** An algorithm's optional inserter. A nested algorithm gets none, as that would change what it gives. */
  output() {
    return this.depth > 0 || this.oneIn(3) ? [] : [this.any('inserter')];
  }

  /** The first operation of this name, on these arguments. */
  call(name: string, ...args: Expression[]) {
    const entry = this.entries().find(({ operation }) => operation.name === name);
    if (!entry) throw new Error(`No library has the operation ${name}.`);
    return call(entry.library, entry.operation, args);
  }

  private entries() {
    return this.libraries.flatMap((library) =>
      library.operations.map((operation) => ({ library, operation })),
    );
  }

  private deeper(make: () => Expression[]) {
    this.depth++;
    const made = make();
    this.depth--;
    return made;
  }

  private any(...kinds: Kind[]) {
    const { library, operation } = this.pick(
      this.entries().filter(({ operation }) => kinds.includes(operation.gives)),
    );
    return call(
      library,
      operation,
      this.deeper(() => operation.draw(this)),
    );
  }

  private nested(...kinds: Kind[]) {
    return this.depth < deepestNesting && this.oneIn(4) ? this.any(...kinds) : undefined;
  }
}
