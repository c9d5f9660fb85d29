// One source of an async merge, whose pending read can be abandoned so that the source can be closed.

import { isAsyncIterable } from "@x/internal/values";

/** The rejection of a read that was abandoned. */
export const INTERRUPTED: Error = /* @__PURE__ */ new Error("the merge was closed");

export class SourceReader<A> {
  readonly #source: AsyncIterable<A> | Iterable<A>;
  #iterator: AsyncIterator<A> | Iterator<A> | undefined;
  #state: "unread" | "idle" | "waiting" | "ended" = "unread";
  #isInterrupted = false;
  #rejectPending: ((reason: Error) => void) | undefined;

  constructor(source: AsyncIterable<A> | Iterable<A>) {
    this.#source = source;
  }

  next(): Promise<IteratorResult<A>> {
    return new Promise((resolve, reject) => {
      if (this.#isInterrupted) return reject(INTERRUPTED);
      this.#rejectPending = reject;
      this.#read().then(resolve, reject);
    });
  }

  /** Rejects the pending read and any later one. */
  interrupt(): void {
    this.#isInterrupted = true;
    this.#rejectPending?.(INTERRUPTED);
  }

  async close(): Promise<void> {
    const state = this.#state;
    if (state === "ended") return;
    const closing = Promise.resolve(this.#open().return?.());
    // A Node stream's iterator destroys the stream only if it is paused between two reads.
    if (state !== "idle") destroyStream(this.#source as object);
    // A source closes only after its pending call settles, which may never happen.
    if (state === "waiting") closing.catch(() => undefined);
    else await closing;
  }

  async #read(): Promise<IteratorResult<A>> {
    this.#state = "waiting";
    const result = await this.#open().next();
    this.#state = result.done ? "ended" : "idle";
    return result;
  }

  #open(): AsyncIterator<A> | Iterator<A> {
    const source = this.#source;
    return (this.#iterator ??= isAsyncIterable(source)
      ? source[Symbol.asyncIterator]()
      : source[Symbol.iterator]());
  }
}

function destroyStream(source: { pipe?: unknown; destroy?: unknown } & object): void {
  const { pipe, destroy } = source;
  if (typeof pipe === "function" && typeof destroy === "function") destroy.call(source);
}
