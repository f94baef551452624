// @vitest-environment happy-dom
import { expect, onTestFinished, test } from 'vitest'
import { h } from 'vue'
import { mountPage } from '../../../dev/testing/index.ts'
import { defineApp } from '../../../index.ts'
import { defineResource, EditorField, EditorForm, useEditor } from '../index.ts'

test('a required field that is sent under other names is judged by the form', async () => {
  let editor
  function setup() {
    editor = useEditor({
      resource: trips,
      id: undefined,
      formOf: () => ({ days: [] }),
      valuesOf: ({ days: [from, to] }) => ({ from, to }),
    })
    const field = () => h(EditorField, { name: 'days', label: 'Days', required: true })
    return () => h(EditorForm, { editor, close() {} }, field)
  }
  const trip = { path: '/', title: 'Trip', component: async () => ({ default: { setup } }) }
  const app = defineApp({ name: 'trips', title: 'Trips', pages: { trip } })
  const trips = defineResource(app, '/trips')
  const page = await mountPage(app, '/trips', { permissions: [], api: { 'POST /trips': {} } })
  onTestFinished(page.unmount)
  function save() {
    page.element.querySelector('form').dispatchEvent(new Event('submit'))
    return page.settled()
  }

  await save()
  expect(page.element.textContent).toContain('This is required.')
  expect(page.calls).toEqual([])

  editor.form.days = ['2027-05-01', '2027-05-03']
  await save()
  expect(page.calls.map(({ body }) => body)).toEqual([{ from: '2027-05-01', to: '2027-05-03' }])
})
