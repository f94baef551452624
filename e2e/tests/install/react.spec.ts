import { readdir, readFile, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import type { Page } from '@playwright/test'
import { replyTo } from '@portico/shared/gateway'
import { createVerifier } from '@portico/shared/service'
import mocks from '../../../cli/template-react/src/mocks.ts'
import { DIST } from '../../../scripts/pack/dist.ts'
import { packOnDemand } from '../../../scripts/pack/packOnDemand.ts'
import { clickOnceDrawn } from '../../support/shell.ts'
import { startService } from '../../support/startService.ts'
import { expect, expectAccessible, test } from '../../support/test.ts'
import { openOutside, type Outside } from './outside.ts'

// One created app. The packed files are those of the other tests, and no portal is installed for it.
test.describe.configure({ mode: 'serial', timeout: 600_000 })
test.use({ ownPortal: {} })

const READER = ['desk.notes', 'desk.note', 'desk.count']
const EDITOR = [...READER, 'desk.note.edit']

/** The name of one of its components, or a rule of its button. A theme's variables are neither. */
const ELEMENT_PLUS = /name:.El[A-Z]|--el-button-font-weight/

const PANEL = `import type { PortalSlots } from '@portico/shared/core'
declare module '@portico/shared/core' {
  interface PortalSlots { 'business:news-item': { id: number } }
}
export default ({ id }: PortalSlots['business:news-item']) => <p>Notes on item {id.toFixed(1)}</p>`

let outside: Outside
let app: ReturnType<Outside['within']>

async function edit(file: string, from: string, to: string) {
  const source = await readFile(app.path(file), 'utf8')
  expect(source).toContain(from)
  await writeFile(app.path(file), source.replace(from, to))
}

/** Returns what gives the files of Element Plus that the page or a frame has newly fetched. */
function followElementPlus(page: Page): () => Promise<string[]> {
  const files = new Set<string>()
  let seen = 0
  page.on('request', (request) => {
    const { pathname } = new URL(request.url())
    if (/\.(js|css)$/.test(pathname)) files.add(pathname)
  })
  return async () => {
    const found = []
    for (const file of [...files].slice(seen)) {
      seen++
      const code = await (await page.request.get(file)).text()
      if (file.includes('element') || ELEMENT_PLUS.test(code)) found.push(file)
    }
    return found
  }
}

test.beforeAll(async () => {
  test.setTimeout(600_000)
  await packOnDemand()
  outside = await openOutside()
  const portico = join(DIST, 'program/portico.js')
  await outside.within('.').run(process.execPath, portico, 'create', 'desk', '--react')
  app = outside.within('desk')
  await app.run('npm', 'install')
  await writeFile(app.path('src/Panel.tsx'), PANEL)
  const panel =
    "{ title: 'Panel', slot: 'business:news-item', component: () => import('./Panel.tsx') }"
  await edit('src/app.ts', 'widgets: {', `widgets: { panel: ${panel},`)
})
test.afterAll(() => outside.close())

test('a new React app passes its test, knows its codes, and runs alone on its mocks', async ({
  page,
  complaints,
}) => {
  expect(await app.run('npm', 'test')).toContain('1 passed')
  await writeFile(
    app.path('src/typo.ts'),
    "import { useCan } from './permissions.ts'\nuseCan('desk:x')",
  )
  const { stdout } = await app.attempt('npm', 'run', 'check')
  expect(stdout.match(/.*error TS.*/g)).toEqual([expect.stringMatching(/typo\.ts.*"desk:x"/)])

  const { url, stop } = await app.serve('dev', '--port', '0')
  complaints.allow(new RegExp(`^Request to ${url}/`))
  await page.goto(`${url}/desk/notes`)
  await page.getByRole('link', { name: 'Deliveries' }).click({ timeout: 0 })
  await expect(page).toHaveTitle('Deliveries')
  await page.getByLabel('Text').fill('Ring twice.')
  await page.getByLabel('desk:note:edit').uncheck()
  await expect(page.getByRole('button', { name: 'Save' })).toHaveCount(0)
  await expect(page.getByLabel('Text')).toHaveValue('Ring twice.')
  await page.close()
  await stop()
})

test('it runs in the portal and isolated with no Element Plus, and reloads hot there', async ({
  page,
  shell,
  portal,
  admin,
  complaints,
}) => {
  const form = '<NoteForm loaded={data} />}'
  const leave = '<button onClick={() => setLeft(true)}>Leave the form</button>'
  await edit('src/NotePage.tsx', form, `!left && ${form}${leave}`)
  await edit('src/NotePage.tsx', 'return (', 'const [left, setLeft] = useState(false)\nreturn (')
  await app.run('npm', 'run', 'build')
  for (const file of await readdir(app.path('dist'), { recursive: true })) {
    if (!file.includes('.')) continue
    const code = await readFile(app.path('dist', file), 'utf8')
    expect(code, file).not.toMatch(/\bvue\b|__v_|element-plus|Use the back door/i)
  }

  const verifier = createVerifier({ portal: portal.url, app: 'desk' })
  const service = await startService(async (request, response) => {
    await verifier.verify(request.headers.authorization)
    const body = JSON.parse((await text(request)) || 'null')
    const reply = await replyTo(
      { route: `${request.method} ${request.url}`, params: {}, body },
      mocks,
    )
    response.writeHead(reply.status, { 'content-type': 'application/json' }).end(await reply.text())
  })
  await portal.publish(app.path('dist'))
  await admin.patch('/apps/desk', { apiUrl: service.url })
  const user = await admin.addUser([])
  const newElementPlus = followElementPlus(page)

  for (const isolated of [false, true]) {
    await user.grant([])
    await admin.patch('/apps/desk', { isolated })
    await shell.signIn(user.username)
    await expect(shell.main.getByRole('heading').first()).toBeVisible()
    await newElementPlus()

    const view = isolated ? page.frameLocator('iframe:visible') : page
    const save = view.getByRole('button', { name: 'Save' })
    await user.grant(READER.filter((node) => node !== 'desk.note'))
    await clickOnceDrawn(view.getByRole('link', { name: 'Notes so far: 2' }))
    await expect(view.getByRole('listitem').getByText('Deliveries')).toBeVisible()
    await expect(view.getByRole('link', { name: 'Deliveries' })).toHaveCount(0)
    await user.grant(READER)
    await expect(view.getByRole('link', { name: 'Deliveries' })).toBeVisible()
    await view.getByRole('link', { name: 'Deliveries' }).click()
    await expect(shell.activeTab).toHaveText('Deliveries')
    await expect(view.getByLabel('Text')).not.toBeEditable()
    await expect(save).toHaveCount(0)
    await user.grant(EDITOR)
    await view.getByLabel('Text').fill(`Isolated: ${isolated}`)
    await expect(save).toBeEnabled()
    expect(await newElementPlus()).toEqual([])

    await expect(view.locator('.card')).toHaveCSS('display', 'grid')
    if (isolated) await shell.prefer('Dark')
    await expectAccessible(page)
    const unsaved = shell.activeTab.getByRole('img', { name: '(unsaved changes)' })
    await expect(unsaved).toBeVisible()
    await save.click()
    await expect(unsaved).toHaveCount(0)
    expect(mocks['GET /notes']().items[1].text).toBe(`Isolated: ${isolated}`)

    await view.getByLabel('Text').fill('Never mind')
    await expect(unsaved).toBeVisible()
    await view.getByRole('button', { name: 'Leave the form' }).click()
    await expect(unsaved).toHaveCount(0)
  }

  // The same count does notice an app that has Element Plus.
  await user.grant([...EDITOR, 'desk.panel', 'business.news', 'business.newsEditor'])
  await shell.open('News')
  await expect(page.locator('.el-table')).toBeVisible()
  expect(await newElementPlus()).not.toEqual([])

  for (const isolated of [false, true]) {
    await page.goto('about:blank')
    await admin.patch('/apps/desk', { isolated })
    await page.goto('/business/news/2')
    const view = isolated ? page.frameLocator('iframe:visible') : page
    await expect(view.getByText('Notes on item 2.0')).toBeVisible()
  }

  const { url, stop } = await app.serve('dev', '--port', '0', '--portal', portal.url)
  complaints.allow(new RegExp(`^Request to ${url}/`))
  for (const isolated of [false, true]) {
    await page.goto('about:blank')
    await admin.patch('/apps/desk', { isolated })
    await page.goto(`${url}/desk/notes/1`)
    const view = isolated ? page.frameLocator('iframe:visible') : page
    await view.getByLabel('Text').fill('Still here', { timeout: 0 })
    await edit('src/NotePage.tsx', '<h1>', `<h1>Hot ${isolated} `)
    await expect(view.getByRole('heading', { name: `Hot ${isolated}` })).toBeVisible()
    await expect(view.getByLabel('Text')).toHaveValue('Still here')
  }
  await page.close()
  await stop()
  service.close()
})
