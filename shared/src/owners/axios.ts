import axios, { type AxiosInstance } from 'axios'
import { acting } from './acting.ts'
import type { Owner } from './owner.ts'

const { create } = axios
const instances = new WeakMap<Owner, AxiosInstance>()

function callersOwn(): AxiosInstance {
  const owner = acting.owner()
  if (!owner) return axios
  if (!instances.has(owner)) instances.set(owner, create())
  return instances.get(owner) as AxiosInstance
}

// `defineApp` makes an app's client with the real one, and that too starts from the app's defaults.
axios.create = (config) => {
  const own = callersOwn()
  return own === axios ? create(config) : own.create(config)
}

export const createOwn = axios.create

/** What apps import as axios: to each, an instance with defaults and interceptors of its own. */
export const ownAxios: typeof axios = new Proxy(axios, {
  apply: (_, self, args) => Reflect.apply(callersOwn(), self, args),
  get(_, key) {
    if (key === 'default') return ownAxios
    const own = callersOwn()
    return Reflect.get(key in own ? own : axios, key)
  },
  set: (_, key, value) => Reflect.set(callersOwn(), key, value),
})
