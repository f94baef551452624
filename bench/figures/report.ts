/** One line of the results. */
export interface Figure {
  what: string
  /** What was measured, with its spread. */
  measured: string
  /** The number that is held against the target. */
  value: number
  unit: string
  /** A figure without one is there to explain the others. */
  target?: { atMost: number } | { atLeast: number }
}

export function median(samples: number[]): number {
  const sorted = samples.toSorted((a, b) => a - b)
  const middle = (sorted.length - 1) / 2
  return ((sorted[Math.floor(middle)] ?? NaN) + (sorted[Math.ceil(middle)] ?? NaN)) / 2
}

const round = (value: number): string => value.toLocaleString('en', { maximumSignificantDigits: 3 })

/** The median, then the least and the greatest sample. */
function spread(samples: number[], unit: string): string {
  return `${round(median(samples))} ${unit} (${round(Math.min(...samples))}–${round(Math.max(...samples))})`
}

export function amount(what: string, value: number, unit: string, atMost: number): Figure {
  return { what, value, unit, measured: 'one run', target: { atMost } }
}

export function typical(what: string, samples: number[], unit: string, atMost: number): Figure {
  return { ...amount(what, median(samples), unit, atMost), measured: spread(samples, unit) }
}

export function ratio(
  what: string,
  [ours, baseline]: [number[], number[]],
  unit: string,
  target?: Figure['target'],
): Figure {
  const measured = `${spread(ours, unit)} against ${spread(baseline, unit)}`
  return { what, measured, value: median(ours) / median(baseline), unit: '×', target }
}

/** Takes samples in turn, so that a slow spell of the machine hits every subject alike. */
export async function sampleInTurn<Name extends string, Sample>(
  subjects: Record<Name, () => Promise<Sample>>,
  rounds: number,
): Promise<Record<Name, Sample[]>> {
  const names = Object.keys(subjects) as Name[]
  const samples = Object.fromEntries(names.map((name) => [name, [] as Sample[]]))
  // Round 0 only warms up.
  for (let round = 0; round <= rounds; round++) {
    for (const name of names) {
      const sample = await subjects[name]()
      if (round > 0) samples[name]?.push(sample)
    }
  }
  return samples as Record<Name, Sample[]>
}

/** Of the figures with one name, the median. A suite that gives only its worst leaves out the lower. */
export function middleOf(figures: Figure[], runs: number): Figure[] {
  const names = new Set(figures.map(({ what }) => what))
  return [...names].flatMap((name) => {
    const alike = figures.filter(({ what }) => what === name).sort((a, b) => b.value - a.value)
    return alike[Math.floor(runs / 2)] ?? []
  })
}

export const TABLE_HEAD = '| what | result | target | met | median (range) |\n|-|-|-|-|-|'

export function rowOf(figure: Figure): string {
  const { what, measured, value, unit } = figure
  return `| ${[what, `${round(value)} ${unit}`, ...verdictOf(figure), measured].join(' | ')} |`
}

function verdictOf({ value, unit, target }: Figure): [target: string, met: string] {
  if (!target) return ['', '']
  const [bound, met] =
    'atMost' in target
      ? [`≤ ${target.atMost}`, value <= target.atMost]
      : [`≥ ${target.atLeast}`, value >= target.atLeast]
  return [`${bound} ${unit}`, met ? 'yes' : 'no']
}
