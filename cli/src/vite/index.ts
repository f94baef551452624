import vue, { type Options as VueOptions } from '@vitejs/plugin-vue'
import type { PluginOption } from 'vite'
import { ownHotReload } from './app/ownHotReload.ts'
import { readApp } from './app/readApp.ts'
import { serveApp } from './app/serveApp.ts'
import { bindShared } from './binding/bindShared.ts'
import { ruoyiModules } from './binding/ruoyiModules.ts'
import { elementPlusImports } from './libraries/elementPlusImports.ts'
import { messageBox } from './libraries/messageBox.ts'
import { ownLoading } from './libraries/ownLoading.ts'
import { sharedLibraries } from './libraries/sharedLibraries.ts'
import { baseUrl } from './release/baseUrl.ts'
import { buildRelease } from './release/buildRelease.ts'
import { developmentStyles } from './styles/developmentStyles.ts'
import { templateTransform } from './templates/templateTransform.ts'

export interface PorticoOptions {
  /** The module whose default export is `defineApp(...)`. Default `src/app.ts`. */
  entry?: string
  /** By default the version in package.json, followed by a hash of the build. */
  version?: string
  /** Bundles the app's own Vue, Element Plus and so on instead of using the shell's. Default false. */
  bundle?: boolean
  /** Passed on to `@vitejs/plugin-vue`. */
  vue?: VueOptions
}

/** All that a Portico app needs to build and to run in development, the Vue plugin included. */
export function portico(options: PorticoOptions = {}): PluginOption[] {
  const { entry = 'src/app.ts', version, bundle = false, vue: vueOptions } = options
  const { source, plugin: reader } = readApp(entry)
  const compilerOptions = vueOptions?.template?.compilerOptions
  const nodeTransforms = [templateTransform(source.get), ...(compilerOptions?.nodeTransforms ?? [])]

  return [
    reader,
    vue({
      ...vueOptions,
      template: {
        ...vueOptions?.template,
        compilerOptions: { ...compilerOptions, nodeTransforms },
      },
    }),
    messageBox(() => source.get().manifest.name),
    bindShared(source),
    ruoyiModules(source),
    elementPlusImports({ bundle }),
    ownLoading(),
    !bundle && sharedLibraries(),
    buildRelease(source, version, bundle),
    baseUrl(),
    serveApp(source),
    ownHotReload(),
    developmentStyles(source),
  ]
}
