import { admit, type Actor } from '../../access/actors/admit.ts'
import type { Write } from '../../access/store/openAccessStore.ts'
import type { Routes, Services } from '../../platform/http/Routes.ts'
import { languageOf } from '../../platform/i18n/languages.ts'
import type { Message } from '../../platform/i18n/message.ts'
import { Refusal } from '../../platform/refusals/Refusal.ts'
import { ACTS, leavers, type Act } from './acts.ts'
import { describeChange } from './describeChange.ts'
import { describeFactor } from './describeFactor.ts'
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
      const act: Act = ACTS[body.act]
      const admitted = { ...actor, ...admit(actor.snapshot, actor.user, [act.code]) }
      try {
        const values = (await act.fetch?.(request, body.id ?? '', body.values)) ?? body.values
        const lines = await consequencesOf(app.services, admitted, body, values)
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
  services: Services,
  actor: Actor,
  { act, id = '' }: Intent,
  values: unknown,
): Promise<Message[]> {
  const users = act === 'role.leave' ? leavers(values) : undefined
  const { db, access, settings } = services
  async function work(write: Write) {
    await ACTS[act].run(write, { id, values, settings, services })
    return write.before
  }
  // As in `changeReleases`, a release is not held to the check on gains.
  const { result: before, after } = await (ACTS[act].code === 'system:app:publish'
    ? access.changeUnguarded((change) => work({ ...change, actor }), { dryRun: true })
    : access.changeModel(actor, work, { dryRun: true, users }))
  return [
    ...(await describeChange(db, actor, before, after, users && { role: id, users })),
    ...(await describeFactor(services, actor, before, after)),
  ]
}
