// Byte keys on a cluster of three etcd members on loopback, of which one stops between pages.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { date, nullsLast, number, reverse, sort, string, struct } from "@x/ord";
import { keyCodec } from "@x/ord-key";
import { Etcd3 } from "etcd3";
import { afterAll, describe, expect, test, vi } from "vitest";
import { fromConda } from "../../../scripts/conda.js";
import { freePorts } from "../../../scripts/ports.js";
import { pageInEtcd, putInEtcd } from "./etcd-recipe.js";

const commands = fromConda("etcd", "3.4");

describe.runIf(commands || process.env.X_NO_SKIPS)("etcd", () => {
  const folder = mkdtempSync(join(tmpdir(), "x-etcd-"));
  const members = [];
  afterAll(async () => {
    await Promise.all(members.filter(({ killed }) => !killed).map(stop));
    rmSync(folder, { recursive: true });
  });

  function stop(member) {
    member.kill("SIGKILL");
    return once(member, "exit");
  }

  async function startCluster() {
    const urls = (await freePorts(6)).map((port) => `http://127.0.0.1:${port}`);
    const [hosts, peers] = [urls.slice(0, 3), urls.slice(3)];
    for (const [i, host] of hosts.entries()) {
      const flags = {
        name: `m${i}`,
        "data-dir": join(folder, `m${i}`),
        "listen-client-urls": host,
        "advertise-client-urls": host,
        "listen-peer-urls": peers[i],
        "initial-advertise-peer-urls": peers[i],
        "initial-cluster": peers.map((peer, k) => `m${k}=${peer}`).join(),
      };
      const args = Object.entries(flags).map(([name, value]) => `--${name}=${value}`);
      members.push(spawn(join(commands, "etcd"), args, { stdio: "ignore" }));
    }
    return hosts;
  }

  test("pages are complete in both directions, although the member in use stops", async () => {
    const etcd = new Etcd3({ hosts: await startCluster() });
    // A request fails while the cluster elects a leader, and an application would retry it.
    const retried = (request) => vi.waitFor(request, { timeout: 40_000, interval: 200 });
    const order = struct({ team: string, score: nullsLast(reverse(number)), at: date, id: number });
    const keys = keyCodec(order);
    const players = Array.from({ length: 40 }, (_, id) => ({
      team: ["red", "reds"][id % 2],
      // JSON changes an infinity and a Date, so a cursor cannot come from the stored value.
      score: id % 5 ? [Infinity, -Infinity, 0.5, -2][(id % 7) % 4] : null,
      at: new Date(id % 3),
      id,
    }));
    await retried(() => etcd.put("players0").value("a key just outside the index"));
    for (const player of players) await retried(() => putInEtcd(etcd, keys, player));

    const expected = sort(players, order).filter(({ team }) => team === "red");
    for (const isBackwards of [false, true]) {
      const found = [];
      for (let cursor, hasMore = true; hasMore;) {
        const args = isBackwards ? { last: 3, before: cursor } : { first: 3, after: cursor };
        const page = await retried(() => pageInEtcd(etcd, keys, "red", args));
        found[isBackwards ? "unshift" : "push"](...page.rows);
        ({ cursor, hasMore } = page);
        if (!members[0].killed) await stop(members[0]);
      }
      expect(found).toEqual(JSON.parse(JSON.stringify(expected)));
    }
    expect((await retried(() => pageInEtcd(etcd, keys, "blue", { first: 3 }))).rows).toEqual([]);
    etcd.close();
  }, 120_000);
});
