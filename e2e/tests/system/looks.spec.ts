import { expect, expectAccessible, test } from '../fixtures/listPage.ts'
import { LOOKS } from '../fixtures/looks.ts'

/** A key that was shown because it has no text, such as `roles.scope` or `findGrant`. */
const RAW_KEY =
  /^\s*(?:(?:users|roles|menus|apps|editor|bulk|impact|views)\.\w+|[a-z]+[A-Z]\w+)\s*$/

for (const { name, options, english } of LOOKS) {
  test.describe(name, () => {
    test.use(options)

    test('the lists, their dialogs and Explain are accessible', async ({ shell, list, page }) => {
      test.slow()
      const button = (en: string, zh: string) => shell.button(english ? en : zh)
      async function check() {
        await expectAccessible(page)
        await expect(
          page.locator('label, button, th, p, h1, h2').filter({ hasText: RAW_KEY }),
        ).toHaveCount(0)
      }
      async function checkDialog() {
        await expect(list.dialog).toBeVisible()
        await check()
        await page.keyboard.press('Escape')
        await expect(list.dialog).toBeHidden()
      }

      await shell.signIn('admin', '/system/explain?user=2&about=/business/news')
      await expect(shell.main.getByRole('region')).toHaveCount(2)
      await check()
      await shell.main.getByRole('tab').last().click()
      await expect(list.rows.nth(3)).toBeVisible()
      await check()
      await list.rows.getByRole('link', { name: 'business:news:list' }).click()
      await expect(list.row('admin')).toBeVisible()
      await check()

      for (const path of ['users', 'roles', 'menus', 'departments']) {
        await page.goto(`/system/${path}`)
        await expect(list.rows.nth(3)).toBeVisible()
        if (path === 'users' || path === 'roles') {
          await expect(list.rows.first()).toContainText(english ? 'Administrator' : '管理员')
        }
        if (path === 'users') await button('More', '更多').nth(1).click()
        await check()
        if (path === 'users' || path === 'roles') {
          const other =
            path === 'users' ? button('Reset password', '重置密码') : button('Members', '成员')
          await other.first().click()
          await checkDialog()
        }

        await button('Edit', '编辑').nth(1).click()
        if (path === 'roles') {
          const drafts = list.dialog
            .getByRole('listitem')
            .filter({ hasText: /Waiting drafts|待审草稿/ })
          const place = english ? 'Widget in the user menu' : '用户菜单小组件'
          await expect(drafts.locator('small')).toHaveText(place)
        }
        await checkDialog()
        await button('Add', '新增').click()
        await button('Save', '保存').click()
        await expect(list.dialog.getByRole('alert').first()).toBeVisible()
        await check()
      }
    })
  })
}

test('for those who ask for less motion, nothing slides or turns', async ({
  admin,
  shell,
  list,
  page,
}) => {
  const { username } = await admin.addUser([])
  await shell.signIn('admin', `/system/users?search=${username}`)
  await expect(list.rows).toHaveCount(1)
  const moved = await page.evaluateHandle(() => {
    const seen = new Set<string>()
    addEventListener('transitionrun', ({ target, propertyName }) => {
      const onlyFades = /color|opacity|shadow|visibility/.test(propertyName)
      if (!onlyFades) seen.add(`${propertyName} of ${target.classList}`)
    })
    return seen
  })

  await shell.menu.getByRole('button').first().click()
  await list.rows.locator('.el-checkbox').click()
  await list.act(username, 'Edit')
  await list.choose('Roles', 'Viewer')
  await list.save()
  await expect(list.toast('Saved')).toHaveCSS('opacity', '1')
  expect(await moved.evaluate((seen) => [...seen])).toEqual([])
})
