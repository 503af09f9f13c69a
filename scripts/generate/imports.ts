// The import and export statements of a generated file.
import { posix } from 'node:path';

export interface Reference {
  name: string;
  /** The file that declares it, from src and without the extension. */
  module: string;
  isType: boolean;
  as?: string;
}

/** One statement for each file that `references` come from, as written in the file `from`. */
export function statements(keyword: 'import' | 'export', references: Reference[], from: string): string {
  const modules = [...new Set(references.map(({ module }) => module))];
  return modules
    .map((module) => {
      const own = references.filter((each) => each.module === module);
      const areTypes = own.every(({ isType }) => isType);
      const names = own.map(
        ({ name, as, isType }) => `${isType && !areTypes ? 'type ' : ''}${name}${as ? ` as ${as}` : ''}`,
      );
      const path = posix.relative(posix.dirname(from), module).replace(/^(?!\.)/, './');
      return `${keyword} ${areTypes ? 'type ' : ''}{ ${names.join(', ')} } from '${path}.js';\n`;
    })
    .join('');
}
