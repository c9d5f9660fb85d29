declare const process: { readonly env: Readonly<Record<string, string | undefined>> };

/** For tests: the first under `npm test`, and the second under `npm run test:slow`. */
export function scaled<A>(quick: A, thorough: A): A {
  return process.env.X_THOROUGH ? thorough : quick;
}
