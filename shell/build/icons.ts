import { readdirSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import type { Plugin } from 'vite'

const require = createRequire(import.meta.url)
const folder = dirname(require.resolve('@element-plus/icons-svg/package.json'))

/** Serves each icon as `icons/<name>.svg`: a menu may name any, and a user fetches only those shown. */
export function icons(): Plugin {
  const files = readdirSync(folder).filter((file) => file.endsWith('.svg'))
  const read = (file: string): Buffer => readFileSync(join(folder, file))

  return {
    name: 'portico:icons',
    configureServer({ middlewares, config }) {
      middlewares.use(`${config.base}icons`, (request, response, next) => {
        const file = files.find((name) => request.url === `/${name}`)
        if (file) response.setHeader('content-type', 'image/svg+xml').end(read(file))
        else next()
      })
    },
    generateBundle() {
      for (const file of files) {
        this.emitFile({ type: 'asset', fileName: `icons/${file}`, source: read(file) })
      }
    },
  }
}
