// Errors caused by a client's input, such as a bad cursor or sort parameter.

/** Adds `statusCode: 400` and a stable `code` to an error. Express, Fastify and Koa respond with that status. */
export function asClientError<E extends Error>(error: E, code: string): E & { statusCode: 400 } {
  return Object.assign(error, { statusCode: 400 as const, code });
}
