import type { Program } from '@portico/cli'
import type { Item } from './outline.ts'

/** A command with its arguments, flags and subcommands. */
export function commandItem(command: Program): Item {
  const positional = command.registeredArguments.map((argument, index) => ({
    name: `argument ${index + 1}`,
    types: argument.argChoices?.map((choice) => `"${choice}"`) ?? ['string'],
    traits: traitsOf({ required: argument.required, default: argument.defaultValue }),
  }))
  const flags = command.options.map((option) => ({
    name: option.long ?? option.flags,
    types: option.argChoices?.map((choice) => `"${choice}"`) ?? [
      option.required ? 'string' : 'flag',
    ],
    traits: traitsOf({
      required: option.mandatory,
      short: option.short,
      variable: option.envVar,
      default: option.defaultValue,
    }),
  }))
  const children = [...positional, ...flags, ...command.commands.map(commandItem)]
  return { name: command.name(), direction: 'takes', children }
}

function traitsOf(values: Record<string, unknown>): string[] {
  return Object.entries(values)
    .filter(([, value]) => value !== undefined && value !== false)
    .map(([name, value]) => (value === true ? name : `${name} ${value}`))
}
