/** Apart from the rest, which loads only when a dialog opens. */
export const messages = {
  en: { import: 'Import', export: 'Export' },
  'zh-CN': { import: '导入', export: '导出' },
}
