/** Control characters, and those that turn the text around. */
const UNPRINTABLE = /[\p{Cc}\p{Cs}\p{Bidi_Control}]+/gu

/** Where a credential gets into a message or a frame. A frame keeps its line and column. */
const SECRETS = [
  /(?<=\/\/)[^\s/@]+(?=@)/g,
  /(?<=[?&#][\w.%[\]-]{1,60}=)[^\s&#"')]+?(?=(:\d+:\d+)?([\s&#"')]|$))/g,
  /(?<=\b(Bearer|Basic) )[\w.~+/=-]{16,}/g,
  /\beyJ[\w.-]{16,}/g,
]

/** A line that a browser has reported, as others may read it. */
export function fitToKeep(line: string): string {
  const printable = line.replace(UNPRINTABLE, ' ')
  return SECRETS.reduce((text, secret) => text.replace(secret, '…'), printable)
}
