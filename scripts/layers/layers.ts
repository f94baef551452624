/** Each package's top folders, the highest first. A folder may import only from those after it. */
export const LAYERS = {
  'server/src': [
    'compatibility',
    'portal',
    'operator',
    'admin',
    'apps',
    'auth',
    'organisation',
    'access',
    'platform',
  ],
  'shell/src': [
    'older',
    'frame',
    'workspace',
    'account',
    'loader',
    'ui',
    'styles',
    'state',
    'locales',
  ],
  'shared/src': ['dev', 'vue', 'service', 'gateway', 'access', 'contract', 'i18n'],
  'apps/system/src': ['pages', 'kit', 'api', 'locales'],
  'cli/src': ['releases', 'config', 'create', 'dev', 'vite', 'builds', 'portal', 'terminal'],
  'program/src': ['commands', 'demo', 'process'],
}
