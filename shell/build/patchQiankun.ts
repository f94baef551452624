import type { Rolldown } from 'vite'

const PATCHES: { file: string; from: string; to: string }[] = [
  // Under a policy without `unsafe-eval`, these three throw or report a violation.
  { file: '/qiankun/es/utils.js', from: "new Function('return this')()", to: 'globalThis' },
  { file: '/qiankun/es/utils.js', from: "new Function('return document')()", to: 'document' },
  { file: '/qiankun/es/utils.js', from: "new Function('const { a } = { a: 1 }')();", to: '' },
  // single-spa warns after 5 s that nobody started it. Started, it would run every guard twice.
  { file: '/esm/single-spa.min.js', from: 'xt||console.warn(s(1,!1))', to: '' },
  // It also warns of a step that takes a second, as a Vite build's download does. The shell has a limit.
  {
    file: '/esm/single-spa.min.js',
    from: ',setTimeout((function(){return l(1)}),r),setTimeout((function(){return l(!0)}),e.millis)',
    to: '',
  },
  // qiankun fixes an app's props when it loads, and overwrites those of the global state.
  {
    file: '/qiankun/es/loader.js',
    from: 'onGlobalStateChange: onGlobalStateChange',
    to: 'onGlobalStateChange: onGlobalStateChange, ...props.mountProps?.()',
  },
  // So its own global state goes unused. That and a way to spell ids would bring much of lodash.
  {
    file: '/qiankun/es/loader.js',
    from: "import { getMicroAppStateActions } from './globalState';",
    to: 'const getMicroAppStateActions = () => ({ offGlobalStateChange() {} });',
  },
  {
    file: '/qiankun/es/utils.js',
    from: 'import _snakeCase from "lodash/snakeCase";',
    to: String.raw`const _snakeCase = (name) => name.replace(/\W+/g, '_');`,
  },
  // It cannot run modules, so the shell imports those itself and hands over their lifecycles.
  {
    file: '/qiankun/es/loader.js',
    from: 'return importEntry(entry, importEntryOpts);',
    to: 'return configuration.imported ?? importEntry(entry, importEntryOpts);',
  },
  // The sandbox and the HTML loader are half of qiankun, and only classic apps need them.
  {
    file: '/qiankun/es/loader.js',
    from: "import { importEntry } from 'import-html-entry';",
    to: 'let importEntry;',
  },
  {
    file: '/qiankun/es/prefetch.js',
    from: "import { importEntry } from 'import-html-entry';",
    to: '',
  },
  {
    file: '/qiankun/es/loader.js',
    from: "import { createSandboxContainer, css } from './sandbox';\nimport { cachedGlobals } from './sandbox/proxySandbox';",
    to: 'let createSandboxContainer, css, cachedGlobals;',
  },
  {
    file: '/qiankun/es/loader.js',
    from: 'export function loadApp(_x3) {',
    to: `export async function loadApp(_x3, { imported }) {
      if (!imported) [{ createSandboxContainer, css }, { cachedGlobals }, { importEntry }] =
        await Promise.all([
          import('./sandbox'), import('./sandbox/proxySandbox'), import('import-html-entry')
        ]);`,
  },
  // A hidden classic app must neither read nor move the URL of the page on screen.
  {
    file: '/qiankun/es/sandbox/proxySandbox.js',
    from: "if (p === 'document') {",
    to: "if (p === 'location') return target.__porticoLocation__; if (p === 'document') {",
  },
  // React Router finds its window here, and would be out of the sandbox.
  {
    file: '/qiankun/es/sandbox/patchers/dynamicAppend/forStrictSandbox.js',
    from: 'var value = target[p];',
    to: "if (p === 'defaultView') return sandbox.proxy; var value = target[p];",
  },
  // Its wrapper would hide from the stack whose listener this is. A bound function has no frame.
  {
    file: '/qiankun/es/sandbox/patchers/dynamicAppend/forStrictSandbox.js',
    from: 'if (isCallable(value) && !isBoundedFunction(value)) {',
    to: "if (p === 'addEventListener') return value.bind(target); $&",
  },
  // It wraps a script on that script's first line, so the columns of a stack are out by this much.
  {
    file: '/import-html-entry/esm/index.js',
    from: 'globalWindow.proxy = proxy;',
    to: `globalWindow.proxy = proxy;
      if (sourceUrl) (globalWindow.__porticoIndents__ ??= new Map())
        .set(scriptSrc, '(function(){;(function(){with(this){'.length + scopedGlobalVariableDefinition.length);`,
  },
  // These keep what a URL first gave, a failure included, so that no retry could work.
  ...['embedHTMLCache[url] || ', 'scriptCache[scriptUrl] || ', 'styleCache[styleLink] || '].map(
    (from) => ({ file: '/import-html-entry/esm/index.js', from, to: '' }),
  ),
  { file: '/import-html-entry/esm/utils.js', from: 'var key = scriptSrc', to: 'var key = code' },
]

/** Patches qiankun and its parts, and fails the build when an update has moved what it patches. */
export function patchQiankun(): Rolldown.Plugin {
  const applied = new Set<unknown>()
  return {
    name: 'portico:patch-qiankun',
    transform: {
      filter: { id: /qiankun|single-spa|import-html-entry/ },
      handler(code, id) {
        const patches = PATCHES.filter(({ file }) => id.endsWith(file))
        if (patches.length === 0) return null
        for (const patch of patches) {
          const { from, to } = patch
          if (!code.includes(from)) this.error(`${id} no longer contains ${from}`)
          code = code.replace(from, to)
          applied.add(patch)
        }
        return { code, map: null }
      },
    },
    generateBundle() {
      if (![...this.getModuleIds()].some((id) => id.includes('/node_modules/qiankun/'))) return
      const missed = new Set(PATCHES.filter((patch) => !applied.has(patch)).map(({ file }) => file))
      if (missed.size > 0) this.error(`qiankun no longer loads ${[...missed].join(', ')}.`)
    },
  }
}
