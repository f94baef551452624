import { callerIn, causedBy, trace } from './callers.ts'
import { keep, type Call, type Thing } from './owner.ts'

/** Time for a page to open its socket anew, and so end the old one, which might else reconnect. */
const REOPEN_MS = 1000
const DROPPED = { code: 1006 }

/** Ends the sockets, streams and workers that an app's components leave open. */
export function ownConnections(): void {
  onNew<WebSocket>('WebSocket', (socket, call) => call.isPrompted && ownSocket(socket, call))
  // Nothing tells their code that these have ended, so those of a library must stay.
  onNew<EventSource>('EventSource', (stream, call) => endWith(call, () => stream.close()))
  onNew<Worker>('Worker', (worker, call) => endWith(call, () => worker.terminate()))
}

function onNew<Made>(name: string, own: (made: Made, call: Call) => unknown): void {
  const real = Reflect.get(window, name)
  const watched = new Proxy(real, {
    construct(_, args, subclass) {
      const call = callerIn(trace())
      const made = Reflect.construct(real, args, subclass)
      if (call) own(made, call)
      return made
    },
  })
  real.prototype.constructor = watched
  Reflect.set(window, name, watched)
}

function endWith(call: Call, close: () => void): void {
  const thing: Thing = { call, end: () => (call.owner.things.delete(thing), close()) }
  if (call.isPassing) keep(thing)
}

/** Its app hears of the loss only at its next mount, or it would connect again at once. */
function ownSocket(socket: WebSocket, call: Call): void {
  const { owner } = call
  let isCut = false

  function stop(): void {
    isCut = true
    socket.close()
  }
  /** As the work of the first call, so that a socket which takes its place is closed in turn. */
  function tell({ code, reason = '', wasClean = false }: CloseEventInit & { code: number }): void {
    if (!owner.things.delete(thing)) return
    causedBy(call, () => socket.dispatchEvent(new CloseEvent('close', { code, reason, wasClean })))
  }
  const thing: Thing = {
    call,
    stop,
    resume: () => void (isCut && setTimeout(() => owner.running && tell(DROPPED), REOPEN_MS)),
    end: () => (owner.things.delete(thing), stop()),
  }
  socket.addEventListener('error', (event) => isCut && event.stopImmediatePropagation())
  socket.addEventListener('close', (event) => {
    if (!event.isTrusted) return
    event.stopImmediatePropagation()
    if (!isCut) tell(event)
  })
  keep(thing)
}
