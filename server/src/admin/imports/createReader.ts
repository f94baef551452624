import type { Language } from '../../platform/i18n/language.ts'
import { listed, message, type Message, type Phrase } from '../../platform/i18n/message.ts'
import { Refusal } from '../../platform/refusals/Refusal.ts'
import type { Log } from './createLog.ts'
import type { ImportQuery, Reading } from './schemas.ts'

export interface Question<Key extends string, Answer extends string> {
  /** Letters and digits. A question is asked once, however many rows raise it. */
  id: string
  row: number
  column: Key | null
  text: Message
  choices: Record<Answer, Phrase>
  /** For a caller that sends no `answers`, where 0.1.0 took the file without asking. */
  assumed?: NoInfer<Answer> | undefined
}

/** Settles what a file means: which system wrote it, and what the admin said of its doubtful parts. */
export interface Reader<Key extends string, Source extends string> {
  source: Source
  /** The admin's answer. Without one the file has an error, so nothing is stored on a guess. */
  ask<Answer extends string>(question: Question<Key, Answer>): Answer | undefined
  /** For the report, once every row has been read. */
  reading(): Reading
}

interface Options<Key extends string, Source extends string> {
  /** The systems that a file can be read as, with their names. */
  sources: Record<Source, Phrase>
  recognised: NoInfer<Source>
  query: Pick<ImportQuery, 'source' | 'answers'> & { language: Language }
  log: Log<Key>
}

export function createReader<Key extends string, Source extends string>({
  sources,
  recognised,
  query: { source = recognised, answers, language },
  log,
}: Options<Key, Source>): Reader<Key, Source> {
  if (!isKeyOf(sources, source)) {
    const known = listed(Object.keys(sources), 'or')
    throw new Refusal(400, message('imports.noSource', { source, known }), 'source')
  }
  const given = answers?.split(',') ?? []
  const questions = new Map<string, Reading['questions'][number]>()
  const choicesOf = (names: Record<string, Phrase>) =>
    Object.entries(names).map(([value, name]) => ({ value, label: language.word(name) }))

  return {
    source,
    ask({ id, row, column, text, choices, assumed }) {
      const said = given.findLast((pair) => pair.startsWith(`${id}:`))?.slice(id.length + 1)
      const answer = answers === undefined ? assumed : said
      const known = answer !== undefined && isKeyOf(choices, answer) ? answer : undefined
      const earlier = questions.get(id)
      if (earlier && (known !== undefined || earlier.answer === null)) return known
      const asked = { id, text: language.word(text), choices: choicesOf(choices) }
      questions.set(id, { ...asked, answer: known ?? null })
      if (known === undefined) {
        const ways = asked.choices.map(({ value, label }) => `answers=${id}:${value} (${label})`)
        log.error(row, column, message('imports.unanswered', { text, ways: listed(ways, 'or') }))
      } else if (answers === undefined) {
        log.warn(row, column, message('imports.assumed', { text, answer: choices[known] }))
      }
      return known
    },
    reading: () => ({
      source,
      recognised,
      sources: choicesOf(sources),
      questions: [...questions.values()],
    }),
  }
}

function isKeyOf<Name extends string>(names: Record<Name, unknown>, name: string): name is Name {
  return Object.hasOwn(names, name)
}
