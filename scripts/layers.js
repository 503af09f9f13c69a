/** The folders of src. Each imports only from those before it, so there can be no cycle between them. */
export const layers = [
  ['kernel'],
  ['lambda'],
  ['logic', 'number'],
  ['sequence', 'iterator'],
  ['algorithm'],
  ['container', 'view', 'adapted', 'functional'],
  ['text', 'record', 'union'],
  ['keyed'],
  ['parse', 'boost'],
].flat();

/** The folders whose operations are exported under the folder's name, as in `text.split`. */
export const namespaces = ['text', 'record', 'union'];
