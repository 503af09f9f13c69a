// The learner's work. Each exercise has a key of its own, so a damaged value or a second tab cannot undo the others.
// docs/using-the-playground.md states the format.

const version = 1;
const keyOf = (id: string) => `typefold-exercise:${id}`;

export interface Work {
  code: string;
  /** Whether the checks have ever passed. */
  solved: boolean;
}

interface Store {
  getItem(key: string): string | null;
  setItem(key: string, value: string): void;
}

export class Progress {
  /** What the store refused, which lasts as long as the page. */
  private readonly unsaved = new Map<string, Work>();

  /** A function, as a browser that blocks storage throws at the mere mention of it. */
  constructor(private readonly store: () => Store) {}

  of(id: string): Work | undefined {
    if (this.unsaved.has(id)) return this.unsaved.get(id);
    const { version: found, code, solved } = this.stored(id);
    const isWhole = found === version && typeof code === 'string' && typeof solved === 'boolean';
    return isWhole ? { code, solved } : undefined;
  }

  /** Whether the work will outlast the page. What a later version stored is never overwritten. */
  save(id: string, work: Work): boolean {
    this.unsaved.set(id, work);
    if (Number(this.stored(id).version) > version) return false;
    try {
      this.store().setItem(keyOf(id), JSON.stringify({ version, ...work }));
    } catch {
      return false;
    }
    this.unsaved.delete(id);
    return true;
  }

  private stored(id: string): Record<string, unknown> {
    try {
      return JSON.parse(this.store().getItem(keyOf(id)) ?? '{}') ?? {};
    } catch {
      return {};
    }
  }
}
