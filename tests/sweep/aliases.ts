// Every operation as the body of a user's generic alias.
import { generics, type Generic } from './generic.js';
import { typesOnly } from './operations.js';

export type Alias = Pick<Generic, 'typeParameters' | 'type' | 'typeArguments'>;

const overOneType = (pattern: string): Alias => ({
  typeParameters: '<P0>',
  type: pattern.replace(/(?<![\w."])[A-Za-z_]/g, 't.$&').replace('$', 'P0'),
  typeArguments: '<[1]>',
});

const typeOperations = Object.keys(typesOnly);

export const aliases: Alias[] = [...generics, ...typeOperations.map(overOneType)];

/** The operation's lazy form, applied to the parameters. */
export const lambdaAliases: Alias[] = [
  ...generics.filter(({ row }) => row.lazily).map((generic) => ({ ...generic, type: generic.appliedType })),
  ...typeOperations
    .filter((pattern) => !pattern.includes('<union.'))
    .map((pattern) => overOneType(`Apply<lazy.${pattern.replace('$', '_1')}, $>`)),
];
