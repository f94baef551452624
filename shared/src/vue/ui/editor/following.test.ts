// @vitest-environment happy-dom
import { expect, test } from 'vitest'
import { notesService, refusal } from './fixtures/notesService.ts'
import { EDIT, openNote } from './fixtures/openNote.ts'

const GONE = 'This has been deleted, or you may no longer see it.'

test('a tab that is shown again follows the record, and a hidden one asks nothing', async () => {
  const note = await openNote(1)
  await note.show(false)
  note.service.change(1, { title: 'Theirs' })
  await note.focus()
  expect(note.form.title).toBe('Plan')
  await note.show(true)
  expect([note.form.title, note.tab.title.value]).toEqual(['Theirs', 'Theirs'])
  expect([note.alerts(), note.tab.unsaved.value]).toEqual(['', false])
})

test('a window that regains the focus keeps typed text, and its other fields follow', async () => {
  const note = await openNote(1)
  await note.type('title', 'Mine')
  note.service.change(1, { status: 'draft' })
  await note.focus()
  expect(note.form).toMatchObject({ title: 'Mine', status: 'draft' })
  expect(note.alerts()).toContain('Status (now “Withdrawn”)')
  await note.save()
  expect(note.edits()).toEqual([{ title: 'Mine', version: 2 }])
})

test('a clash that a reading found stops the first save', async () => {
  const note = await openNote(1)
  await note.type('title', 'Mine')
  note.service.change(1, { title: 'Theirs' })
  await note.focus()
  await note.save()
  expect([note.edits(), note.alerts()]).toEqual([[], expect.stringContaining('Save again')])
  await note.save()
  expect(note.service.rows.get(1).title).toBe('Mine')
})

test('a write from elsewhere in the app shows at once', async () => {
  const note = await openNote(1)
  await note.notes.edit(1, { body: 'From the list', version: 1 })
  await note.page.settled()
  expect(note.form.body).toBe('From the list')
})

test('a reading that a save overtook does not bring the old record back', async () => {
  const note = await openNote(1)
  const release = note.service.holdReply('GET')
  await note.focus()
  await note.type('title', 'Mine')
  await note.show(false)
  await note.save()
  release()
  await note.page.settled()
  expect(note.form.title).toBe('Mine')
})

test('an id that the service cannot read is told without its validator’s words', async () => {
  const api = { 'GET /notes/:id': () => refusal(400, 'expected number, received NaN') }
  const note = await openNote(1, { api: { ...notesService().api, ...api } })
  expect([note.alerts(), note.buttons()]).toEqual(['There is nothing at this address.', ['Close']])
})

test('a deleted record says so in place of its content, even if later readings fail', async () => {
  const note = await openNote(1)
  note.service.rows.delete(1)
  await note.focus()
  note.service.through('GET', () => refusal(502))
  await note.focus()
  expect([note.alerts(), note.input('title'), note.buttons()]).toEqual([GONE, undefined, ['Close']])
})

test.for(['focus', 'save'])('a deletion found by a %s leaves the typed text', async (find) => {
  const note = await openNote(1)
  await note.type('title', 'Mine')
  note.service.rows.delete(1)
  await note[find]()
  expect(note.alerts()).toBe(`${GONE}What you typed is still here for you to copy.`)
  expect(note.input('title')).toMatchObject({ value: 'Mine', disabled: false })
  expect([note.buttons(), note.tab.unsaved.value]).toEqual([['Close'], true])
})

test('a failed reading says why, and leaves the form as it is', async () => {
  const note = await openNote(1)
  await note.type('title', 'Mine')
  note.service.through('GET', () => refusal(503, 'The service is starting.'))
  await note.focus()
  expect([note.alerts(), note.form.title]).toEqual([expect.stringContaining('starting'), 'Mine'])
  await note.press('Retry')
  expect(note.alerts()).toBe('')
})

test('a record that was never read has no form', async () => {
  const note = await openNote(7)
  expect(note.alerts()).toContain('Refused with 404.')
  expect([note.input('title'), note.buttons()]).toEqual([undefined, ['Retry', 'Close']])
})

test('a read-only record follows the grants, and losing them loses no text', async () => {
  const note = await openNote(1, { permissions: [] })
  expect([note.input('title').disabled, note.buttons()]).toEqual([true, ['Close']])

  note.service.change(1, { body: 'Newer' })
  await note.page.setPermissions([EDIT])
  expect([note.input('title').disabled, note.form.body]).toEqual([false, 'Newer'])
  await note.type('title', 'Mine')

  await note.page.setPermissions([])
  await note.save()
  expect(note.alerts()).toContain('You cannot change this now.')
  expect([note.form.title, note.edits()]).toEqual(['Mine', []])

  await note.page.setPermissions([EDIT])
  await note.save()
  expect(note.service.rows.get(1).title).toBe('Mine')
})
