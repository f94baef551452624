/** Leaves out what is empty. Chinese punctuation brings its own space, so none follows it. */
export function joinSentences(...sentences: (string | false | null | undefined)[]): string {
  return sentences
    .filter(Boolean)
    .join(' ')
    .replace(/([。？！：]) /g, '$1')
}
