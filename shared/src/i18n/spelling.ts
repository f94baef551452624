/** The words of a search, in lower case. Chinese has no spaces, so each character is one. */
export function wordsOf(text: string): string[] {
  return text.toLowerCase().match(/\p{sc=Han}|[^\s›\p{sc=Han}]+/gu) ?? []
}

/** Whether each word is in one of `texts`, in any order: “delete news” finds News › Delete. */
export function hasWords(texts: readonly (string | null | undefined)[], words: string[]): boolean {
  const all = texts.join('\n').toLowerCase()
  return words.every((word) => all.includes(word))
}

/** The fewest letters to add, drop or change to turn one word into the other. */
export function distance(from: string, to: string): number {
  let row = Array.from({ length: to.length + 1 }, (_, index) => index)
  for (const [line, letter] of from.split('').entries()) {
    let left = line + 1
    const cells = to.split('').map((other, column) => {
      const [diagonal = 0, above = 0] = row.slice(column, column + 2)
      return (left = Math.min(left + 1, above + 1, diagonal + Number(letter !== other)))
    })
    row = [line + 1, ...cells]
  }
  return row.at(-1) ?? 0
}
