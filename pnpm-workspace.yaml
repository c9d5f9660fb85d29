packages:
  - packages/*
  - apps/*
  - tools/*

catalog:
  "@electric-sql/pglite": 0.6.3
  "@js-temporal/polyfill": 0.5.1
  "@types/node": ^20.19.0
  date-fns: ^4.4.0
  decimal.js: ^10.6.0
  eslint: 10.17.0
  fast-check: 4.11.1
  fp-ts: ^2.16.10
  sorted-btree: ^2.1.0
  temporal-polyfill: 1.0.9
  typescript-eslint: 8.76.0
  vega-datasets: 3.3.1
  vitest: 4.1.12

overrides:
  # The hover cards of the docs site patch a part of this package that later versions lack.
  floating-vue: 5.2.2
