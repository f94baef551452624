import { execFileSync } from 'node:child_process'
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { root } from '../../program/launch/places.js'
import { run } from '../../program/launch/run.js'
import { findProgram, isRoot } from '../programs/findProgram.ts'
import { reservePort } from '../programs/reservePort.ts'
import { supervise } from '../programs/supervise.ts'

const TEMPORARY = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi']

/** What a distribution's nginx.conf would say, with every path inside the prefix. */
const MAIN = `
daemon off;
pid nginx.pid;
error_log error.log;
include limits.conf;
http {
    types { text/javascript js; text/css css; application/json json; }
    access_log off;
    ${TEMPORARY.map((kind) => `${kind}_temp_path ${kind}_temp;`).join('\n    ')}
    include portico.conf;
}
`

export interface Nginx {
  /** For an app whose origin is the portal's name with another port. */
  secondPort: number
  /** Serves `files` as nginx/hosted-app.conf does, with these two addresses for the replicas. */
  hostApp(files: string, replicas: [string, string]): Promise<void>
  close(): Promise<void>
}

/** Writes a self-signed certificate for loopback into `folder`, and returns its path. */
export function makeCertificate(folder: string): string {
  const key = ['-newkey', 'rsa:2048', '-nodes', '-keyout', 'privkey.pem']
  const names = ['-subj', '/CN=Portico', '-addext', 'subjectAltName=IP:127.0.0.1']
  run('openssl', ['req', '-x509', ...key, ...names, '-out', 'fullchain.pem'], {
    cwd: folder,
    stdio: 'ignore',
  })
  return join(folder, 'fullchain.pem')
}

/** Runs the files of nginx/ at `url`, changed only where an operator would change them. */
export async function startNginx(folder: string, url: string, replicas: string[]): Promise<Nginx> {
  const { bin, env } = findProgram('nginx')
  const [first = '', second = ''] = replicas.map((replica) => new URL(replica).host)
  const secondPort = await reservePort()
  mkdirSync(join(folder, 'apps'))
  writeFileSync(join(folder, 'nginx.conf'), (isRoot ? workersUser() : '') + MAIN)
  fillIn('limits.conf', folder, {})
  fillIn('portico.conf', folder, {
    '10.0.0.11:8080': first,
    '10.0.0.12:8080': second,
    'listen 80': `listen 127.0.0.1:${await reservePort()}`,
    'listen 443': `listen ${new URL(url).host}`,
    '# listen 8443': `listen 127.0.0.1:${secondPort}`,
    // Browsers send the first to this machine. Tests map the others to it.
    '*.apps.portal.example.com': '*.localhost *.apps.portal.test *.elsewhere.test',
    '/etc/ssl/portico/': '',
    '/etc/nginx/portico-apps': 'apps',
    '/var/cache/nginx/portico': 'cache',
    '/var/log/nginx/': '',
  })

  const start = () =>
    supervise(join(bin, 'nginx'), ['-p', folder, '-c', 'nginx.conf', '-e', 'stderr'], {
      env,
      // It writes this once it listens.
      isReady: () => existsSync(join(folder, 'nginx.pid')),
    })

  let server = await start()
  return {
    secondPort,
    async hostApp(files, [one, other]) {
      const values = { '/srv/reports': files, '10.0.0.11': one, '10.0.0.12': other }
      fillIn('hosted-app.conf', join(folder, 'apps'), values)
      await server.stop('SIGTERM')
      server = await start()
    },
    close: () => server.stop('SIGTERM'),
  }
}

/** By default nginx takes the group "nobody", which Debian does not have. */
function workersUser(): string {
  return `user nobody ${execFileSync('id', ['-gn', 'nobody'], { encoding: 'utf8' }).trim()};`
}

function fillIn(name: string, folder: string, values: Record<string, string>): void {
  let text = readFileSync(join(root, 'nginx', name), 'utf8')
  for (const [example, value] of Object.entries(values)) {
    if (!text.includes(example)) throw new Error(`nginx/${name} no longer has “${example}”.`)
    text = text.replaceAll(example, value)
  }
  writeFileSync(join(folder, name), text)
}
