import { admit, type Actor } from '../../access/actors/admit.ts'
import type { Routes, Services } from '../../platform/http/Routes.ts'
import { languageOf } from '../../platform/i18n/languages.ts'
import type { Message } from '../../platform/i18n/message.ts'
import { Refusal } from '../../platform/refusals/Refusal.ts'
import { ACTS, leavers } from './acts.ts'
import { describeChange } from './describeChange.ts'
import { Consequences, Intent } from './schemas.ts'

export const consequenceRoutes: Routes = async (app) => {
  app.post(
    '/consequences',
    {
      config: { permission: [...new Set(Object.values(ACTS).map(({ code }) => code))] },
      schema: {
        description: 'What a write would take away, and from how many. It changes nothing.',
        body: Intent,
        response: { 200: Consequences },
      },
    },
    async (request) => {
      const { actor, body } = request
      const language = languageOf(request)
      const admitted = { ...actor, ...admit(actor.snapshot, actor.user, [ACTS[body.act].code]) }
      try {
        const lines = await consequencesOf(app.services, admitted, body)
        return { lines: lines.map((line) => language.word(line)) }
      } catch (error) {
        if (!(error instanceof Refusal) || error.status >= 500) throw error
        return { lines: [], refusal: language.word(error.wording) }
      }
    },
  )
}

/** Runs the real write and undoes it, so that no rule is written twice. */
async function consequencesOf(
  { db, access, settings }: Services,
  actor: Actor,
  { act, id = '', values }: Intent,
): Promise<Message[]> {
  const users = act === 'role.leave' ? leavers(values) : undefined
  const { result: before, after } = await access.changeModel(
    actor,
    async (write) => {
      await ACTS[act].run(write, { id, values, settings })
      return write.before
    },
    { dryRun: true, users },
  )
  return describeChange(db, actor, before, after, users && { role: id, users })
}
