import type { View } from '@portico/shared/core'
import type { ComponentType } from 'react'
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import { useView, useViewState, ViewContext } from './view.ts'

/** Each tab and widget is a React root of its own. */
export function render(view: View): () => void {
  const root = createRoot(view.container, { onUncaughtError: view.fail })
  // The portal takes its placeholder away as soon as this returns.
  flushSync(() =>
    root.render(
      <ViewContext value={view}>
        <Root />
      </ViewContext>,
    ),
  )
  return () => root.unmount()
}

/** Put your providers here, such as a component library's. */
function Root() {
  const Component = useView().component as ComponentType
  return <Component {...useViewState().props} />
}
