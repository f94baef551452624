// Element Plus's CSS has to come before the shell's and every app's, or it would beat their overrides.
import allStyles from 'element-plus/dist/index.css?url'

let added = 0
let complete: Promise<void> | undefined
let isComplete = false

const shellSheet = (): CSSStyleSheet | null | undefined =>
  document.querySelector<HTMLLinkElement>('link[rel="stylesheet"]:not(#element-plus)')?.sheet

/** A component calls this as its code loads: see `build/elementPlusStyles.ts`. */
export function addElementStyles(css: string): void {
  // The page's policy refuses a <style>, and `insertRule` takes one rule.
  if (!isComplete) shellSheet()?.insertRule(`@media all {${css}}`, added++)
}

/** For code that brings its own Element Plus, whose components do not call the above. */
export function loadAllElementStyles(): Promise<void> {
  return (complete ??= new Promise((resolve, reject) => {
    const link = document.createElement('link')
    Object.assign(link, { id: 'element-plus', rel: 'stylesheet', href: allStyles })
    link.onload = () => {
      isComplete = true
      for (; added > 0; added--) shellSheet()?.deleteRule(0)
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
