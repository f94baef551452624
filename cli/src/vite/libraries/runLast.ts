import type { Plugin, ResolvedConfig } from 'vite'

/**
 * Moves a `post` plugin behind the app's others, wherever `portico()` stands in its list. A hook's
 * `order: 'post'` would not do: that comes after Vite has resolved the imports.
 */
export function runLast(name: string, config: ResolvedConfig): void {
  const plugins = config.plugins as Plugin[]
  const from = plugins.findIndex((plugin) => plugin.name === name)
  const to = plugins.findLastIndex(
    (plugin) => plugin.enforce === 'post' && !/^(vite|builtin|native):/.test(plugin.name),
  )
  plugins.splice(to, 0, ...plugins.splice(from, 1))
}
