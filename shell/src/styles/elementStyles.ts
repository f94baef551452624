// Element Plus's CSS has to come before the shell's and every app's, or it would beat their overrides.
import allStyles from 'element-plus/dist/index.css?url'

const added: HTMLStyleElement[] = []
let complete: Promise<void> | undefined
let isComplete = false

/** A component calls this as its code loads: see `build/elementPlusStyles.ts`. */
export function addElementStyles(css: string): void {
  if (isComplete) return
  // As text, which a print library can copy.
  const style = Object.assign(document.createElement('style'), { textContent: css })
  document.querySelector('link[rel="stylesheet"]:not(#element-plus)')?.before(style)
  added.push(style)
}

/** For code that brings its own Element Plus, whose components do not call the above. */
export function loadAllElementStyles(): Promise<void> {
  return (complete ??= new Promise((resolve, reject) => {
    const link = document.createElement('link')
    Object.assign(link, { id: 'element-plus', rel: 'stylesheet', href: allStyles })
    link.onload = () => {
      isComplete = true
      for (const style of added) style.remove()
      resolve()
    }
    link.onerror = () => {
      complete = undefined
      link.remove()
      reject(new Error(`Unable to preload CSS for ${link.href}`))
    }
    document.head.prepend(link)
  }))
}
