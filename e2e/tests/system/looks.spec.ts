import { expect, expectAccessible, test } from '../fixtures/listPage.ts'
import { LOOKS } from '../fixtures/looks.ts'

for (const { name, options, english } of LOOKS) {
  test.describe(name, () => {
    test.use(options)

    for (const path of ['users', 'roles', 'menus', 'departments']) {
      test(`${path} and its dialogs are accessible`, async ({ shell, list, page }) => {
        await shell.signIn('admin', `/system/${path}`)
        await expect(list.rows.nth(3)).toBeVisible()
        await expect(shell.button(english ? 'Add' : '新增')).toBeVisible()
        await expectAccessible(page)

        const editors = {
          name: english ? /^(Edit|Reset password|Members)$/ : /^(编辑|重置密码|成员)$/,
        }
        for (const button of await list.rows.nth(1).getByRole('button', editors).all()) {
          await button.click()
          await expect(list.dialog).toBeVisible()
          await expectAccessible(page)
          await page.keyboard.press('Escape')
          await expect(list.dialog).toBeHidden()
        }

        await shell.button(english ? 'Add' : '新增').click()
        await shell.button(english ? 'Save' : '保存').click()
        await expect(list.dialog.getByRole('alert').first()).toBeVisible()
        await expectAccessible(page)
      })
    }

    test('explain is accessible', async ({ shell, list, page }) => {
      await shell.signIn('admin', '/system/explain?user=2&about=/business/news')
      await expect(shell.main.getByRole('region')).toHaveCount(2)
      await expectAccessible(page)
      await shell.main.getByRole('tab').last().click()
      await expect(list.rows.nth(3)).toBeVisible()
      await expectAccessible(page)
      await list.rows.getByRole('link', { name: 'business:news:list' }).click()
      await expect(list.row('admin')).toBeVisible()
      await expectAccessible(page)
    })
  })
}
