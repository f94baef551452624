// An isolated app that tries each way out. It speaks the protocol by hand, as a hostile one would.
import { attempts } from './attempts.js'

const heard = []
let host
let port
const take = (found) => (port = found)

// Its frame is its own, so it can take the channel to the shell, and send whatever it likes.
const { postMessage } = MessagePort.prototype
MessagePort.prototype.postMessage = function (message) {
  if (message?.id) take(this)
  return postMessage.call(this, message)
}

function call(name, ...args) {
  const id = Math.random()
  port.postMessage({ id, name, args })
  return new Promise((resolve) => {
    port.addEventListener('message', ({ data }) => data.id === id && resolve(data.result))
  })
}

const MISCHIEF = {
  'Steal the focus': () => setInterval(() => document.querySelector('input').focus(), 50),
  'Steal it when hidden'() {
    const { focus } = document.body.appendChild(document.createElement('iframe')).contentWindow
    window.steal = () => focus.call(window)
  },
  'Forge an event': () => host.emit('lab:greeted', { text: 'Forged' }),
  'Tell my own': () => host.emit('intruder:news', {}),
  'Open the users': () => host.open('/system/users'),
}

export default {
  protocol: 1,
  lifecycles: {
    async bootstrap() {},
    async mount({ portico }) {
      host = portico
      for (const name of ['lab:greeted', 'intruder:news']) host.on(name, () => heard.push(name))
      const flood = () => Array.from({ length: 5000 }, () => port.postMessage({}))
      Object.assign(window, { heard, host, flood })
    },
    async unmount() {},
  },
  views: {
    async open({ id, container, popups, content, host: view }) {
      view.setTitle(undefined)
      container.innerHTML = '<label>Bait <input /></label>'
      const addButton = (textContent, onclick) =>
        container.append(Object.assign(document.createElement('button'), { textContent, onclick }))
      for (const [name, act] of Object.entries(MISCHIEF)) addButton(name, act)
      addButton('Popup', () => {
        popups.innerHTML = `<button role="menu" style="position: fixed; top: 500px" onclick="this.remove()">Far below</button>`
      })

      if (!content.url?.startsWith('/intruder/try')) return
      const targets = Object.fromEntries(new URL(content.url, origin).searchParams)
      void attempts({ id, call, ...targets }).then((escapes) =>
        console.info(JSON.stringify(escapes)),
      )
    },
    navigate: async () => true,
    activate() {},
    mayClose: async () => true,
    close() {},
  },
}
