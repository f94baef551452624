import { readFile } from 'node:fs/promises'
import { LOOKS } from './fixtures/looks.ts'
import { expect, expectAccessible, inBothPlaces, test } from './fixtures/placements.ts'

const NEWS = '/api/apps/business/news'

inBothPlaces('business', () => {
  test.describe('writing', () => {
    test.use({ ownPortal: {} })

    test('an editor adds and edits news, and the open list follows', async ({
      shell,
      list,
      page,
      gatewayAs,
      complaints,
    }) => {
      complaints.allow(/status of 504/)
      const api = await gatewayAs('editor')
      const title = shell.main.getByRole('textbox', { name: /^\*? ?Title ?\*?$/ })
      await shell.signIn('editor', '/business/news')
      await list.add()
      await shell.button('Save').click()
      await expect(shell.main.getByRole('alert')).toHaveText('This is required.')

      // The row is stored, and the reply is lost.
      await page.route(
        `**${NEWS}`,
        async (route) => {
          const sent = route.request()
          const headers = { 'idempotency-key': sent.headers()['idempotency-key'] }
          await api.post(NEWS, { data: sent.postDataJSON(), headers })
          await route.fulfill({ status: 504, json: { detail: 'No answer came.' } })
        },
        { times: 1 },
      )
      await title.fill('First try')
      await title.press('Enter')
      await expect(shell.main.getByRole('alert')).toHaveText('No answer came.')

      await title.fill('<i>Open day</i>')
      await list.chooseOnPage('Category', 'Event')
      await list.tick('Published', shell.main)
      await shell.button('Save').click()
      await expect(page).toHaveURL('/business/news')
      await expect(list.rows.first()).toHaveText(/<i>Open day<\/i>.*Event.*Published.*Editor/)
      await expect(list.row('First try')).toHaveCount(0)
      await expect(shell.button('Delete')).toHaveCount(0)

      await list.act('<i>Open day</i>', 'Edit')
      await expect(shell.activeTab).toHaveText('<i>Open day</i>')
      await title.fill('Open evening')
      await shell.tab('News').click()
      await expect(list.rows).toHaveCount(20)
      await shell.tab('<i>Open day</i>').click()
      await expect(title).toHaveValue('Open evening')

      await shell.button('Cancel').click()
      await expect(page.getByRole('dialog')).toBeVisible()
      await page.keyboard.press('Escape')
      await expect(page.getByRole('dialog')).toBeHidden()
      await title.press('Enter')
      await expect(list.rows.first()).toContainText('Open evening')

      // A save ends after its tab has closed, and while another is open on the same item.
      const held = Promise.withResolvers<() => Promise<void>>()
      await list.act('Open evening', 'Edit')
      await title.fill('Open night')
      await page.route(`**${NEWS}/*`, (route) => held.resolve(() => route.continue()), { times: 1 })
      await title.press('Enter')
      const release = await held.promise
      await shell.button('Cancel').click()
      await page.getByRole('dialog').getByRole('button', { name: 'Discard' }).click()
      await list.act('Open evening', 'Edit')
      await expect(title).toHaveValue('Open evening')
      await release()
      await expect(title).toHaveValue('Open night')
      await shell.tab('News').click()
      await expect(list.rows.first()).toContainText('Open night')
      await expect(shell.tab('Open night')).toBeVisible()

      // Text typed during a save stays, and the next save stores it.
      const slow = Promise.withResolvers<() => Promise<void>>()
      await shell.tab('Open night').click()
      await title.fill('Open week')
      await page.route(`**${NEWS}/*`, (route) => {
        if (route.request().method() !== 'PATCH') return route.fallback()
        return slow.resolve(() => route.continue())
      })
      await title.press('Enter')
      const finish = await slow.promise
      await page.keyboard.type('end')
      await finish()
      await expect(shell.main.getByRole('alert')).toContainText(
        'Saved, but without your latest changes.',
      )
      await expect(title).toHaveValue('Open weekend')
      await expect(shell.activeTab).toHaveText('Open week')
      await page.unroute(`**${NEWS}/*`)
      await title.press('Enter')
      await expect(list.rows.first()).toContainText('Open weekend')
    })

    test('a manager overwrites another’s change knowingly, exports and deletes', async ({
      shell,
      list,
      page,
      gatewayAs,
      complaints,
    }) => {
      complaints.allow(/status of (409|404)/)
      const api = await gatewayAs('manager')
      const { id } = await (
        await api.post(NEWS, { data: { title: 'Plan', status: 'published' } })
      ).json()
      await shell.signIn('manager', `/business/news/${id}`)
      await shell.main.getByLabel('Text').fill('Mine')
      await api.put(`${NEWS}/${id}`, { data: { title: 'Plan', body: 'Theirs', status: 'draft' } })

      await shell.button('Save').click()
      await expect(shell.main.getByRole('alert')).toContainText(
        'Status (now “Draft”), Text (now “Theirs”)',
      )
      await expect(shell.main.getByLabel('Text')).toHaveValue('Mine')
      await expect(shell.main.getByRole('radio', { name: 'Draft' })).toBeChecked()
      await expectAccessible(page)
      await shell.button('Save').click()
      await expect(shell.tab('Plan')).toHaveCount(0)
      expect(await (await api.get(`${NEWS}/${id}`)).json()).toMatchObject({
        body: 'Mine',
        status: 'draft',
      })

      await shell.menuItem('News').click()
      await api.post(NEWS, { data: { title: '=1+1 年会' } })
      await list.search('年会')
      await expect(list.rows).toHaveCount(1)

      const downloading = page.waitForEvent('download')
      await shell.button('Export').click()
      const csv = await readFile(await (await downloading).path(), 'utf8')
      expect(csv.trim().split('\r\n')).toEqual([
        'ID,Title,Category,Status,Author,Created,Updated',
        expect.stringContaining(`'=1+1 年会,Company,Draft,Manager`),
      ])

      await list.act('=1+1 年会', 'Edit')
      await shell.main.getByLabel('Text').fill('Notes')
      await shell.tab('News').click()
      await list.remove('=1+1 年会')
      await expect(shell.main.getByText('Nothing found')).toBeVisible()
      await shell.tab('=1+1 年会').click()
      await expect(shell.main.getByRole('alert')).toContainText('This has been deleted')
      await expect(shell.main.getByLabel('Text')).toHaveValue('Notes')
      await expect(shell.button('Save')).toHaveCount(0)
    })
  })

  test('a viewer pages and filters all news, and can do nothing else', async ({
    shell,
    list,
    page,
  }) => {
    await shell.signIn('viewer', '/business/news')
    await expect(list.total).toHaveText('120 items')
    await expect(list.headers).toHaveText(['Title', 'Category', 'Status', 'Author', 'Updated'])
    await expect(
      list.rows.getByRole('link').or(shell.button('Add')).or(shell.button('Export')),
    ).toHaveCount(0)

    await shell.button('Go to next page').click()
    await expect(page).toHaveURL('/business/news?page=2')
    await list.chooseOnPage('Status', 'Draft')
    await expect(page).toHaveURL('/business/news?status=draft')
    await expect(list.rows).toHaveText(Array(17).fill(/Draft/))
    await list.chooseOnPage('Category', 'Event')
    await expect(list.rows).toHaveText(Array(4).fill(/Event.*Draft/))
  })

  test('news outside the scope says so instead of showing a form', async ({
    shell,
    gatewayAs,
    complaints,
  }) => {
    const api = await gatewayAs('manager')
    const { items } = await (await api.get(NEWS)).json()
    const managers = items.find(({ author }) => author === 'Manager')
    complaints.allow(new RegExp(`status of 404.*/news/${managers.id}$`))
    await shell.signIn('editor', `/business/news/${managers.id}`)
    await expect(shell.main.getByRole('alert')).toContainText('outside your scope')
    await expect(shell.button('Save')).toHaveCount(0)
  })

  test('a list that fails to load says why and loads on retry', async ({
    shell,
    list,
    page,
    complaints,
  }) => {
    complaints.allow(/status of 500/)
    const failure = { status: 500, json: { detail: 'The business service failed.' } }
    await page.route(`**${NEWS}?*`, (route) => route.fulfill(failure), { times: 1 })
    await shell.signIn('viewer', '/business/news')
    await expect(shell.main.getByRole('alert')).toContainText('The business service failed.')
    await expectAccessible(page)
    await shell.button('Retry').click()
    await expect(list.rows).toHaveCount(20)
  })

  test('the cost column comes with its own code', async ({ shell, list, admin }) => {
    const user = await admin.addUser(['business.products'])
    await shell.signIn(user.username, '/business/products')
    await list.search('p-1001')
    await expect(list.rows.getByRole('cell')).toHaveText([
      'P-1001',
      'Alder standing desk',
      '52',
      '$639.00',
    ])
    await user.grant(['business.products', 'business.products.cost'])
    await expect(list.headers).toHaveText(['SKU', 'Name', 'In stock', 'Price', 'Cost'])
    await expect(list.rows.getByRole('cell').last()).toHaveText('$306.72')
  })

  for (const { name, options, english } of LOOKS) {
    test.describe(name, () => {
      test.use(options)

      test('the widget, the pages and the dialog are accessible', async ({ shell, list, page }) => {
        await shell.signIn('admin')
        await expect(shell.main.getByRole('figure').getByRole('img')).toHaveCount(8)
        await expectAccessible(page)

        for (const path of ['products', 'news']) {
          await page.goto(`/business/${path}`)
          await expect(list.rows).toHaveCount(20)
          await expectAccessible(page)
        }

        await shell
          .button(english ? 'Delete' : '删除')
          .first()
          .click()
        await expect(list.dialog).toBeVisible()
        await expectAccessible(page)
        await page.keyboard.press('Escape')

        await list.rows.getByRole('link').first().click()
        await expect(shell.button(english ? 'Save' : '保存')).toBeVisible()
        await expectAccessible(page)
      })
    })
  }
})
