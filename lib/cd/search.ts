/** Long work that pauses often, so that a caller can attend to other things in between. */
export type Search<Result> = Generator<void, Result, void>;

export function finish<Result>(search: Search<Result>): Result {
  for (;;) {
    const step = search.next();
    if (step.done) return step.value;
  }
}
