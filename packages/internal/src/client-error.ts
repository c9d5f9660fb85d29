/** Marks an error as caused by a client's input. Express, Fastify and Koa answer with that status. */
export function fromClient<E extends Error>(error: E): E & { statusCode: 400 } {
  return Object.assign(error, { statusCode: 400 as const });
}
