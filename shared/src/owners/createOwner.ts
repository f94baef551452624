import { traceRejections } from '../uncaught/traceRejections.ts'
import { acting } from './acting.ts'
import { actor } from './callers.ts'
import { ownConnections } from './connections.ts'
import { ownHandlers } from './handlers.ts'
import { ownListeners } from './listeners.ts'
import { ownLookups } from './lookups.ts'
import { ownNodes } from './nodes.ts'
import { owners, type Owner } from './owner.ts'
import { ownInsertedRules } from './styles.ts'
import { ownTimers } from './timers.ts'

type Traits = Omit<Owner, 'loaded' | 'running' | 'stops' | 'things'>

/** From now on, what this app's code leaves in the document is there only while it runs. */
export function createOwner(traits: Traits): Owner {
  if (owners.size === 0) shareDocument()
  const owner: Owner = { ...traits, loaded: false, running: false, stops: 0, things: new Set() }
  owners.add(owner)
  return owner
}

function shareDocument(): void {
  acting.owner = actor
  traceRejections()
  ownTimers()
  for (const target of [window, document, document.documentElement, document.body]) {
    ownHandlers(target, ownListeners(target))
  }
  ownConnections()
  ownNodes()
  ownInsertedRules()
  ownLookups()
}
