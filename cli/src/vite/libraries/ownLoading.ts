import { closableLoading } from '@portico/shared/contract'
import type { Plugin } from 'vite'

/** For an app that has its own Element Plus: in development, and with `bundle`. */
export function ownLoading(): Plugin {
  return {
    ...closableLoading(),
    config: () => ({ optimizeDeps: { rolldownOptions: { plugins: [closableLoading()] } } }),
  }
}
