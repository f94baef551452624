// The protocol by hand, with no framework. It logs each step in `window.steps`, and fails at the one
// that `window.fault` names, such as `throw at mount` or `hang at open`.
function step(name) {
  ;(window.steps ??= []).push(name)
  if (window.fault === `throw at ${name}`) throw new Error(`It failed at ${name}.`)
  return window.fault === `hang at ${name}` ? new Promise(() => {}) : undefined
}

step('import')

export default {
  protocol: window.fault === 'newer protocol' ? 999 : 1,
  lifecycles: {
    bootstrap: async () => step('bootstrap'),
    mount: async () => step('mount'),
    unmount: async () => step('unmount'),
  },
  views: {
    async open({ container, content }) {
      await step('open')
      container.textContent = `Working at ${content.url}`
    },
    navigate: async () => true,
    activate() {},
    mayClose: async () => true,
    close: () => step('close'),
  },
}
