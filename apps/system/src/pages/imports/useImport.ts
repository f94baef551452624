import { ApiError } from '@portico/shared'
import { computed, onWatcherCleanup, reactive, shallowRef, watch } from 'vue'
import { useI18n } from 'vue-i18n'
import type { ImportProgress, ImportReading } from '../../api/types.generated.ts'
import { written } from '../../api/writes.ts'
import { sendFile, type Report } from './api.ts'

const PREVIEW_ITEMS = 200

interface ImportOptions {
  url: string
  maxMegabytes: number
  /** The admin's choices, or nothing while one is missing. A change previews the file again. */
  params(): object | undefined
}

/** A reactive object: pass it on whole. */
export interface Import<Result extends Report> {
  readonly file: File | undefined
  readonly state: 'idle' | 'previewing' | 'importing' | 'done'
  readonly progress: ImportProgress | undefined
  readonly report: Result | undefined
  /** How the file is read. It outlasts a failed preview, so that a wrong choice can be undone. */
  readonly reading: ImportReading | undefined
  /** Why there is no report. */
  readonly failure: string | undefined
  /** The preview has no errors, and something to store. */
  readonly ready: boolean
  choose(file: File): Promise<void>
  readAs(source: string): void
  answer(id: string, value: string): void
  run(): Promise<void>
}

export function useImport<Result extends Report>(options: ImportOptions): Import<Result> {
  const { t } = useI18n()
  const file = shallowRef<File>()
  const state = shallowRef<Import<Result>['state']>('idle')
  const progress = shallowRef<ImportProgress>()
  const report = shallowRef<Result>()
  const failure = shallowRef<string>()
  const lastReading = shallowRef<ImportReading>()
  const told = shallowRef<{ source?: string; answers: Record<string, string> }>({ answers: {} })

  /** What the admin chose shows at once, before the next preview says it back. */
  const reading = computed(() => {
    if (!lastReading.value) return undefined
    const { source = lastReading.value.source, answers } = told.value
    const questions = lastReading.value.questions.map((question) => ({
      ...question,
      answer: question.choices.find(({ value }) => value === answers[question.id])?.value ?? null,
    }))
    return { ...lastReading.value, source, questions }
  })

  function readAs(source: string): void {
    told.value = { source, answers: {} }
  }

  function answer(id: string, value: string): void {
    told.value = { ...told.value, answers: { ...told.value.answers, [id]: value } }
  }

  const ready = computed(() => {
    if (state.value !== 'idle' || report.value?.errorCount !== 0) return false
    return Object.entries(report.value.counts).some(([action, count]) => action !== 'keep' && count)
  })

  async function choose(chosen: File): Promise<void> {
    const { maxMegabytes: megabytes } = options
    const isTooLarge = chosen.size > megabytes * 1024 * 1024
    // A copy, so that what is imported is what was previewed, even if the file changes on disk.
    const bytes = isTooLarge ? undefined : await chosen.arrayBuffer().catch(() => undefined)
    file.value = bytes && new File([bytes], chosen.name)
    told.value = { answers: {} }
    report.value = lastReading.value = undefined
    failure.value = bytes
      ? undefined
      : t(isTooLarge ? 'imports.tooLarge' : 'imports.unreadable', { megabytes })
  }

  async function send(dryRun: boolean, signal?: AbortSignal): Promise<void> {
    const choices = options.params()
    state.value = 'idle'
    if (!file.value || !choices) return
    state.value = dryRun ? 'previewing' : 'importing'
    progress.value = failure.value = undefined
    const { source } = told.value
    const pairs = Object.entries(told.value.answers).map((pair) => pair.join(':'))
    // Even when empty, or the server would assume some.
    const answers = pairs.join()
    try {
      report.value = await sendFile<Result>(options.url, file.value, {
        params: { ...choices, source, answers, dryRun, limit: PREVIEW_ITEMS },
        signal,
        onProgress: (latest) => (progress.value = latest),
      })
      if (report.value) lastReading.value = report.value.reading
      else failure.value = t('imports.cutOff')
    } catch (error) {
      if (!(error instanceof ApiError)) throw error
      if (signal?.aborted) return
      report.value = undefined
      failure.value = error.kind === 'network' && !dryRun ? t('imports.cutOff') : error.message
    }
    state.value = !dryRun && report.value?.errorCount === 0 ? 'done' : 'idle'
  }

  watch([file, told, options.params], () => {
    const stale = new AbortController()
    onWatcherCleanup(() => stale.abort())
    return send(true, stale.signal)
  })

  const run = async (): Promise<void> => (ready.value ? written(send(false)) : undefined)

  return reactive({
    file,
    state,
    progress,
    report: computed(() => report.value),
    reading,
    failure,
    ready,
    choose,
    readAs,
    answer,
    run,
  })
}
