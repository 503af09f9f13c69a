export type { Adapted, AdaptedAssoc } from './adapted.js';
export { adaptAdt, adaptAssocAdt } from './adt.js';
export { adaptAssocStruct, adaptAssocStructNamed, adaptStruct, adaptStructNamed } from './struct.js';
