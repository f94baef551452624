const waiting: string[] = []

/** Writes the lines of one turn of the event loop together: a write costs more than a small call. */
export function logToStderr(line: string): void {
  if (waiting.push(line) === 1) setImmediate(flush)
}

function flush(): void {
  if (waiting.length > 0) console.error(waiting.splice(0).join('').trimEnd())
}

process.on('exit', flush)
