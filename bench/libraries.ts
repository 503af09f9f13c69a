/** Package names: ours, then the peers. */
export const libraries = ['typefold', 'hotscript', 'hkt-toolbelt'] as const;

export type Library = (typeof libraries)[number];
