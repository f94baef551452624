// Takes the place of the shell's `loadRelease`: the apps are lazy chunks of the shell's own build.
import type { SessionApp } from '@portico/shared/access'
import type { Host } from '@portico/shared/host'

const APPS = {
  system: () => import('../../apps/system/src/app.ts'),
  business: () => import('../../apps/business/src/app.ts'),
}

export const idOf = ({ name }: SessionApp): string => name

export async function loadRelease({ name }: SessionApp): Promise<object> {
  const { lifecycles, views } = (await APPS[name as keyof typeof APPS]()).default
  const mount = (portico: Host): Promise<void> => lifecycles.mount({ portico })
  return { views, mount, unmount: lifecycles.unmount }
}
