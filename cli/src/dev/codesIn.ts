import type { Manifest } from '@portico/shared/access'

export function codesIn({ pages, widgets }: Manifest): string[] {
  const declared = [...pages, ...pages.flatMap(({ actions }) => actions), ...widgets]
  return [...new Set(declared.flatMap(({ code }) => code ?? []))]
}
