// What an app leaves behind when nobody tidies up.
export function leaveThings(name) {
  const count = (what) => {
    const { dataset } = document.documentElement
    dataset[name + what] = Number(dataset[name + what] ?? 0) + 1
  }
  const poll = () => (count('Polls'), setTimeout(poll, 20))
  poll()
  setInterval(() => count('Ticks'), 20)
  document.addEventListener('ping', () => count('Heard'))

  const style = document.head.appendChild(document.createElement('style'))
  style.textContent = '.left, nav { letter-spacing: 3px }'
  const note = Object.assign(document.createElement('p'), { className: 'left' })
  document.body.appendChild(note).textContent = `Left by ${name}`
}
