packages:
  - packages/*
  - apps/*
  - tools/*
  - "!tools/stacks"

catalog:
  "@electric-sql/pglite": 0.6.3
  "@jridgewell/trace-mapping": ^0.3.31
  "@js-temporal/polyfill": 0.5.1
  "@tanstack/table-core": ^8.21.3
  "@types/luxon": ^3.7.6
  "@types/node": ^20.19.43
  "@types/papaparse": 5.5.3
  "@types/pg": ^8.15.0
  "@types/react": ^19.1.0
  "@types/semver": ^7.7.0
  "@vitest/coverage-v8": 4.1.12
  "@yarnpkg/cli-dist": 4.18.1
  big.js: ^7.0.1
  bson: ^6.10.0
  classic-level: 3.0.0
  date-fns: ^4.4.0
  dayjs: ^1.11.23
  decimal.js: ^10.6.0
  decimal.js-light: ^2.5.1
  drizzle-orm: 0.45.4
  esbuild: ^0.28.2
  eslint: 10.17.0
  expect: ^30.0.0
  fast-check: 4.11.1
  fdb-tuple: 1.0.0
  fp-ts: ^2.16.10
  immutable: ^5.1.0
  jsdom: ^24.1.3
  kysely: 0.28.21
  kysely-cursor: 0.1.0
  lmdb: 3.5.9
  luxon: ^3.7.2
  magic-string: ^0.30.21
  microdiff: ^1.5.0
  mobx: ^7.0.0
  moment: ^2.31.0
  mysql2: 3.27.0
  node-sqlite3-wasm: 0.8.60
  ordered-binary: 1.6.3
  oxc-parser: ^0.163.0
  papaparse: 5.7.2
  pg: 8.23.1
  postgres: ^3.4.7
  postgres-interval: ^4.0.2
  react: ^19.1.0
  rollup: 4.71.1
  semver: ^7.7.2
  sorted-btree: ^2.1.0
  temporal-polyfill: 1.0.9
  typescript: 5.9.3
  typescript-eslint: 8.76.0
  unplugin: ^3.8.0
  vega-datasets: 3.3.1
  vite: 8.4.4
  vitest: 4.1.12
  webpack: 5.114.1
  yarn: 1.22.22

overrides:
  # The hover cards of the docs site patch a part of this package that later versions lack.
  floating-vue: 5.2.2
