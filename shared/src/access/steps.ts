/** Long work that yields wherever it can be paused, so that a server can serve others in between. */
export type Steps<Result> = Generator<void, Result>

export function finish<Result>(steps: Steps<Result>): Result {
  for (;;) {
    const step = steps.next()
    if (step.done) return step.value
  }
}
