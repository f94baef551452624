import * as babel from 'prettier/plugins/babel'
import * as estree from 'prettier/plugins/estree'
import * as html from 'prettier/plugins/html'
import * as typescript from 'prettier/plugins/typescript'
import { format } from 'prettier/standalone'

export interface Style {
  semi: boolean
  singleQuote: boolean
  /** One level of it. */
  indent: string
}

const WIDTH = 100

/** The style that a team's file is written in. */
export function styleOf(text: string): Style {
  const [, quote, semicolon] = /\bfrom (['"]).*?\1(;?)/.exec(text) ?? []
  const indent = /^(\t| {2,4})(?=[\w'"])/m.exec(text)?.[0] ?? '  '
  return { semi: semicolon === ';', singleQuote: quote !== '"', indent }
}

export function formatFile(
  filepath: string,
  code: string,
  { indent, ...style }: Style,
  printWidth = WIDTH,
): Promise<string> {
  const tabs = indent === '\t' ? { useTabs: true } : { tabWidth: indent.length }
  const plugins = [babel, estree, html, typescript]
  const markup = { htmlWhitespaceSensitivity: 'ignore' } as const
  return format(code, { ...style, ...tabs, ...markup, printWidth, filepath, plugins })
}

/** Members of an object, as lines that begin with `indent`. */
export async function formatMembers(code: string, indent: string, style: Style, isJson: boolean) {
  const width = WIDTH - indent.length + style.indent.length
  const object = await (isJson
    ? formatFile('members.json', `{\n${code}}`, style, width)
    : formatFile('members.ts', `object = {\n${code}}`, style, width))
  const lines = object.trimEnd().split('\n').slice(1, -1)
  return lines.map((line) => indent + line.slice(style.indent.length)).join('\n')
}
