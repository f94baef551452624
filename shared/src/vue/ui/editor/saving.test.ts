// @vitest-environment happy-dom
import { describe, expect, test } from 'vitest'
import { refusal } from './fixtures/notesService.ts'
import { openNote } from './fixtures/openNote.ts'

test('an edit sends what changed with its version, and the list follows', async () => {
  const note = await openNote(1)
  expect(note.tab.title.value).toBe('Plan')
  await note.type('title', 'Agenda')
  note.form.status = undefined
  expect(note.tab.unsaved.value).toBe(true)
  await note.save()
  expect(note.edits()).toEqual([{ title: 'Agenda', status: null, version: 1 }])
  expect([note.closings(), note.tab.unsaved.value]).toEqual([1, false])
  expect(note.list.items).toMatchObject([{ title: 'Agenda' }])
  expect(note.saves).toEqual([2])
})

test('a refusal shows at its field until the value changes, and any other beside Save', async () => {
  const note = await openNote(1)
  await note.type('title', ' ')
  await note.save()
  expect([note.alerts(), note.edits()]).toEqual(['This is required.', []])
  expect(document.activeElement).toBe(note.input('title'))

  await note.type('title', 'Taken')
  expect(note.alerts()).toBe('')
  note.service.through('PATCH', () => refusal(409, 'That title is in use.'))
  await note.save()
  expect([note.alerts(), note.closings()]).toEqual(['That title is in use.', 0])
  expect(note.saves).toEqual([])
})

describe('a lost reply', () => {
  test.for([
    ['was stored', 1, (service) => service.loseReply('POST')],
    ['never arrived', 0, (service) => service.through('POST', () => refusal(502))],
  ])('to an add that %s leaves one row, with the text of the retry', async ([, edits, fail]) => {
    const note = await openNote('new')
    await note.type('title', 'First')
    await note.type('body', 'Oops')
    fail(note.service)
    await note.save()
    await note.type('title', 'Second')
    await note.type('body', '')
    await note.save()
    expect(note.list.items.slice(1)).toMatchObject([{ title: 'Second', body: '' }])
    expect([note.edits().length, note.closings()]).toEqual([edits, 1])
  })

  test('to an add needs no edit when only the service has tidied the text', async () => {
    const note = await openNote('new', { permissions: [] })
    await note.type('title', 'First ')
    note.service.loseReply('POST')
    await note.save()
    await note.save()
    expect([note.service.rows.size, note.edits(), note.closings()]).toEqual([2, [], 1])
  })

  test('to an add by a user who may not edit says what was stored', async () => {
    const note = await openNote('new', { permissions: [] })
    await note.type('title', 'First')
    note.service.loseReply('POST')
    await note.save()
    await note.type('title', 'Second')
    note.service.through('PATCH', () => refusal(403))
    await note.save()
    expect(note.alerts()).toContain('Saved, but without your latest changes.')
    expect([note.form.title, note.service.rows.size, note.closings()]).toEqual(['Second', 2, 0])
  })

  test.for([
    ['the same text', 'Mine ', 'Mine'],
    ['another text', 'Later', 'Later'],
    ['the old text', 'Plan', 'Plan'],
  ])('to an edit is no conflict when saved again with %s', async ([, typed, stored]) => {
    const note = await openNote(1)
    await note.type('title', 'Mine ')
    note.service.loseReply('PATCH')
    await note.save()
    await note.type('title', typed)
    await note.save()
    expect([note.service.rows.get(1).title, note.closings()]).toEqual([stored, 1])
  })

  test('to an edit does not hide what someone else did next', async () => {
    const note = await openNote(1)
    await note.type('title', 'Mine')
    note.service.loseReply('PATCH')
    await note.save()
    note.service.change(1, { status: 'draft' })
    await note.save()
    expect(note.alerts()).toContain('meanwhile: Status (now “Withdrawn”).')
  })
})

describe('a conflict', () => {
  test('on other fields shows their values, and Save leaves those alone', async () => {
    const note = await openNote(1)
    await note.type('title', 'Mine')
    note.service.change(1, { status: 'draft', body: '<b>Theirs</b>' })
    await note.save()
    expect(note.alerts()).toContain('Text (now “<b>Theirs</b>”), Status (now “Withdrawn”).')
    expect([note.input('body').value, note.closings()]).toEqual(['<b>Theirs</b>', 0])
    const shown = { ...note.form }
    await note.save()
    expect(note.edits().at(-1)).toEqual({ title: 'Mine', version: 2 })
    expect(note.service.rows.get(1)).toMatchObject({ ...shown, status: 'draft' })
  })

  test('on my fields keeps my text, merges a list and offers theirs', async () => {
    const note = await openNote(1)
    await note.type('title', 'Mine')
    await note.type('body', 'My text')
    note.form.tags = ['b', 'mine']
    note.service.change(1, { title: 'Theirs', body: 'Their text', tags: ['a', 'theirs'] })
    await note.save()
    expect(note.alerts()).toContain('Title (now “Theirs”), Text (now “Their text”), Tags.')
    await note.press('Use theirs')
    const shown = { title: 'Theirs', body: 'My text', tags: ['mine', 'theirs'] }
    expect(note.form).toMatchObject(shown)
    await note.save()
    expect(note.service.rows.get(1)).toMatchObject(shown)
  })

  test('stops every save that meets a newer version', async () => {
    const note = await openNote(1)
    await note.type('title', 'Mine')
    note.service.change(1, { pinned: true })
    await note.save()
    expect(note.alerts()).toContain('details that are not in this form')
    note.service.change(1, { title: 'Theirs' })
    await note.save()
    expect([note.service.rows.get(1).title, note.closings()]).toEqual(['Theirs', 0])
  })

  test('is told in Chinese', async () => {
    const note = await openNote(1, { locale: 'zh-CN' })
    await note.type('title', 'Mine')
    note.service.change(1, { title: '年会' })
    await note.save()
    expect(note.alerts()).toContain('其他人刚刚修改了：Title（现为“年会”）。')
  })
})

describe('a slow reply', () => {
  test.for([
    ['new', 'POST', 2],
    [1, 'PATCH', 1],
  ])('keeps what was typed meanwhile into note %s', async ([id, method, rows]) => {
    const note = await openNote(id)
    await note.type('title', 'Sent')
    const release = note.service.holdReply(method)
    await note.save()
    await note.type('title', 'Sent, and more')
    await note.save()
    release()
    await note.page.settled()
    expect(note.alerts()).toBe('Saved, but without your latest changes.')
    expect([note.form.title, note.tab.unsaved.value]).toEqual(['Sent, and more', true])
    expect(note.closings()).toBe(0)

    await note.save()
    expect(note.service.rows.size).toBe(rows)
    expect([note.service.rows.get(rows).title, note.closings()]).toEqual(['Sent, and more', 1])
  })

  test('closes nothing once the form has gone, and the list still follows', async () => {
    const note = await openNote('new')
    await note.type('title', 'Late')
    const release = note.service.holdReply('POST')
    await note.save()
    note.open.value = false
    await note.page.settled()
    release()
    await note.page.settled()
    expect([note.closings(), note.list.total]).toEqual([0, 2])
  })
})

test('a service that answers an edit with nothing causes no conflict', async () => {
  const note = await openNote(1)
  for (const title of ['One', 'Two']) {
    note.service.through('PATCH', (answer) => {
      const reply = answer()
      return reply instanceof Response ? reply : new Response(null, { status: 204 })
    })
    await note.type('title', title)
    await note.save()
  }
  expect([note.service.rows.get(1).title, note.closings()]).toEqual(['Two', 2])
})
