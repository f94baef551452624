import { isCode, prefixOf, shapeOf, type Manifest } from '@portico/shared/contract'
import { declarationsOf } from '../../access/model/declarationsOf.ts'
import type { Snapshot } from '../../access/model/loadSnapshot.ts'
import { ownerOf } from '../../access/model/ownerOf.ts'
import { about, message } from '../../platform/i18n/message.ts'
import { Refusal } from '../../platform/refusals/Refusal.ts'

/** Refuses a release that claims codes of others, or a page of the back end's that another has. */
export function checkClaims(
  snapshot: Snapshot,
  { backend }: { backend: boolean },
  manifest: Manifest,
): void {
  if (backend) return checkReplaced(snapshot, manifest)
  const { name: app, pages } = manifest
  const path = pages.find(({ replaces }) => replaces)?.replaces
  if (path) throw new Refusal(409, message('backend.notMarked', { app, path }), 'backend')
  if (manifest.backend) throw new Refusal(409, message('backend.writtenFor', { app }), 'backend')

  for (const { code } of declarationsOf(manifest).map(({ settings }) => settings)) {
    if (!code) continue
    if (!isCode(code)) throw new Refusal(400, about(code, message('fields.badCode')))
    const owner = prefixOf(code) === app ? app : ownerOf(snapshot, prefixOf(code))
    if (owner === app) continue
    throw new Refusal(
      400,
      owner
        ? message('releases.othersCode', { app, code, owner })
        : message('releases.nobodysCode', { app, code }),
    )
  }
}

function checkReplaced({ apps }: Snapshot, manifest: Manifest): void {
  const others = [...apps.values()].filter(({ name }) => name !== manifest.name)
  const owners = new Map(
    others.flatMap(({ name, manifest: live, stagedManifest: staged }) =>
      [...replacedBy(live), ...replacedBy(staged)].map((path) => [shapeOf(path), name]),
    ),
  )
  for (const path of replacedBy(manifest)) {
    const owner = owners.get(shapeOf(path))
    if (owner) throw new Refusal(409, message('backend.claimed', { path, owner }))
    owners.set(shapeOf(path), manifest.name)
  }
}

export function replacedBy(manifest: Manifest | undefined): string[] {
  return manifest?.pages.flatMap(({ replaces }) => replaces ?? []) ?? []
}
