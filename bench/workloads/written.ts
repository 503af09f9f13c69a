/** A type that JSON cannot spell, such as a union. */
export class Written {
  constructor(readonly source: string) {}
}

/** A value as a type: its JSON, with each `Written` in place. */
export function typeOf(value: unknown): string {
  if (value instanceof Written) return value.source;
  if (Array.isArray(value)) return `[${value.map(typeOf).join()}]`;
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  const members = Object.entries(value).map(([key, member]) => `${JSON.stringify(key)}:${typeOf(member)}`);
  return `{${members.join()}}`;
}

export const unionOf = (values: readonly unknown[]) => new Written(values.map(typeOf).join(' | '));
