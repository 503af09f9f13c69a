const capitalized = (name: string) => name.charAt(0).toUpperCase() + name.slice(1);

/** Whether two names stand for one thing, as `type Foo` and `const foo` do. */
export const areTwins = (a: string, b: string) => capitalized(a) === capitalized(b);
