import type { Manifest } from '@portico/shared/contract'
import { declarationsOf } from '../../access/model/declarationsOf.ts'
import type { Change } from '../../access/store/openAccessStore.ts'
import { batchesOf } from '../../platform/database/batchesOf.ts'
import { freeKey, lastOrder } from './placing.ts'

/** Adds the nodes that are new in a manifest and renews the others' defaults. It removes none. */
export async function declareNodes({ tx, before }: Change, manifest: Manifest): Promise<void> {
  const theirs = before.nodes.releasedBy(manifest.name)
  const known = new Map(theirs.map((node) => [node.declaration, node]))
  const declared = declarationsOf(manifest).map((declaration) => ({
    ...declaration,
    key: known.get(declaration.id)?.key ?? freeKey(before, declaration.name),
  }))
  const keys = new Map(declared.map(({ name, key }) => [name, key]))

  const rows = declared.map(({ id, key, type, widget, settings }) => {
    const parent = settings.parent ? keys.get(settings.parent) : null
    // An app does not choose its place among the others.
    const order = settings.order ?? known.get(id)?.defaults.order ?? lastOrder(before, null)
    const defaults = JSON.stringify({ ...settings, parent, order })
    return { key, type, app: manifest.name, widget, declaration: id, defaults, edits: '{}' }
  })
  for (const batch of batchesOf(rows)) {
    await tx
      .insertInto('nodes')
      .values(batch)
      .onConflict((conflict) =>
        conflict.column('key').doUpdateSet((eb) => ({ defaults: eb.ref('excluded.defaults') })),
      )
      .execute()
  }
}
