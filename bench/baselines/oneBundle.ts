// Takes the place of the shell's `loadModule`: the apps are lazy chunks of the shell's own build.
import type { SessionApp } from '@portico/shared/contract'
import type { AppModule, Host } from '@portico/shared/host'

const APPS = import.meta.glob<AppModule>('../../apps/*/src/app.ts')

export async function loadModule({ name }: SessionApp): Promise<object> {
  const load = APPS[`../../apps/${name}/src/app.ts`]
  if (!load) throw new Error(`The bundle has no app "${name}".`)
  const { lifecycles, views } = (await load()).default
  const mount = (portico: Host): Promise<void> => lifecycles.mount({ portico })
  return { views, mount, unmount: lifecycles.unmount }
}
