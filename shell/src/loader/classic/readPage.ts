/** The global that stands in for `import()` in a page's inline scripts. */
export const IMPORT_MODULE = '__porticoImport__'

export interface Page {
  html: string
  /** True of vite-plugin-qiankun's builds. Modules cannot run in a sandbox. */
  importsModules: boolean
}

/** Makes an app's HTML fit to be put inside the portal's page. */
export function readPage(source: string): Page {
  const page = new DOMParser().parseFromString(source, 'text/html')
  // These speak for a whole document, and their URLs would be taken as relative to the portal's.
  for (const element of page.querySelectorAll(
    'head > :is(title, meta, base), link:not([rel~=stylesheet])',
  )) {
    element.remove()
  }

  // `import()` would look beside the shell's files, and vite-plugin-qiankun hangs when it fails.
  let importsModules = false
  for (const script of page.scripts) {
    const code = script.text.replace(/(?<![\w$.])import\(/g, `${IMPORT_MODULE}(`)
    importsModules ||= code !== script.text
    // vite-plugin-qiankun-lite cuts the base off the app's URL, and takes `./` for a pattern.
    script.text = code.replaceAll(String.raw`|| "").replace(/.\/$/, "")`, '|| "")')
  }
  return { html: page.documentElement.outerHTML, importsModules }
}
