// One replica of the local cluster. Given builds as arguments, it also sets up the demo.
import { openPortal, readSettings } from '@portico/server'
import { seedDemo } from '../../program/src/demo/seedDemo.ts'
import { runUntilStopped } from '../../program/src/process/runUntilStopped.ts'
import { distOf, SHELL } from '../build/buildChanged.ts'

export type Seeded = Awaited<ReturnType<typeof seedDemo>> & { noticeToken?: string }

await runUntilStopped(async () => {
  const builds = process.argv.slice(2)
  const settings = readSettings(process.env)
  const portal = await openPortal(settings, { shellDir: distOf(SHELL) })
  for (const build of builds) await portal.publish(build)
  const seeded = builds.length > 0 ? await seedDemo(portal, settings) : {}
  const serviceUrl = process.env['BUSINESS_URL']
  if (serviceUrl) await portal.setApiUrl('business', serviceUrl)
  const noticeToken = serviceUrl && (await portal.renewNoticeToken('business'))

  await portal.listen()
  process.send?.({ ...seeded, noticeToken })
  return portal.close
})
