// Builds each app into dist/<name>. None of them knows of Portico, beyond the props that it reads.
import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { promisify } from 'node:util'
import HtmlPlugin from 'html-webpack-plugin'
import CssPlugin from 'mini-css-extract-plugin'
import { build } from 'vite'
import qiankun from 'vite-plugin-qiankun'
import webpack from 'webpack'

const here = (...path) => join(import.meta.dirname, ...path)

const withWebpack = (name, alias = {}) => ({
  mode: 'production',
  optimization: { minimize: false },
  performance: false,
  context: here(name),
  entry: ['../publicPath.js', './main.js'],
  output: {
    path: here('dist', name),
    publicPath: '',
    library: { name: `${name}-main`, type: 'umd' },
  },
  resolve: { alias },
  module: { rules: [{ test: /\.css$/, use: [CssPlugin.loader, 'css-loader'] }] },
  plugins: [new HtmlPlugin({ template: 'index.html' }), new CssPlugin()],
})

rmSync(here('dist'), { recursive: true, force: true })

const stats = await promisify(webpack)([
  withWebpack('ledger', { vue$: 'vue2/dist/vue.common.prod.js' }),
  withWebpack('crm'),
])
if (stats.hasErrors()) throw new Error(stats.toString('errors-only'))

await build({
  root: here('stock'),
  base: './',
  logLevel: 'warn',
  plugins: [qiankun('stock')],
  build: { outDir: here('dist', 'stock'), emptyOutDir: true },
})
