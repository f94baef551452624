import type { SecondFactorSetup } from '@portico/shared/contract'
import { ApiError } from '@portico/shared/host'
import { onMounted, reactive, ref, shallowRef } from 'vue'
import { useRoute, useRouter } from 'vue-router'
import { sameSitePath } from '../../state/session/sameSitePath.ts'
import { sessionApi, type SignInPath } from '../../state/session/sessionApi.ts'
import { useSession } from '../../state/session/useSession.ts'
import { describeRefusal, problemOf, type Translate } from './problems.ts'

/** In place of a path to return to: the window was opened only to sign in. */
const CLOSE = 'close'
const FAILURES = ['unavailable', 'unknown', 'taken', 'incomplete']

/** A password that was not enough, a window to send to the provider, or the provider's answer. */
export type Begun =
  | { path: SignInPath; credentials: { username: string; password: string }; refusal: ApiError }
  | { window: Window }
  | { outcome: string }

type Step = 'waiting' | 'captcha' | 'new-password' | 'code' | 'second-factor-setup'

/** Repeats a sign-in with whatever the server asks for next. `end` goes back to the first form. */
export function useSignInSteps(begun: Begun, t: Translate, end: (reason: string) => void) {
  const session = useSession()
  const router = useRouter()
  const { sso: _outcome, ...query } = useRoute().query
  const step = ref<Step>('waiting')
  const answers = reactive<{ newPassword?: string; code?: string; ticket?: string }>({})
  const setup = shallowRef<SecondFactorSetup>()
  const problem = ref('')
  const busy = ref(false)

  onMounted(() => run(begin))

  async function begin(): Promise<void> {
    if ('refusal' in begun) throw begun.refusal
    if ('window' in begun) return goToProvider(begun.window)
    // Or the outcome would be read again after a reload.
    await router.replace({ query })
    if (begun.outcome === 'verified') return send()
    end(t(`account.sso.${FAILURES.includes(begun.outcome) ? begun.outcome : 'failed'}`, {}))
  }

  async function goToProvider(target: Window): Promise<void> {
    const isApart = target !== window
    try {
      const redirect = isApart ? CLOSE : sameSitePath(query['redirect'])
      const url = await sessionApi.providerUrl({ redirect, fresh: session.expired })
      if (isApart) target.opener = null
      target.location.href = url
      end('')
    } catch (error) {
      if (isApart) target.close()
      throw error
    }
  }

  async function send(captcha?: object): Promise<void> {
    const proof = { ...answers, captcha }
    if ('credentials' in begun)
      return session.signIn(begun.path, { ...begun.credentials, ...proof })
    if (query['redirect'] !== CLOSE) return session.signIn('/sso/session', proof)
    // This tells the other tabs, but starts no workspace in a window that is about to close.
    await session.renewBy(() => sessionApi.signIn('/sso/session', proof))
    window.close()
  }

  async function run(work: () => Promise<void>, solved = false): Promise<void> {
    busy.value = true
    problem.value = ''
    try {
      await work()
    } catch (error) {
      if (!(error instanceof ApiError)) throw error
      await follow(error, solved)
    } finally {
      busy.value = false
    }
  }

  async function follow(refusal: ApiError, solved: boolean): Promise<void> {
    const { name, challenge, setup: offered, ticket } = problemOf(refusal)
    answers.ticket ??= ticket
    if (challenge && !solved) {
      if (step.value === 'waiting') step.value = 'captcha'
      const { solveCaptcha } = await import('./solveCaptcha.ts')
      const captcha = await solveCaptcha(challenge)
      return run(() => send(captcha), true)
    }
    if (name === 'new-password' || name === 'code' || name === 'second-factor-setup') {
      setup.value = offered
      step.value = name
      return
    }
    // The back end words its own refusals, such as that of its captcha.
    const isTheirs = 'path' in begun && begun.path !== '/session' && !name && refusal.status
    const reason = isTheirs ? refusal.message : describeRefusal(refusal, t)
    const hasForm = step.value !== 'waiting' && step.value !== 'captcha'
    if (hasForm && refusal.kind !== 'unauthorized') problem.value = reason
    else end(reason)
  }

  async function submit(): Promise<void> {
    if (!busy.value) await run(send)
  }

  return { step, answers, setup, problem, busy, submit }
}
