// @vitest-environment happy-dom
import { setPermissions } from '@portico/shared/host'
import { expect, test } from 'vitest'
import { effectScope } from 'vue'
import { createProps } from './createProps.ts'

// Released apps use these names, so the lists may only grow.
const VALUES = 'base apiBase user roles permissions locale theme'
const ACTIONS = 'onGlobalStateChange offGlobalStateChange setGlobalState'
const PORTICO = 'can canAny hasRole hasAnyRole getState subscribe open canOpen emit on signIn'

test('a classic app gets every prop that was released', () => {
  const state = { user: null, roles: [], permissions: [], locale: 'en', theme: 'light' }
  const ignore = () => () => {}
  const host = {
    getState: () => state,
    subscribe: ignore,
    open() {},
    canOpen() {},
    emit() {},
    signIn() {},
  }
  const scope = effectScope()
  const props = scope.run(() => createProps({ name: 'ledger', props: {} }, host)())
  scope.stop()

  for (const name of VALUES.split(' ')) expect(props[name], name).toBeDefined()
  for (const name of ACTIONS.split(' ')) expect(props[name], name).toBeTypeOf('function')
  for (const name of PORTICO.split(' ')) expect(props.portico[name], name).toBeTypeOf('function')
})

test("a marked classic app's checks are the back end's", () => {
  const state = { user: null, roles: [], permissions: ['AC_1'], backend: true }
  setPermissions({ user: null, roles: ['admin'], permissions: ['*:*:*'] })
  setPermissions(state, 'ledger')
  const host = { getState: () => state, subscribe: () => () => {} }
  const scope = effectScope()
  const { portico } = scope.run(() => createProps({ name: 'ledger', props: {} }, host)())
  scope.stop()
  const answers = [portico.can('AC_1'), portico.can('system:user:add'), portico.hasRole('admin')]
  expect(answers).toEqual([true, false, false])
})
