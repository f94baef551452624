import { say, type Wording } from '@portico/shared/access'
import type { Messages } from '../http/wording.ts'

export const messages = {
  ownSignIn: say('Change your own sign-in on your profile.', '请在个人中心修改你自己的登录方式。'),
  holdsMore: (unheld: Wording) =>
    say(
      `You cannot change the sign-in of someone who holds more: ${unheld.en}.`,
      `不能修改权限比你多的用户的登录方式：${unheld['zh-CN']}。`,
    ),
  passwordsOff: say('Use single sign-on: passwords are off.', '密码登录已关闭，请使用单点登录。'),
  wrong: say('The user name or password is wrong.', '用户名或密码错误。'),
  notOneTime: say('Only a one-time password is replaced here.', '此处只能更换一次性密码。'),
} satisfies Messages
