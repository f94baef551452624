import { say } from '@portico/shared/service'

export const messages = {
  notOwnScope: say(
    'Your scope for business:news:add does not cover your own news.',
    '你的 business:news:add 权限的数据范围不包含你自己的新闻。',
  ),
  changed: say(
    'Someone else has changed this news item since you opened it.',
    '在你打开之后，其他人已修改这条新闻。',
  ),
  notFound: say(
    'This news item does not exist, or is outside your scope.',
    '这条新闻不存在，或不在你的数据范围内。',
  ),
}
