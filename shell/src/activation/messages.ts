import { messages as signIn } from '../signIn/messages.ts'

const en = {
  problems: signIn.en.problems,
  title: 'Choose your password',
  welcome: 'Welcome, {name}.',
  username: 'Username',
  password: 'New password',
  again: 'Repeat the password',
  rule: 'At least 8 characters',
  submit: 'Save password',
  mismatch: 'The two passwords differ.',
  done: 'Your account is ready',
  next: 'Sign in as {username} with your new password.',
  dead: 'This link no longer works',
  why: 'It was used already, or has expired. Ask your administrator for a new one.',
}

const zhCN: typeof en = {
  problems: signIn['zh-CN'].problems,
  title: '设置密码',
  welcome: '{name}，欢迎您。',
  username: '用户名',
  password: '新密码',
  again: '再次输入密码',
  rule: '至少 8 个字符',
  submit: '保存密码',
  mismatch: '两次输入的密码不一致。',
  done: '账号已激活',
  next: '请使用用户名 {username} 和新密码登录。',
  dead: '链接已失效',
  why: '此链接已被使用或已过期。请联系管理员重新获取。',
}

export const messages = { en, 'zh-CN': zhCN }
