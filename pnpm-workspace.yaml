packages:
  - shared
  - shell
  - server
  - cli
  - program
  - apps/*
  - e2e
  - e2e/classic
  - scripts
  - bench

# The root's `prepare` is for npm, and itself runs pnpm.
ignoreScripts: true

# npm reads the root's package.json and knows no catalog, so that file spells its ranges out.
catalog:
  '@axe-core/playwright': ^4.14.1
  '@babel/parser': ^7.29.21
  '@babel/types': ^7.29.20
  '@element-plus/icons-svg': ^2.3.2
  '@element-plus/icons-vue': ^2.3.2
  '@fastify/cookie': ^11.1.6
  '@fastify/reply-from': ^12.6.5
  '@fastify/swagger': ^9.9.5
  '@jridgewell/trace-mapping': ^0.3.31
  '@mdn/browser-compat-data': ^8.1.9
  '@noble/hashes': ^2.4.0
  '@node-rs/argon2': ^2.2.2
  '@node-rs/bcrypt': ^2.0.0
  '@oddbird/popover-polyfill': ^0.7.3
  '@playwright/test': ^1.66.1
  '@types/autocannon': ^7.12.7
  '@types/better-sqlite3': ^9.6.0
  '@types/node': ^22.20.8
  '@types/oidc-provider': ^9.13.1
  '@types/yauzl': ^3.0.0
  '@types/yazl': ^3.3.0
  '@types/pg': ^8.15.0
  '@types/pluralize': ^0.0.33
  '@types/react': ^19.3.0
  '@types/react-dom': ^19.3.0
  '@types/semver': ^7.8.0
  '@vitejs/plugin-react': ^6.4.0
  '@vitejs/plugin-vue': ^6.1.2
  '@vue/compiler-core': ^3.5.48
  '@vue/devtools-api': ^8.2.1
  '@vue/test-utils': ^2.6.0
  '@vueuse/core': 15.0.0 # the version that Element Plus pins, so that it is bundled once
  '@zxcvbn-ts/language-common': ^4.2.0
  acorn: ^8.19.2
  acorn-walk: ^8.3.4
  ajv: ^8.20.0
  altcha-lib: ^2.8.0
  autocannon: ^9.0.0
  axios: ^1.22.0
  better-sqlite3: ^13.2.0
  change-case: ^5.4.4
  commander: ^14.0.3 # 15 leaves Node 20, which teams' CI may still have
  bowser: ^2.12.1
  cookie: ^2.0.2
  core-js: ^3.52.0
  csv-parse: ^7.0.3
  csv-stringify: ^6.9.0
  dependency-cruiser: ^18.9.1
  element-plus: ^2.14.9
  fast-check: ^5.0.1
  fastify: ^5.12.10
  fastify-type-provider-zod: ^7.0.0
  github-slugger: ^2.0.0
  ipaddr.js: ^2.5.0
  jose: ^6.3.1
  json-schema-to-typescript: ^16.0.0
  kysely: ^0.29.10
  lodash-es: ^4.18.1
  lru-cache: ^11.6.6
  magic-string: ^1.5.2
  marked: ^18.4.2
  mime: ^4.1.2
  oidc-provider: ^9.16.1
  openapi-types: ^12.1.3
  openid-client: ^6.9.1
  otpauth: ^9.6.0
  pg: ^8.23.0
  pinia: ^4.1.0
  pluralize: ^8.0.0
  postcss: ^8.5.35
  postcss-nesting: ^14.0.3
  postcss-selector-parser: ^7.2.1
  postcss-value-parser: ^4.2.0
  prettier: ^3.10.3
  prom-client: ^15.1.3
  puppeteer-core: ^26.3.0
  qiankun: 2.10.16
  react: ^19.3.0
  react-dom: ^19.3.0
  read-excel-file: ^9.0.0
  sass: ^1.97.0 # as RuoYi's own styles are written for
  saxes: ^6.0.0
  semver: ^7.8.6
  shell-quote: ^1.12.0
  tar: ^8.1.10
  typescript: ~6.0.3 # 7 crashes vue-tsc and typescript-eslint
  typescript7: npm:typescript@^7.1.2 # checks what has no Vue in it, in a fifth of the time
  undici: ^7.30.5
  unplugin-auto-import: ^21.1.0
  unplugin-vue-components: ^32.1.0
  uqr: ^0.1.3
  vite: ^8.4.5
  vitest: ^5.1.2
  vue: ^3.5.48
  vue-i18n: ^11.5.1
  vue-router: ^5.7.6
  write-excel-file: ^4.0.0
  ws: ^8.23.4
  yaml: ^2.9.1
  yauzl: ^3.4.0
  yazl: ^3.3.1
  zod: ^4.6.7

catalogs:
  # What the tests' classic qiankun apps are made of: old on purpose.
  classic:
    css-loader: ^7.1.5
    element-ui: ^2.15.14
    html-webpack-plugin: ^5.6.8
    mini-css-extract-plugin: ^2.10.2
    react: ^18.3.1
    react-dom: ^18.3.1
    react-router-dom: ^6.30.0
    vite-plugin-qiankun: ^1.0.15
    vue-router3: npm:vue-router@^3.6.5
    vue2: npm:vue@^2.7.16
    webpack: ^5.114.1

permissions:
  core-js:
    build: false
  vue-router:
    skills: false
