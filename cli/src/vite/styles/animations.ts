import type { Root } from 'postcss'

export const KEYFRAMES = /^(-\w+-)?keyframes$/i

const ANIMATION = /^(-\w+-)?animation(-name)?$/i

/** A whole word that is not the name of a function. */
const WORD = /[\w\u0080-\uffff-]+(?![\w\u0080-\uffff(-])/g

/** What an app's sheets say of animations. A name that they use but never define is the shell's. */
export interface Animations {
  keyframes: Set<string>
  /** The custom properties that an `animation` reads, which may hold a name. */
  variables: Set<string>
}

export function noAnimations(): Animations {
  return { keyframes: new Set(), variables: new Set() }
}

/** Adds what `sheet` says to `animations`, and returns the names that are new there. */
export function collectAnimations(sheet: Root, { keyframes, variables }: Animations): string[] {
  const added: string[] = []
  function add(known: Set<string>, names: string[] | null): void {
    for (const name of names ?? []) {
      if (!known.has(name)) added.push(name)
      known.add(name)
    }
  }
  sheet.walkAtRules(KEYFRAMES, ({ params }) => add(keyframes, params.match(WORD)))
  sheet.walkDecls(ANIMATION, ({ value }) => add(variables, value.match(/--[\w-]+/g)))
  return added
}

/** Keyframes are global whatever the selector, so only a name of their own keeps them in the app. */
export function renameAnimations(sheet: Root, animations: Animations, suffix: string): void {
  const rename = (text: string): string =>
    text.replace(WORD, (word) => (animations.keyframes.has(word) ? `${word}-${suffix}` : word))

  sheet.walkAtRules(KEYFRAMES, (rule) => {
    rule.params = rename(rule.params)
  })
  sheet.walkDecls((declaration) => {
    if (ANIMATION.test(declaration.prop) || animations.variables.has(declaration.prop)) {
      declaration.value = rename(declaration.value)
    }
  })
}
