packages:
  - packages/*
  - apps/*
  - tools/*

catalog:
  "@types/node": ^20.19.0
  fast-check: 4.11.1
  fp-ts: ^2.16.10
  vega-datasets: 3.3.1
  vitest: 4.1.12
