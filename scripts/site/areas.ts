/** The pages of the reference, each named after the folder of src that it covers. */
export const areas = [
  { folder: 'kernel', title: 'Basics' },
  { folder: 'lambda', title: 'Lambdas' },
  { folder: 'logic', title: 'Logic and assertions' },
  { folder: 'number', title: 'Numbers' },
  { folder: 'sequence', title: 'Sequences' },
  { folder: 'algorithm', title: 'Algorithms' },
  { folder: 'keyed', title: 'Algorithms by key' },
  { folder: 'iterator', title: 'Iterators' },
  { folder: 'container', title: 'Containers' },
  { folder: 'view', title: 'Views' },
  { folder: 'adapted', title: 'Adapted objects' },
  { folder: 'functional', title: 'Function adapters' },
  { folder: 'text', title: 'Text' },
  { folder: 'record', title: 'Records' },
  { folder: 'union', title: 'Unions' },
  { folder: 'boost', title: 'Boost spellings' },
];
