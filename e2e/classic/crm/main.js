// React with a history router, whose base ends in a slash.
import { createElement as h, useEffect, useState } from 'react'
import { createRoot } from 'react-dom/client'
import {
  BrowserRouter,
  Link,
  Route,
  Routes,
  useLocation,
  useNavigate,
  useParams,
} from 'react-router-dom'

const future = { v7_startTransition: true, v7_relativeSplatPath: true }
let root

// As style-loader adds a sheet.
document.head.appendChild(document.createElement('style')).append('h1 { font-weight: 300 }')

function Customer() {
  const { state } = useLocation()
  return h('h1', null, `Customer ${useParams().id}`, state?.from && ` from ${state.from}`)
}

function App({ portico, user, region, onGlobalStateChange }) {
  const navigate = useNavigate()
  const [mayEdit, setMayEdit] = useState(portico.can('business:news:add'))
  const [period, setPeriod] = useState()
  useEffect(() => portico.subscribe(() => setMayEdit(portico.can('business:news:add'))), [portico])
  useEffect(
    () => onGlobalStateChange((state) => setPeriod(state.period), true),
    [onGlobalStateChange],
  )
  useEffect(() => {
    const go = ({ detail }) => navigate(detail)
    window.addEventListener('crm:go', go)
    return () => window.removeEventListener('crm:go', go)
  }, [navigate])

  const button = (text, onClick) => h('button', { onClick }, text)
  return h(
    'div',
    null,
    h(
      Routes,
      null,
      h(Route, { path: '/', element: h('h1', null, 'Customers') }),
      h(Route, { path: '/customers/:id', element: h(Customer) }),
    ),
    h('p', null, `${user.username} in ${region}, period ${period ?? 'unset'}`),
    h('input', { 'aria-label': 'Note' }),
    h(Link, { to: '/customers/1?q=a%20b', state: { from: 'the list' } }, 'First customer'),
    mayEdit && button('Write news'),
    button('Wipe the state', () => history.replaceState('wiped', '')),
    button('Push by hand', () => history.pushState(null, '', '/crm/customers/2')),
    button('Go to the stock', () => history.pushState(null, '', '/stock/items/3')),
  )
}

export async function bootstrap() {}

export async function mount(props) {
  root = createRoot(props.container.querySelector('#app'))
  root.render(h(BrowserRouter, { basename: '/crm/', future }, h(App, props)))
}

export async function unmount() {
  root.unmount()
}
