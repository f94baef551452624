type Fields = Record<string, unknown> | null

interface Change {
  /** Such as `role.update`. */
  action: string
  target: string
  before: Fields
  after: Fields
}

export interface Outcome {
  changes: Change[]
  warnings: string[]
}

export function describeOutcome({ changes, warnings }: Outcome, dryRun: boolean): string[] {
  const count = changes.length === 1 ? '1 change' : `${changes.length} changes`
  const summary = dryRun ? `${count} would be made. Nothing was changed.` : `Made ${count}.`
  return [
    ...changes.flatMap(describeChange),
    ...warnings.map((warning) => `Warning: ${warning}`),
    changes.length === 0 ? 'The portal already matches the file.' : summary,
  ]
}

function describeChange({ action, target, before, after }: Change): string[] {
  const heading = `${action.split('.')[0]} ${target}`
  if (!after) return [`- ${heading}`]
  const lines = Object.keys({ ...before, ...after }).map((field) => {
    const [old, next] = [before?.[field], after[field]]
    return `    ${field}: ${before ? describeEdit(old, next) : show(next)}`
  })
  return [`${before ? '~' : '+'} ${heading}`, ...lines]
}

/** Of a list, such as a role's grants, only what comes and goes. */
function describeEdit(old: unknown, next: unknown): string {
  if (!Array.isArray(old) || !Array.isArray(next)) return `${show(old)} → ${show(next)}`
  const only = (sign: string, list: unknown[], other: unknown[]): string[] => {
    const known = new Set(other.map(show))
    return list.map(show).flatMap((item) => (known.has(item) ? [] : [sign + item]))
  }
  return [...only('+', next, old), ...only('-', old, next)].join(' ') || 'reordered'
}

const show = (value: unknown): string => JSON.stringify(value ?? null)
