import { createInterface } from 'node:readline'
import { Writable } from 'node:stream'

export interface Questions {
  ask(question: string, options?: { secret?: boolean }): Promise<string>
  close(): void
}

/** Asks on stderr. Each answer is a line of stdin, which a person types or a script pipes in. */
export function openQuestions(): Questions {
  const { stdin: input, stderr } = process
  let echoes = false
  const output = new Writable({
    write: (chunk, _encoding, done) => (echoes && stderr.write(chunk), done()),
  })
  const terminal = Boolean(input.isTTY)
  const reader = createInterface({ input, output, terminal, historySize: 0 })
  const lines = reader[Symbol.asyncIterator]()

  return {
    async ask(question, { secret = false } = {}) {
      const prompt = `${question}: `
      reader.setPrompt(prompt)
      stderr.write(prompt)
      echoes = !secret
      const { done, value } = await lines.next()
      echoes = false
      if (secret || done || !terminal) stderr.write('\n')
      if (done || !value) throw new Error(`There was no answer to “${question}”.`)
      return value
    },
    close: () => reader.close(),
  }
}
