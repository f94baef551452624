import { expect, test, vi } from 'vitest'
import { ann, startService } from '../fixtures/service.ts'

test('a draft is saved, announced and counted, though the portal never answers', async () => {
  const [notify, setCount] = [1, 2].map(() => vi.fn(() => new Promise<boolean>(() => {})))
  const { addNews } = await startService(undefined, { notify, setCount })
  await addNews(ann, 'Out', { status: 'published' })
  const link = `/business/news/${await addNews(ann, 'Not yet')}`
  expect(notify.mock.calls).toMatchObject([[{ link, except: [ann.id] }]])
  await expect.poll(() => setCount.mock.lastCall).toMatchObject(['/business/news', [{ count: 1 }]])
})
