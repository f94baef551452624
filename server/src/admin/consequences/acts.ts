import type { Manifest } from '@portico/shared/contract'
import type { FastifyRequest } from 'fastify'
import { z } from 'zod'
import type { SystemCode } from '../../access/actors/admit.ts'
import type { Write } from '../../access/store/openAccessStore.ts'
import { adoptManifest } from '../../apps/hosted/adoptManifest.ts'
import { hostedAppOf } from '../../apps/hosted/hostedAppOf.ts'
import { readHostedApp } from '../../apps/hosted/readHostedApp.ts'
import { AppEdit, AppRefresh } from '../../apps/registry/schemas.ts'
import { deleteApp, updateApp } from '../../apps/registry/writes.ts'
import { promote, rollBack } from '../../apps/releases/switchRelease.ts'
import { DepartmentEdit, DepartmentMove } from '../../organisation/departments/schemas.ts'
import * as departments from '../../organisation/departments/writes.ts'
import { NodeCreate, NodeEdit, NodeMove } from '../../organisation/menus/schemas.ts'
import { createNode, deleteNode, moveNode, updateNode } from '../../organisation/menus/writes.ts'
import { RoleEdit } from '../../organisation/roles/schemas.ts'
import { deleteRole, updateRole } from '../../organisation/roles/writes.ts'
import { UsersUpdate } from '../../organisation/users/schemas.ts'
import { updateUsers } from '../../organisation/users/updateUsers.ts'
import type { Services } from '../../platform/http/Routes.ts'
import { message } from '../../platform/i18n/message.ts'
import { Refusal } from '../../platform/refusals/Refusal.ts'
import { Id } from '../../platform/schemas/fields.ts'
import type { Settings } from '../../platform/settings/readSettings.ts'

interface Given {
  id: string
  values: unknown
  settings: Settings
  services: Services
}

export interface Act {
  code: SystemCode
  /** What to run with in place of the values. Other writes must not wait for another server. */
  fetch?(request: FastifyRequest, id: string, values: unknown): Promise<unknown>
  run(write: Write, given: Given): Promise<unknown>
}

const Promoted = z.strictObject({ version: z.string() })

/** The writes that can be tried first. Each takes the input of its route, and needs its code. */
export const ACTS = {
  'menu.add': {
    code: 'system:menu:add',
    run: (write, { values, settings }) => createNode(write, settings, read(NodeCreate, values)),
  },
  'menu.edit': {
    code: 'system:menu:edit',
    run(write, { id, values, settings }) {
      const { version, ...input } = read(NodeEdit, values)
      return updateNode(write, settings, id, input, version)
    },
  },
  'menu.move': {
    code: 'system:menu:edit',
    run: (write, { id, values, settings }) => moveNode(write, settings, id, read(NodeMove, values)),
  },
  'menu.delete': { code: 'system:menu:delete', run: (write, { id }) => deleteNode(write, id) },
  'role.edit': {
    code: 'system:role:edit',
    run(write, { id, values }) {
      const { version, ...input } = read(RoleEdit, values)
      return updateRole(write, id, input, version)
    },
  },
  'role.delete': { code: 'system:role:delete', run: (write, { id }) => deleteRole(write, id) },
  'role.leave': {
    code: 'system:user:edit',
    run: (write, { id, values, settings }) =>
      updateUsers(write, settings, { ids: leavers(values), removeRoles: [id] }),
  },
  'department.edit': {
    code: 'system:department:edit',
    run(write, { id, values }) {
      const { version, ...input } = read(DepartmentEdit, values)
      return departments.updateDepartment(write, read(Id, Number(id)), input, version)
    },
  },
  'department.move': {
    code: 'system:department:edit',
    run: (write, { id, values }) =>
      departments.moveDepartment(write, read(Id, Number(id)), read(DepartmentMove, values)),
  },
  'department.delete': {
    code: 'system:department:delete',
    run: (write, { id }) => departments.deleteDepartment(write, read(Id, Number(id))),
  },
  'app.edit': {
    code: 'system:app:edit',
    run(write, { id, values, settings }) {
      const { settingsVersion, ...input } = read(AppEdit, values)
      return updateApp(write, settings, id, input, settingsVersion)
    },
  },
  'app.delete': { code: 'system:app:delete', run: (write, { id }) => deleteApp(write, id) },
  // To everyone: people are counted by their roles, which do not say who is in a rollout.
  'app.promote': {
    code: 'system:app:publish',
    run: (write, { id, values, services }) =>
      promote(
        { ...write, services, author: write.actor },
        { app: id, ...read(Promoted, values) },
        'everyone',
      ),
  },
  'app.rollBack': {
    code: 'system:app:publish',
    run: (write, { id, services }) => rollBack({ ...write, services, author: write.actor }, id),
  },
  'app.refresh': {
    code: 'system:app:publish',
    fetch: (request, id, values) =>
      readHostedApp(
        request,
        hostedAppOf(request.actor.snapshot, id, read(AppRefresh, values)?.entryUrl),
      ),
    run(write, { id, values, services }) {
      const app = hostedAppOf(write.before, id)
      const change = { ...write, services, author: write.actor }
      return adoptManifest(change, app, app.entryUrl, values as Manifest)
    },
  },
} satisfies Record<string, Act>

/** The users whom `role.leave` takes the role from. */
export function leavers(values: unknown): number[] {
  return read(UsersUpdate, values).ids
}

/** The write's own route says what is wrong with each field. */
function read<Value>(schema: z.ZodType<Value>, input: unknown): Value {
  const { success, data } = schema.safeParse(input)
  if (!success) throw new Refusal(400, message('consequences.badValues'))
  return data
}
