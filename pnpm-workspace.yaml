packages:
  - packages/*
  - apps/*
  - tools/*

catalog:
  "@electric-sql/pglite": 0.6.3
  "@js-temporal/polyfill": 0.5.1
  "@tanstack/table-core": ^8.21.3
  "@types/luxon": ^3.7.6
  "@types/node": ^20.19.0
  "@types/react": ^19.1.0
  "@types/semver": ^7.7.0
  big.js: ^7.0.0
  bson: ^6.10.0
  date-fns: ^4.4.0
  dayjs: ^1.11.13
  decimal.js: ^10.6.0
  decimal.js-light: ^2.5.1
  esbuild: ^0.28.2
  eslint: 10.17.0
  expect: ^30.0.0
  fast-check: 4.11.1
  fp-ts: ^2.16.10
  immutable: ^5.1.0
  jsdom: ^24.1.3
  luxon: ^3.7.2
  microdiff: ^1.5.0
  mobx: ^7.0.0
  moment: ^2.30.1
  pg: 8.23.1
  postgres: ^3.4.7
  postgres-interval: ^4.0.2
  react: ^19.1.0
  semver: ^7.7.2
  sorted-btree: ^2.1.0
  temporal-polyfill: 1.0.9
  typescript: 5.9.3
  typescript-eslint: 8.76.0
  vega-datasets: 3.3.1
  vitest: 4.1.12

overrides:
  # The hover cards of the docs site patch a part of this package that later versions lack.
  floating-vue: 5.2.2
