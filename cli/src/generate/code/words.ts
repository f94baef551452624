import { sentenceCase } from 'change-case'
import { isChinese, labelOf, type Names } from '../resource/names.ts'
import { isPicked, type Field, type Resource } from '../resource/Resource.ts'

export interface Text {
  /** Below the resource's section of a catalogue. */
  key: string[]
  en: string
  zh: string
}

const text = (key: string, en: string, zh: string): Text => ({ key: [key], en, zh })

export type Words = ReturnType<typeof wordsOf>

export function wordsOf({ title }: Resource, names: Names) {
  const [one, many] = [sentenceCase(names.one), sentenceCase(names.many)]
  const noun = title?.replace(/(管理|接口)+$/, '') ?? ''
  return {
    heading: text('heading', many, title ?? many),
    adding: text('adding', `Add ${one.toLowerCase()}`, `新增${noun}`),
    editing: text('editing', one, `${noun}详情`),
    actions: text('actions', 'Actions', '操作'),
    add: text('add', 'Add', '新增'),
    open: text('open', 'Open', '打开'),
    edit: text('edit', 'Edit', '编辑'),
    delete: text('delete', 'Delete', '删除'),
    deleted: text('deleted', 'Deleted', '已删除'),
    yes: text('yes', 'Yes', '是'),
    no: text('no', 'No', '否'),
  }
}

export function labelText(field: Field, group = 'fields'): Text {
  const { name, label } = field
  const en = isChinese(label) ? labelOf(name, isPicked(field)) : label
  return { key: [group, name], en, zh: label === 'Search' ? '搜索' : label }
}

export function shortestText({ name, min }: Field): Text {
  return { key: ['hints', name], en: `At least ${min} characters`, zh: `至少 ${min} 个字符` }
}
