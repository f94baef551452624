/** Runs work one piece at a time. A file takes many times its size while it is unpacked. */
export function createQueue(): <Result>(work: () => Promise<Result>) => Promise<Result> {
  let last: Promise<void> = Promise.resolve()
  return (work) => {
    const turn = last.then(work)
    last = turn.then(ignore, ignore)
    return turn
  }
}

function ignore(): void {}
