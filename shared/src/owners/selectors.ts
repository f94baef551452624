const PART = String.raw`(?:[.#](?:[\w-]|\\.)+|\[[^\]]*\]|:(?:not|is|where|has|lang|dir)\([^()]*\))`
const ROOT = String.raw`(?:html|body|:root)(?![\w-])${PART}*`
/** One of a list that begins at the document's root, such as `html.dark body`. */
export const FROM_ROOT = new RegExp(String.raw`^${ROOT}(?:[\s>]+${ROOT})*`)

/** At the commas outside brackets and strings. */
export function splitSelectors(list: string): string[] {
  const selectors: string[] = []
  let [depth, start] = [0, 0]
  for (const { 0: token, index } of `${list},`.matchAll(/\\.|"(?:\\.|[^"\\])*"|[(),]/g)) {
    depth += Number(token === '(') - Number(token === ')')
    if (token !== ',' || depth > 0) continue
    selectors.push(list.slice(start, index).trim())
    start = index + 1
  }
  return selectors
}

/** Makes a list, as the browser prints it, match only within `scope`, which plays `html` and `body`. */
export function confineSelectors(list: string, scope: string): string {
  const confine = (selector: string): string => {
    const tokens = [...selector.matchAll(/\\.|"(?:\\.|[^"\\])*"|::/g)]
    const end = tokens.find(([token]) => token === '::')?.index ?? selector.length
    const [subject, pseudoElement] = [selector.slice(0, end), selector.slice(end)]
    const root = FROM_ROOT.exec(subject)?.[0] ?? ''
    const rest = subject.slice(root.length)
    return root && /^( >|$)/.test(rest)
      ? `:where(${scope}):is(${root} *)${rest}${pseudoElement}`
      : `${subject}:where(${scope} *)${pseudoElement}`
  }
  return splitSelectors(list).map(confine).join(', ')
}
