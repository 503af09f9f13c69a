import { join } from 'node:path';
import ts from 'typescript';
import { root } from './root.js';

export interface Exports {
  types: string[];
  values: string[];
}

/** The names that a built entry point exports. A namespace's are dotted, and `lazy` is an entry point of its own. */
export function exportsOf(entry: string): Exports {
  const file = join(root, 'dist', `${entry}.d.ts`);
  const program = ts.createProgram([file], { module: ts.ModuleKind.NodeNext, noLib: true, types: [] });
  const checker = program.getTypeChecker();
  const found: Exports = { types: [], values: [] };

  function visit(module: ts.Symbol, prefix: string) {
    for (const exported of checker.getExportsOfModule(module)) {
      const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
      const name = prefix + exported.name;
      if (symbol.flags & ts.SymbolFlags.Module) {
        if (name !== 'lazy') visit(symbol, `${name}.`);
        continue;
      }
      if (symbol.flags & ts.SymbolFlags.Type) found.types.push(name);
      if (symbol.flags & ts.SymbolFlags.Value) found.values.push(name);
    }
  }

  const source = program.getSourceFile(file);
  const module = source && checker.getSymbolAtLocation(source);
  if (!module) throw new Error(`${file} is missing. Run \`npm run build\` first.`);
  visit(module, '');
  return found;
}
