import { camelCase, kebabCase, pascalCase, sentenceCase } from 'change-case'
import pluralize from 'pluralize'

export type Names = ReturnType<typeof namesOf>

/** What the generated code uses for something else. */
const TAKEN =
  /^(Column|Date|Number|Object|Omit|Partial|Promise|Response|String|arguments|changes|data)$/

const free = (name: string, suffix: string): string => (TAKEN.test(name) ? name + suffix : name)

/** The forms of a resource's name that its files, code and texts use. */
export function namesOf(name: string) {
  const one = pluralize.singular(kebabCase(name))
  const many = pluralize.plural(one)
  return {
    /** Its folder, and its pages' path. */
    path: many,
    /** The middle of its codes. */
    code: one,
    one: camelCase(one),
    many: camelCase(many),
    /** Begins the names of its components. */
    One: pascalCase(one),
    type: free(pascalCase(one), 'Item'),
    client: free(camelCase(many), 'Api'),
  }
}

/** Whether code can write it after a dot. */
export function isIdentifier(name: string): boolean {
  return /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u.test(name) && !(name in Object.prototype)
}

/** `buyerId` gives "Buyer id", or "Buyer" where a picker shows the name. */
export function labelOf(name: string, picked = false): string {
  return sentenceCase(picked ? name.replace(/(?<=.)(Id|_id)$/, '') : name) || name
}

export const isChinese = (text: string): boolean => /\p{Script=Han}/u.test(text)
